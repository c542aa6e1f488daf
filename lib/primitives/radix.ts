// Hex and base64. The decoders are as forgiving as Node's; a strict format checks its text first.
// Digits are computed, not looked up, as the bytes may be a key.
import { toLatin1 } from './bytes.js';

/** All ones when `low <= code <= high`, else zero. */
const within = (code: number, low: number, high: number): number => ((low - 1 - code) & (code - high - 1)) >> 31;

const hexDigit = (value: number): number => value + 48 + (((9 - value) >> 31) & 39);

/** Negative for a character that is no hex digit. */
const hexValue = (code: number): number =>
  ((within(code, 48, 57) & (code - 47)) | (within(code | 32, 97, 102) & ((code | 32) - 86))) - 1;

export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    digits[2 * i] = hexDigit(bytes[i] >> 4);
    digits[2 * i + 1] = hexDigit(bytes[i] & 15);
  }
  return toLatin1(digits);
}

/** Stops at the first pair that is not hex. */
export function fromHex(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length >>> 1);
  for (let i = 0; i < bytes.length; i++) {
    const byte = (hexValue(text.charCodeAt(2 * i) & 255) << 4) | hexValue(text.charCodeAt(2 * i + 1) & 255);
    if (byte < 0) return bytes.slice(0, i);
    bytes[i] = byte;
  }
  return bytes;
}

const base64Digit = (value: number, url: boolean): number =>
  (within(value, 0, 25) & (value + 65)) |
  (within(value, 26, 51) & (value + 71)) |
  (within(value, 52, 61) & (value - 4)) |
  (within(value, 62, 62) & (url ? 45 : 43)) |
  (within(value, 63, 63) & (url ? 95 : 47));

/** Negative for a character of neither alphabet. */
const base64Value = (code: number): number =>
  ((within(code, 65, 90) & (code - 64)) |
    (within(code, 97, 122) & (code - 70)) |
    (within(code, 48, 57) & (code + 5)) |
    ((within(code, 43, 43) | within(code, 45, 45)) & 63) |
    ((within(code, 47, 47) | within(code, 95, 95)) & 64)) -
  1;

/** RFC 4648 §4, or with `url` §5 without padding. */
export function toBase64(bytes: Uint8Array, url: boolean = false): string {
  const used = Math.ceil((bytes.length * 4) / 3);
  const digits = new Uint8Array(url ? used : Math.ceil(used / 4) * 4).fill(61, used);
  let [bits, count, at] = [0, 0, 0];
  for (let i = 0; i < bytes.length; i++) {
    bits = (bits << 8) | bytes[i];
    for (count += 8; count >= 6; count -= 6) digits[at++] = base64Digit((bits >> (count - 6)) & 63, url);
  }
  if (count) digits[at] = base64Digit((bits << (6 - count)) & 63, url);
  return toLatin1(digits);
}

/** Reads both alphabets, skips other characters and stops at the first `=`. */
export function fromBase64(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.floor((text.length * 3) / 4));
  let [bits, count, at] = [0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) & 255;
    if (code === 61) break;
    const value = base64Value(code);
    if (value < 0) continue;
    bits = (bits << 6) | value;
    count += 6;
    if (count >= 8) bytes[at++] = bits >> (count -= 8);
  }
  if (at === bytes.length) return bytes;
  const exact = bytes.slice(0, at);
  bytes.fill(0);
  return exact;
}
