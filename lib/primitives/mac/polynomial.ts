// What GHASH, POLYVAL and Poly1305 share: each takes its message as the 16-byte coefficients of a polynomial.
import type { PolynomialCore } from '#kernels';
import type { Digester } from '../hash/types.js';

export interface PolynomialMac extends Digester {
  /** Fills a partial block with zeros, as the AEAD modes do after their associated data and after their text. */
  pad(): void;
}

const BLOCK = 16;

/** Cuts a message that comes in pieces of any length into the blocks that a core takes. */
export class BlockFeeder implements PolynomialMac {
  readonly #core: PolynomialCore;
  readonly #partial = new Uint8Array(BLOCK);
  #filled = 0;

  constructor(core: PolynomialCore) {
    this.#core = core;
  }

  update(data: Uint8Array): void {
    let at = 0;
    if (this.#filled) {
      while (at < data.length && this.#filled < BLOCK) this.#partial[this.#filled++] = data[at++];
      if (this.#filled === BLOCK) this.pad();
    }
    const end = data.length - ((data.length - at) % BLOCK);
    if (end > at) this.#core.absorb(end - at === data.length ? data : data.subarray(at, end));
    for (at = end; at < data.length; at++) this.#partial[this.#filled++] = data[at];
  }

  pad(): void {
    if (!this.#filled) return;
    this.#core.absorb(this.#partial.fill(0, this.#filled));
    this.#filled = 0;
  }

  digest(): Uint8Array {
    const rest = this.#partial.slice(0, this.#filled);
    const tag = this.#core.finish(rest);
    rest.fill(0);
    this.#partial.fill(0);
    return tag;
  }
}

/** The core of one of noble's classes. */
export function portableCore(mac: Digester): PolynomialCore {
  return {
    absorb: (blocks) => mac.update(blocks),
    finish(rest) {
      mac.update(rest);
      return mac.digest();
    },
  };
}
