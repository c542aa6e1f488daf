// AES-GCM-SIV (RFC 8452). OpenSSL also allows keys of 24 bytes, and so do we.
import { concat, concatAll, copy, wipe } from '../../bytes.js';
import type { BlockCipher } from '../block-cipher.js';
import { polyval } from '../ghash.js';
import type { BlockAlgorithm, Direction, Mode } from '../types.js';
import { countBytes, schemeOver } from './blocks.js';
import { ctrBy } from './ctr.js';
import { Keystream } from './keystream.js';
import { FULL_TAG, lateAad } from './tag.js';
import { SyntheticIvAead } from './whole-message.js';

/** The counter is the first four bytes, little-endian. */
function step(counter: Uint8Array): void {
  for (let i = 0, carry = 1; i < 4; i++, carry >>= 8) counter[i] = carry += counter[i];
}

/** §4: the POLYVAL key and then the message's own cipher key, from the first halves of counter blocks. */
function deriveKeys(block: BlockAlgorithm, key: Uint8Array, nonce: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(2 * (16 + key.length));
  for (let at = 0; at < blocks.length; at += 16) {
    blocks[at] = at / 16;
    blocks.set(nonce, at + 4);
  }
  const cipher = block.create(key);
  cipher.encryptBlocks(blocks, blocks);
  cipher.destroy();
  const keys = blocks.filter((_, i) => i % 16 < 8);
  wipe(blocks);
  return keys;
}

class GcmSiv extends SyntheticIvAead {
  readonly #cipher: BlockCipher;
  readonly #macKey: Uint8Array;
  readonly #nonce: Uint8Array;
  #aad: Uint8Array[] = [];

  constructor(block: BlockAlgorithm, direction: Direction, key: Uint8Array, nonce: Uint8Array) {
    super(direction);
    const keys = deriveKeys(block, key, nonce);
    this.#macKey = keys.slice(0, 16);
    this.#cipher = block.create(keys.subarray(16));
    this.#nonce = copy(nonce);
    wipe(keys);
  }

  /** As in OpenSSL, an empty piece drops the pieces before it. */
  updateAad(aad: Uint8Array): void {
    if (this.started) throw lateAad();
    if (aad.length) this.#aad.push(copy(aad));
    else this.#aad = [];
  }

  /** As with GCM, Node gives the text out, and only `final()` refuses it. */
  protected override refused(text: Uint8Array): Uint8Array {
    return text;
  }

  protected destroy(): void {
    wipe(this.#macKey);
    this.#cipher.destroy();
  }

  protected tagOf(plaintext: Uint8Array): Uint8Array {
    const aad = concatAll(this.#aad);
    const mac = polyval(this.#macKey);
    mac.update(aad);
    mac.pad();
    mac.update(plaintext);
    mac.pad();
    mac.update(concat(countBytes(8 * plaintext.length, 8), countBytes(8 * aad.length, 8)).reverse());
    const tag = mac.digest();
    this.#nonce.forEach((byte, i) => (tag[i] ^= byte));
    tag[15] &= 0x7f;
    this.#cipher.encryptBlocks(tag, tag);
    return tag;
  }

  protected keystream(counter: Uint8Array): Keystream {
    counter[15] |= 0x80;
    return new Keystream(16, (input, output) => ctrBy(step, this.#cipher, counter, input, output));
  }
}

export const gcmSiv: Mode = (block) => ({
  ...schemeOver(block, 'gcm-siv'),
  ivLength: 12,
  allowsTagLength: (length) => length === FULL_TAG,
  create: (direction, key, iv) => new GcmSiv(block, direction, key, iv),
});
