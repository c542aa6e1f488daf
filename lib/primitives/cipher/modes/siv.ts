// Synthetic iv (RFC 5297). Each piece of associated data is a component of its own; a nonce is passed as the last.
import { wipe, xorInto } from '../../bytes.js';
import { Fault } from '../../fault.js';
import { digestParts } from '../../hash/digest.js';
import { createCmac } from '../../mac/cmac.js';
import type { BlockCipher } from '../block-cipher.js';
import type { Direction, Mode } from '../types.js';
import { doubled, schemeOver } from './blocks.js';
import { ctrKeystream } from './ctr.js';
import type { Keystream } from './keystream.js';
import { FULL_TAG, lateAad } from './tag.js';
import { SyntheticIvAead } from './whole-message.js';

/** §7: S2V is proven for 127 components, and the plaintext is one. */
const MOST_COMPONENTS = 126;

class Siv extends SyntheticIvAead {
  readonly #macCipher: BlockCipher;
  readonly #streamCipher: BlockCipher;
  /** D of S2V (§2.4). Secret. */
  readonly #sum: Uint8Array;
  #components = 0;

  constructor(direction: Direction, macCipher: BlockCipher, streamCipher: BlockCipher) {
    super(direction);
    this.#macCipher = macCipher;
    this.#streamCipher = streamCipher;
    this.#sum = this.#cmac(new Uint8Array(16));
  }

  updateAad(aad: Uint8Array): void {
    if (this.started) throw lateAad();
    if (this.#components === MOST_COMPONENTS) {
      throw new Fault('invalid-data-length', `SIV takes ${MOST_COMPONENTS} pieces of associated data at most`);
    }
    this.#components++;
    this.#doubleAndAdd(this.#cmac(aad));
  }

  protected destroy(): void {
    wipe(this.#sum);
    this.#macCipher.destroy();
    this.#streamCipher.destroy();
  }

  #cmac(...parts: Uint8Array[]): Uint8Array {
    return digestParts(createCmac(this.#macCipher, true), parts);
  }

  #doubleAndAdd(block: Uint8Array): void {
    const twice = doubled(this.#sum);
    xorInto(twice, block);
    this.#sum.set(twice);
    wipe(twice, block);
  }

  protected tagOf(plaintext: Uint8Array): Uint8Array {
    if (plaintext.length >= 16) {
      xorInto(this.#sum, plaintext.subarray(-16));
      return this.#cmac(plaintext.subarray(0, -16), this.#sum);
    }
    const padded = new Uint8Array(16);
    padded.set(plaintext);
    padded[plaintext.length] = 0x80;
    this.#doubleAndAdd(padded);
    return this.#cmac(this.#sum);
  }

  /** §2.6: two bits of the tag are cleared to make the counter. */
  protected keystream(counter: Uint8Array): Keystream {
    counter[8] &= 0x7f;
    counter[12] &= 0x7f;
    return ctrKeystream(this.#streamCipher, counter);
  }
}

export const siv: Mode = (block) => ({
  ...schemeOver(block, 'siv'),
  keyLength: 2 * block.keyLength,
  ivLength: 0,
  allowsTagLength: (length) => length === FULL_TAG,
  create: (direction, key) =>
    new Siv(direction, block.create(key.subarray(0, block.keyLength)), block.create(key.subarray(block.keyLength))),
});
