import { equal } from '../../primitives/bytes.js';
import { codedError } from '../support/errors.js';
import { isArrayBuffer, SOURCE_TYPES, viewBytes } from '../support/input.js';

type Comparable = ArrayBufferView | ArrayBufferLike;

function requireBytes(value: unknown, name: string): Uint8Array {
  if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return viewBytes(value);
  // The message leaves the value out, as it may be a secret.
  throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', `The "${name}" argument must be ${SOURCE_TYPES}.`);
}

/** Secret: the contents. May leak: the lengths. */
export function timingSafeEqual(...[buf1, buf2]: [a: Comparable, b: Comparable]): boolean {
  const a = requireBytes(buf1, 'buf1');
  const b = requireBytes(buf2, 'buf2');
  if (a.length !== b.length) {
    throw codedError(RangeError, 'ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH', 'Input buffers must have the same byte length');
  }
  return equal(a, b);
}
