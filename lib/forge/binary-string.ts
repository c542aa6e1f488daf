// Strings of one character per byte. Where the runtime has ES2026's base64 methods, long ones go by way of base64,
// which is native in both directions and several times as fast as a loop.
import { toLatin1 } from '../primitives/bytes.js';

interface NativeBase64 {
  toBase64(): string;
  setFromBase64(text: string): unknown;
}

const SHORTEST_NATIVE = 512;
/** Larger steps would make the engine map fresh memory for each intermediate string. */
const STEP = 24 * 1024;

const goesNative = (bytes: Uint8Array): boolean => bytes.length >= SHORTEST_NATIVE && 'setFromBase64' in bytes;
const nativePart = (bytes: Uint8Array, at: number) => bytes.subarray(at, at + STEP) as unknown as NativeBase64;

export function notAByte(): RangeError {
  return new RangeError("A byte is at most 255. To use text as bytes, name its encoding, such as 'utf8'.");
}

export function toBinary(bytes: Uint8Array): string {
  if (!goesNative(bytes)) return toLatin1(bytes);
  let text = '';
  for (let at = 0; at < bytes.length; at += STEP) text += atob(nativePart(bytes, at).toBase64());
  return text;
}

/** `allot` gives the memory for the result. It is called only if the text is sound. */
export function fromBinary(text: string, allot = (length: number): Uint8Array => new Uint8Array(length)): Uint8Array {
  if (/[\u0100-\uffff]/.test(text)) throw notAByte();
  const bytes = allot(text.length);
  if (goesNative(bytes)) {
    for (let at = 0; at < text.length; at += STEP) nativePart(bytes, at).setFromBase64(btoa(text.slice(at, at + STEP)));
  } else {
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}
