// What keeps the memory of a long stream flat.
import { wipe } from '../primitives/bytes.js';

/** Memory that one step after another uses. */
export class Scratch {
  #bytes = new Uint8Array(0);

  /** The parts, joined. Valid until the next call. */
  join(...parts: readonly Uint8Array[]): Uint8Array {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    if (length > this.#bytes.length) {
      this.wipe();
      this.#bytes = new Uint8Array(length);
    }
    let at = 0;
    for (const part of parts) {
      this.#bytes.set(part, at);
      at += part.length;
    }
    return this.#bytes.subarray(0, length);
  }

  wipe(): void {
    wipe(this.#bytes);
  }
}

const COLLECTION_INTERVAL = 4 << 20;
/** The growth in buffers at which V8 starts to collect. */
const COLLECTION_THRESHOLD = 64 << 20;
let uncollected = 0;

/**
 * Chromium keeps each chunk that has passed through a web stream or WebCrypto until a full garbage collection, and lets
 * about 100 MiB of them gather. Reserving a large buffer, which is never touched and so takes no memory, makes it start
 * an incremental collection sooner. Other engines are left to themselves.
 */
export function noteOutput(length: number): void {
  if ((uncollected += length) < COLLECTION_INTERVAL) return;
  uncollected = 0;
  if (!/Chrome\//.test(globalThis.navigator?.userAgent)) return;
  try {
    (new ArrayBuffer(COLLECTION_THRESHOLD) as ArrayBuffer & { transfer?(length: number): unknown }).transfer?.(0);
  } catch {
    // With no room for it, the engine has just collected.
  }
}
