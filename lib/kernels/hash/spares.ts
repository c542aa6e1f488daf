/** HMAC holds two states at once, and a clone of it two more. */
const MOST_KEPT = 4;

/** Zeroed arrays of one size, kept for reuse: for a short message, making and collecting one costs more than hashing. */
export class Spares {
  readonly #kept: Uint8Array[] = [];

  constructor(readonly size: number) {}

  take(): Uint8Array {
    return this.#kept.pop() ?? new Uint8Array(this.size);
  }

  /** Wipes the array. The caller must drop every reference to it. */
  give(array: Uint8Array): void {
    array.fill(0);
    if (this.#kept.length < MOST_KEPT) this.#kept.push(array);
  }
}
