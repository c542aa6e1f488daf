import { Buffer as Imported } from 'buffer';
import { mendBuffer } from './mend-buffer.js';

/** The one Buffer class of a bundle: Node's own on Node, else the npm package's, mended where it lags. */
export const Buffer: typeof Imported = /* @__PURE__ */ mendBuffer(Imported);
/** Over an ArrayBuffer, never a shared one, so that the platform's own functions take it. */
export type Buffer = ReturnType<typeof Imported.alloc>;

/** Turns fresh bytes into a Buffer with no copy. The caller gives them up: never pass an input or a kept secret. */
export function adoptAsBuffer(bytes: Uint8Array): Buffer {
  // A view of a larger array would lay the rest of it open through `.buffer`.
  const whole = bytes.length <= 64 || bytes.length === bytes.buffer.byteLength;
  return whole ? Object.setPrototypeOf(bytes, Buffer.prototype) : copyToBuffer(bytes);
}

/** A Buffer with its own copy of the bytes. */
export function copyToBuffer(bytes: Uint8Array): Buffer {
  const copy: Buffer = Reflect.construct(Uint8Array, [bytes.length], Buffer);
  copy.set(bytes);
  return copy;
}
