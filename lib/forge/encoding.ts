// Between bytes and the strings that forge's callers pass.
import nodeForge from 'node-forge';
import { fromBase64, fromHex, toBase64, toHex } from '../primitives/radix.js';
import { fromBinary, toBinary } from './binary-string.js';

/** `raw` and `latin1` are other names for `binary`: one character per byte. */
export type Encoding = 'binary' | 'raw' | 'latin1' | 'utf8' | 'utf-8' | 'hex' | 'base64';

interface Codec {
  decode(text: string): Uint8Array;
  encode(bytes: Uint8Array): string;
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

export const BINARY: Codec = { decode: fromBinary, encode: toBinary };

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
