// Node's string encodings.
import { fromLatin1, toLatin1 } from '../../primitives/bytes.js';
import type { Digester } from '../../primitives/hash/types.js';
import { fromBase64, fromHex, toBase64, toHex } from '../../primitives/radix.js';
import { adoptAsBuffer, Buffer } from './buffer.js';
import { fromUtf8Bytes } from './utf8.js';

export type Encoding = 'utf8' | 'utf16le' | 'latin1' | 'ascii' | 'hex' | 'base64' | 'base64url';
/** The spellings that callers may use. */
export type EncodingName = Encoding | 'utf-8' | 'utf-16le' | 'ucs2' | 'ucs-2' | 'binary';
export type BinaryToTextEncoding = 'base64' | 'base64url' | 'hex' | 'binary';

/** Undefined for 'buffer' and for anything else that names no encoding. */
export function normalizeEncoding(name: unknown): Encoding | undefined {
  switch (name) {
    case 'hex':
    case 'utf8':
    case 'base64':
    case 'base64url':
    case 'latin1':
    case 'ascii':
    case 'utf16le':
      return name;
    case 'utf-8':
      return 'utf8';
    case 'binary':
      return 'latin1';
    case 'ucs2':
    case 'ucs-2':
    case 'utf-16le':
      return 'utf16le';
    case 'buffer':
      return undefined;
    default:
      return typeof name === 'string' && name !== name.toLowerCase()
        ? normalizeEncoding(name.toLowerCase())
        : undefined;
  }
}

/** Up to here a loop beats the fixed cost of calling TextEncoder. */
const SHORT_TEXT = 64;

function toUtf8Bytes(text: string): Uint8Array {
  if (text.length <= SHORT_TEXT) {
    const bytes = new Uint8Array(text.length);
    let allBits = 0;
    for (let i = 0; i < text.length; i++) allBits |= bytes[i] = text.charCodeAt(i);
    if (allBits < 0x80) return bytes;
    bytes.fill(0);
  }
  return typeof TextEncoder === 'function' ? new TextEncoder().encode(text) : new Uint8Array(Buffer.from(text));
}

/** Text of up to this many units is hashed from a shared array: making a new one would take longer than the hash. */
const SCRATCH_TEXT = 2048;
let scratch: { encoder: TextEncoder; bytes: Uint8Array } | undefined;

/** Gives the UTF-8 of `text` to a hash or a MAC. */
export function absorbUtf8(core: Digester, text: string): void {
  if (text.length <= SHORT_TEXT || text.length > SCRATCH_TEXT || !globalThis.TextEncoder?.prototype.encodeInto) {
    return core.update(toUtf8Bytes(text));
  }
  scratch ??= { encoder: new TextEncoder(), bytes: new Uint8Array(3 * SCRATCH_TEXT) };
  const used = scratch.bytes.subarray(0, scratch.encoder.encodeInto(text, scratch.bytes).written);
  try {
    core.update(used);
  } finally {
    used.fill(0);
  }
}

/** Always a fresh array. */
export function stringToBytes(text: string, encoding: Encoding): Uint8Array {
  switch (encoding) {
    case 'utf8':
      return toUtf8Bytes(text);
    case 'hex':
      return fromHex(text);
    case 'base64':
    case 'base64url':
      return fromBase64(text);
    case 'utf16le':
      return new Uint8Array(2 * text.length).map((_, i) => text.charCodeAt(i >> 1) >> (8 * (i & 1)));
    default:
      return fromLatin1(text);
  }
}

/** Newer engines have these, and run them several times as fast as our loops. */
interface NativeRadix {
  toHex?(): string;
  toBase64?(options?: { alphabet: 'base64url'; omitPadding: true }): string;
}

export function bytesToString(bytes: Uint8Array, encoding: Encoding): string {
  const native = bytes as NativeRadix;
  switch (encoding) {
    case 'hex':
      return native.toHex?.() ?? toHex(bytes);
    case 'utf8':
      return fromUtf8Bytes(bytes);
    case 'base64':
      return native.toBase64?.() ?? toBase64(bytes);
    case 'base64url':
      return native.toBase64?.({ alphabet: 'base64url', omitPadding: true }) ?? toBase64(bytes, true);
    case 'utf16le':
      return toLatin1(new Uint16Array(bytes.length >> 1).map((_, i) => bytes[2 * i] | (bytes[2 * i + 1] << 8)));
    case 'ascii':
      return toLatin1(bytes.map((byte) => byte & 0x7f));
    case 'latin1':
      return toLatin1(bytes);
  }
}

/** A result for the caller: a string, or with no encoding a Buffer that adopts `bytes`. */
export function encodeResult(bytes: Uint8Array, encoding: Encoding | undefined): Buffer | string {
  return encoding ? bytesToString(bytes, encoding) : adoptAsBuffer(bytes);
}
