import type { HashCore } from './types.js';

/** The part of noble's hash objects that we use. */
export interface NobleHash {
  update(data: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): NobleHash;
}

/** A hash of the portable engine. noble's `digest()` wipes its state. */
export class PortableHash implements HashCore {
  readonly #state: NobleHash;

  constructor(state: NobleHash) {
    this.#state = state;
  }

  update(data: Uint8Array): void {
    this.#state.update(data);
  }

  digest(): Uint8Array {
    return this.#state.digest();
  }

  clone(): HashCore {
    return new PortableHash(this.#state.clone());
  }
}
