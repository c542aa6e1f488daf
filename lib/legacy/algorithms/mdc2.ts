// MDC-2 over DES (ISO/IEC 10118-2). As in OpenSSL, the last block is filled with zeros and no length is added.
import { wipe, xorInto } from '../../primitives/bytes.js';
import { des } from '../../primitives/cipher/des.js';
import type { HashCore, HashSpec } from '../../primitives/hash/types.js';

const BLOCK = 8;

class Mdc2 implements HashCore {
  /** Two halves, each of which keys one DES. */
  readonly #state = new Uint8Array(2 * BLOCK).fill(0x52).fill(0x25, BLOCK);
  readonly #block = new Uint8Array(BLOCK);
  #filled = 0;

  update(data: Uint8Array): void {
    for (const byte of data) {
      this.#block[this.#filled++] = byte;
      if (this.#filled === BLOCK) this.#compress();
    }
  }

  digest(): Uint8Array {
    if (this.#filled) this.update(new Uint8Array(BLOCK - this.#filled));
    const result = this.#state.slice();
    wipe(this.#state, this.#block);
    return result;
  }

  clone(): HashCore {
    const clone = new Mdc2();
    clone.#state.set(this.#state);
    clone.#block.set(this.#block);
    clone.#filled = this.#filled;
    return clone;
  }

  #compress(): void {
    const state = this.#state;
    for (const at of [0, BLOCK]) {
      const half = state.subarray(at, at + BLOCK);
      // Two fixed bits keep the keys apart, and away from DES's weak keys.
      half[0] = (half[0] & 0x9f) | (at ? 0x20 : 0x40);
      const cipher = des(half);
      cipher.encryptBlocks(this.#block, half);
      cipher.destroy();
      xorInto(half, this.#block);
    }
    for (let i = BLOCK / 2; i < BLOCK; i++) [state[i], state[BLOCK + i]] = [state[BLOCK + i], state[i]];
    this.#filled = 0;
  }
}

export const MDC2: HashSpec = {
  name: 'mdc2',
  aliases: ['RSA-MDC2', 'mdc2WithRSA'],
  oid: '2.5.8.3.101',
  size: 16,
  blockSize: BLOCK,
  // OpenSSL signs this digest as a bare OCTET STRING.
  signaturePrefix: [0x04, 0x10],
  create: () => new Mdc2(),
};
