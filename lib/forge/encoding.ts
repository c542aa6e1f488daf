// Between bytes and the strings that forge's callers pass.
import nodeForge from 'node-forge';
import { toLatin1 } from '../primitives/bytes.js';
import { fromBase64, fromHex, toBase64, toHex } from '../primitives/radix.js';

/** `raw` and `latin1` are other names for `binary`: one character per byte. */
export type Encoding = 'binary' | 'raw' | 'latin1' | 'utf8' | 'utf-8' | 'hex' | 'base64';

interface Codec {
  decode(text: string): Uint8Array;
  encode(bytes: Uint8Array): string;
}

export function notAByte(): RangeError {
  return new RangeError("A byte is at most 255. To use text as bytes, name its encoding, such as 'utf8'.");
}

/** ES2026's base64 methods. With `btoa` and `atob` they convert long binary strings natively, far faster than a loop. */
interface NativeBase64 {
  fromBase64?(text: string): Uint8Array;
  prototype: { toBase64?(this: Uint8Array): string };
}

const NATIVE_FROM = 512;
const native = Uint8Array as NativeBase64;

export function toBinary(bytes: Uint8Array): string {
  const { toBase64 } = native.prototype;
  return toBase64 && bytes.length >= NATIVE_FROM ? atob(toBase64.call(bytes)) : toLatin1(bytes);
}

function fromBinary(text: string): Uint8Array {
  if (native.fromBase64 && text.length >= NATIVE_FROM) {
    if (/[\u0100-\uffff]/.test(text)) throw notAByte();
    return native.fromBase64(btoa(text));
  }
  const bytes = new Uint8Array(text.length);
  let allBits = 0;
  for (let i = 0; i < text.length; i++) allBits |= bytes[i] = text.charCodeAt(i);
  if (allBits > 255) throw notAByte();
  return bytes;
}

function fromStrictHex(text: string): Uint8Array {
  const bytes = fromHex(text);
  if (2 * bytes.length !== text.length) throw new TypeError('The string is not pairs of hex digits.');
  return bytes;
}

function fromStrictBase64(text: string): Uint8Array {
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(text)) throw new TypeError('The string is not base64.');
  return fromBase64(text);
}

const BINARY: Codec = { decode: fromBinary, encode: toBinary };

/** Through forge's own converters, which throw a URIError on a lone surrogate or an invalid sequence. */
const UTF8: Codec = {
  decode: (text) => fromBinary(nodeForge.util.encodeUtf8(text)),
  encode: (bytes) => nodeForge.util.decodeUtf8(toBinary(bytes)),
};

const CODECS: Record<Encoding, Codec> = {
  binary: BINARY,
  raw: BINARY,
  latin1: BINARY,
  utf8: UTF8,
  'utf-8': UTF8,
  hex: { decode: fromStrictHex, encode: toHex },
  base64: { decode: fromStrictBase64, encode: toBase64 },
};

export function codec(encoding?: Encoding | null): Codec {
  if (!encoding) return BINARY;
  const name = String(encoding).toLowerCase();
  if (!Object.hasOwn(CODECS, name)) {
    throw new TypeError(`Unknown encoding "${encoding}": use binary, utf8, hex or base64.`);
  }
  return CODECS[name as Encoding];
}
