import { wipe } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { BlockCipher } from '../block-cipher.js';
import type { BlockLoop, CipherCore, Direction } from '../types.js';
import { BlockBuffer } from './blocks.js';

/** Strips the padding of RFC 5652 §6.3. Secret: the block, and where it is wrong. May leak: the result's length. */
function unpad(block: Uint8Array): Uint8Array {
  const size = block.length;
  const count = block[size - 1];
  let wrong = ((count - 1) | (size - count)) >> 31;
  for (let back = 0; back < size; back++) wrong |= ((back - count) >> 31) & (block[size - 1 - back] ^ count);
  if (wrong) throw new Fault('bad-padding', 'The padding is wrong: the key, the iv or the ciphertext is not right');
  return block.slice(0, size - count);
}

/** A mode that works on whole blocks, and pads unless told not to. */
export class PaddedCore implements CipherCore {
  readonly #cipher: BlockCipher;
  readonly #loop: BlockLoop;
  readonly #decrypting: boolean;
  readonly #buffer: BlockBuffer;
  #padding = true;

  constructor(cipher: BlockCipher, direction: Direction, loop: BlockLoop) {
    this.#cipher = cipher;
    this.#loop = loop;
    this.#decrypting = direction === 'decrypt';
    this.#buffer = new BlockBuffer(cipher.blockSize);
  }

  setPadding(enabled: boolean): void {
    this.#padding = enabled;
  }

  update(data: Uint8Array): Uint8Array {
    return this.#buffer.push(data, this.#loop, this.#decrypting && this.#padding);
  }

  final(): Uint8Array {
    const size = this.#cipher.blockSize;
    const rest = this.#buffer.drain();
    const block = new Uint8Array(size).fill(size - rest.length);
    block.set(rest);
    try {
      if (!this.#padding && !rest.length) return rest;
      if (rest.length < size && (this.#decrypting || !this.#padding)) {
        throw new Fault('partial-block', `The data does not end on a whole block of ${size} bytes`);
      }
      this.#loop(block, block);
      return this.#decrypting && this.#padding ? unpad(block) : block.slice();
    } finally {
      wipe(rest, block);
      this.#cipher.destroy();
    }
  }
}
