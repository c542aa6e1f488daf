import type { Buffer } from './buffer.js';
import { type Encoding, encodeResult, normalizeEncoding, stringToBytes } from './encoding.js';
import { invalidArgType, invalidArgValue } from './errors.js';
import { VIEW_TYPES, viewBytes } from './input.js';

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

/** The argument of an `update()`: a view, or a string for which an unknown encoding counts as none. */
export function updateBytes(dialect: Dialect, data: unknown, encodingName: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return viewBytes(data);
  if (typeof data !== 'string') throw invalidArgType('data', `of type string or ${VIEW_TYPES}`, data);
  const name = encodingName || dialect.defaultEncoding;
  const encoding = normalizeEncoding(name) ?? dialect.stringEncoding;
  if (encoding === 'hex' && data.length % 2) {
    throw invalidArgValue('encoding', name, `is invalid for data of length ${data.length}`);
  }
  return stringToBytes(data, encoding);
}

/** A result that `DEFAULT_ENCODING` applies to. An unknown encoding gives a Buffer, which adopts `bytes`. */
export function encodedResult(dialect: Dialect, bytes: Uint8Array, encodingName: unknown): Buffer | string {
  return encodeResult(bytes, normalizeEncoding(encodingName || dialect.defaultEncoding));
}
