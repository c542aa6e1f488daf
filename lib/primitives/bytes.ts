/** For inner use. What a caller receives is always a fresh array. */
export const EMPTY = /* @__PURE__ */ new Uint8Array(0);

/** Always a fresh array, also for a single part. */
export function concat(...parts: readonly Uint8Array[]): Uint8Array {
  return concatAll(parts);
}

/** `concat` for a list that may be too long to spread into arguments. */
export function concatAll(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** A fresh plain array. Use it on callers' bytes in place of `slice()`, which on a Buffer shares memory. */
export function copy(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes);
}

/** Secret: the contents. May leak: the lengths. */
export function equal(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a[i] ^ b[i];
  return difference === 0;
}

/** `target ^= mask`, over the length of `target`. */
export function xorInto(target: Uint8Array, mask: Uint8Array): void {
  for (let i = 0; i < target.length; i++) target[i] ^= mask[i];
}

export function wipe(...secrets: readonly { fill(value: number): unknown }[]): void {
  for (const secret of secrets) secret.fill(0);
}

/** The bytes of a protocol label or of any other string of one byte per character. */
export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The string of these UTF-16 code units; for bytes, one character per byte. */
export function toLatin1(units: Uint8Array | Uint16Array): string {
  const step = 8192; // Well below every engine's limit on arguments.
  if (units.length <= step) return Reflect.apply(String.fromCharCode, undefined, units);
  let text = '';
  for (let at = 0; at < units.length; at += step) text += toLatin1(units.subarray(at, at + step));
  return text;
}
