import { FILE_SIZE, withinLimit } from '../formats/limits.js';
import { isArrayBuffer, viewBytes } from '../node/support/input.js';
import { type ErrorCode, refusal, refusingAs } from './errors.js';

export type Bytes = ArrayBufferView | ArrayBufferLike;
/** A string stands for its UTF-8, unless a function says otherwise. */
export type Data = Bytes | string;

/** A key or a signature, for which no string can stand. The result is the caller's memory. */
export function rawBytes(value: unknown, what: string, code: ErrorCode): Uint8Array {
  if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return viewBytes(value);
  throw refusal(code, `The ${what} must be a Uint8Array or Buffer`);
}

export function keyBytes(value: unknown, ...lengths: readonly number[]): Uint8Array {
  const bytes = rawBytes(value, 'key', 'ERR_INVALID_KEY_TYPE');
  refusingAs('ERR_INVALID_KEY_TYPE', () => withinLimit(FILE_SIZE, bytes.length));
  if (!lengths.length || lengths.includes(bytes.length)) return bytes;
  throw refusal('ERR_INVALID_KEY_TYPE', `The key must have ${lengths.join(' or ')} bytes, but has ${bytes.length}`);
}
