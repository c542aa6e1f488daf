import { wipe } from '../../bytes.js';
import type { BlockLoop, CipherCore } from '../types.js';

/** Up to here it is cheaper to XOR by hand than to call the cipher once for whole blocks and again for the rest. */
const SHORT = 64;

/** A cipher that XORs its data with a keystream, which it makes in whole blocks. */
export class Keystream implements CipherCore {
  readonly #blockSize: number;
  readonly #xorBlocks: BlockLoop;
  readonly #release?: () => void;
  /** Keystream that was made ahead, and how much of it is used. */
  #spare = new Uint8Array(0);
  #used = 0;

  /** `release` wipes the keys. */
  constructor(blockSize: number, xorBlocks: BlockLoop, release?: () => void) {
    this.#blockSize = blockSize;
    this.#xorBlocks = xorBlocks;
    this.#release = release;
  }

  /** `output` is at least as long as `data`. */
  update(data: Uint8Array, output: Uint8Array = new Uint8Array(data.length)): Uint8Array {
    const size = this.#blockSize;
    let at = this.#useSpare(data, output, 0);
    if (data.length - at > SHORT) {
      const end = data.length - ((data.length - at) % size);
      this.#xorBlocks(data.subarray(at, end), output.subarray(at, end));
      at = end;
    }
    if (at < data.length) {
      wipe(this.#spare);
      this.#spare = new Uint8Array(Math.ceil((data.length - at) / size) * size);
      this.#used = 0;
      this.#xorBlocks(this.#spare, this.#spare);
      this.#useSpare(data, output, at);
    }
    return output;
  }

  final(): Uint8Array {
    wipe(this.#spare);
    this.#release?.();
    return new Uint8Array(0);
  }

  /** Gives the place in `data` that it reached. */
  #useSpare(data: Uint8Array, output: Uint8Array, at: number): number {
    const spare = this.#spare;
    for (; at < data.length && this.#used < spare.length; at++) output[at] = data[at] ^ spare[this.#used++];
    return at;
  }
}
