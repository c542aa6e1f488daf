// From callers' arguments to bytes. No `instanceof`: a view may come from another realm.
import { type Encoding, normalizeEncoding, stringToBytes } from './encoding.js';
import { type CodedError, invalidArgType, invalidArgValue, taggedError } from './errors.js';
import { requireString } from './validate.js';

export type BinaryLike = string | ArrayBufferView;
export type BinarySource = BinaryLike | ArrayBufferLike;

/** What Node's messages say that data may be. */
export const VIEW_TYPES = 'an instance of Buffer, TypedArray, or DataView';
export const SOURCE_TYPES = 'an instance of ArrayBuffer, Buffer, TypedArray, or DataView';

export function isArrayBuffer(value: unknown): value is ArrayBufferLike {
  if (!/^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value))) return false;
  try {
    // A Proxy of a buffer has the name too, and would be read as empty. The getter takes only a real one.
    return Reflect.get(Object.getPrototypeOf(value), 'byteLength', value) >= 0;
  } catch {
    return false;
  }
}

/**
 * The same memory as bytes: copy it before keeping it. The result may be a Buffer, whose `slice()` does not copy.
 * A byte array is passed as it is, since reading `.buffer` makes engines move a small array off their heap.
 */
export function viewBytes(source: ArrayBufferView | ArrayBufferLike): Uint8Array {
  if (!source.byteLength) return new Uint8Array(0); // Also a detached buffer, which Node reads as empty.
  if (!ArrayBuffer.isView(source)) return new Uint8Array(source);
  if (source instanceof Uint8Array) return source; // Only a shortcut. One from another realm is wrapped, as noble needs.
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

export function unknownEncoding(name: unknown): CodedError {
  return taggedError(TypeError, 'ERR_UNKNOWN_ENCODING', `Unknown encoding: ${String(name)}`);
}

/** As `Buffer.from(text, name)` reads the name: an unknown one is an error, and none or 'buffer' is `fallback`. */
export function strictEncoding(name: unknown, fallback: Encoding): Encoding {
  if (typeof name !== 'string' || name === '' || name === 'buffer') return fallback;
  const encoding = normalizeEncoding(name);
  if (!encoding) throw unknownEncoding(name);
  return encoding;
}

/** A string, an ArrayBuffer or a view: most keys, ivs and salts. */
export function sourceBytes(value: unknown, name: string, encoding?: unknown, fallback: Encoding = 'utf8'): Uint8Array {
  if (typeof value === 'string') return stringToBytes(value, strictEncoding(encoding, fallback));
  if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return viewBytes(value);
  throw invalidArgType(name, `of type string or ${SOURCE_TYPES}`, value);
}

/** A string or a view, but no bare ArrayBuffer: most data. */
export function dataBytes(value: unknown, name: string, encoding: Encoding): Uint8Array {
  if (ArrayBuffer.isView(value)) return viewBytes(value);
  if (typeof value !== 'string') throw invalidArgType(name, `of type string or ${VIEW_TYPES}`, value);
  return stringToBytes(value, encoding);
}

/** An encoding's name as Node's newer functions read it: an unknown one is an error, and an empty one is UTF-8. */
export function requireEncoding(value: unknown, name: string): Encoding {
  const encoding = normalizeEncoding(requireString(value, name) || 'utf8');
  if (!encoding) throw invalidArgValue(name, value);
  return encoding;
}

/** `requireEncoding` for a result. Undefined stands for 'buffer'. */
export function outputEncodingOf(value: unknown): Encoding | undefined {
  if (typeof value === 'string' && value.toLowerCase() === 'buffer') return undefined;
  return requireEncoding(value, 'outputEncoding');
}
