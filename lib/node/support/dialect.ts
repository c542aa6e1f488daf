import type { Digester } from '../../primitives/hash/types.js';
import type { Buffer } from './buffer.js';
import { absorbUtf8, type Encoding, encodeResult, normalizeEncoding } from './encoding.js';
import { codedError, invalidArgValue } from './errors.js';
import { dataBytes, sourceBytes, unknownEncoding, viewBytes } from './input.js';
import { inspect } from './inspect.js';
import { MAX_INT32 } from './validate.js';

/**
 * What sets one Node's `crypto` apart from another's. Classes are made by `define…(dialect, table)` functions, so each
 * entry has its own from the same code. Tables are passed beside the dialect, so that a bundle holds only those in use.
 */
export interface Dialect {
  /** How a string with no encoding becomes bytes. */
  readonly stringEncoding: Encoding;
  /** The value of `DEFAULT_ENCODING`. */
  defaultEncoding: string;
}

export const MODERN: Dialect = { stringEncoding: 'utf8', defaultEncoding: 'buffer' };

const inputEncoding = (dialect: Dialect, name: unknown): Encoding =>
  normalizeEncoding(name || dialect.defaultEncoding) ?? dialect.stringEncoding;

/** Node takes less than 2 GiB in one call. */
export function withinInt32(bytes: Uint8Array, message: string = 'data is too long'): Uint8Array {
  if (bytes.length > MAX_INT32) throw codedError(RangeError, 'ERR_OUT_OF_RANGE', message);
  return bytes;
}

/** The argument of an `update()`: a view, or a string for which an unknown encoding counts as none. */
export function updateBytes(dialect: Dialect, data: unknown, encodingName: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return withinInt32(viewBytes(data));
  const encoding = inputEncoding(dialect, encodingName);
  if (encoding === 'hex' && typeof data === 'string' && data.length % 2) {
    const name = encodingName || dialect.defaultEncoding;
    throw invalidArgValue('encoding', name, `is invalid for data of length ${data.length}`);
  }
  return dataBytes(data, 'data', encoding);
}

/** `core.update(updateBytes(…))`, with less work for text. */
export function absorb(dialect: Dialect, core: Digester, data: unknown, encodingName: unknown): void {
  if (typeof data === 'string' && inputEncoding(dialect, encodingName) === 'utf8') absorbUtf8(core, data);
  else core.update(updateBytes(dialect, data, encodingName));
}

/** A chunk written to a stream. Unlike `update()`, a stream drops the last digit of odd-length hex. */
export function chunkBytes(dialect: Dialect, chunk: unknown, encodingName: unknown): Uint8Array {
  return withinInt32(dataBytes(chunk, 'chunk', inputEncoding(dialect, encodingName)));
}

/** The argument of a `digest()`, which Node turns into a string first. Undefined stands for a Buffer. */
export function digestEncoding(dialect: Dialect, name: unknown): Encoding | undefined {
  return normalizeEncoding(`${name || dialect.defaultEncoding}`);
}

/** An argument that `DEFAULT_ENCODING` applies to, and for which an unknown encoding is an error. */
export function strictBytes(dialect: Dialect, value: unknown, name: string, encodingName: unknown): Uint8Array {
  return sourceBytes(value, name, encodingName || dialect.defaultEncoding, dialect.stringEncoding);
}

/** As `encodedResult`, but an unknown encoding is an error. */
export function strictResult(dialect: Dialect, bytes: Uint8Array, encodingName: unknown): Buffer | string {
  const name = encodingName || dialect.defaultEncoding;
  const encoding = normalizeEncoding(name);
  if (!encoding && name !== 'buffer') throw unknownEncoding(typeof name === 'string' ? name : inspect(name));
  return encodeResult(bytes, encoding);
}
