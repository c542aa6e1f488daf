import { wipe } from '../primitives/bytes.js';

/** Memory that one step after another uses, so that a long stream leaves little to the garbage collector. */
export class Scratch {
  #bytes = new Uint8Array(0);

  /** The parts, joined. Valid until the next call. */
  join(...parts: readonly Uint8Array[]): Uint8Array {
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    if (length > this.#bytes.length) {
      this.wipe();
      this.#bytes = new Uint8Array(length);
    }
    parts.reduce((at, part) => (this.#bytes.set(part, at), at + part.length), 0);
    return this.#bytes.subarray(0, length);
  }

  wipe(): void {
    wipe(this.#bytes);
  }
}
