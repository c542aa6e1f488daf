// Counter with CBC-MAC (NIST SP 800-38C).
import { concat, copy, wipe, xorInto } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { BlockCipher } from '../block-cipher.js';
import type { Direction, Mode } from '../types.js';
import { countBytes, schemeOver, zeroPadded } from './blocks.js';
import { cbcAbsorb } from './cbc.js';
import { ctrKeystream } from './ctr.js';
import { FULL_TAG, lateAad } from './tag.js';
import { badLength, WholeMessageAead } from './whole-message.js';

/** Appendix A.2.2, for less than 4 GiB. */
const aadHeader = (length: number): Uint8Array =>
  length < 0xff00 ? countBytes(length, 2) : concat(Uint8Array.of(0xff, 0xfe), countBytes(length, 4));

class Ccm extends WholeMessageAead {
  readonly tagLength: number;
  readonly #cipher: BlockCipher;
  readonly #nonce: Uint8Array;
  /** The bytes of a block that are left for the text's length and for the counter. */
  readonly #countSize: number;
  #aad: Uint8Array = new Uint8Array(0);
  #announcedLength?: number;

  constructor(cipher: BlockCipher, direction: Direction, nonce: Uint8Array, tagLength: number) {
    super(direction);
    this.tagLength = tagLength;
    this.#cipher = cipher;
    this.#nonce = copy(nonce);
    this.#countSize = 15 - nonce.length;
  }

  /** As in OpenSSL, a second call replaces the first. */
  updateAad(aad: Uint8Array, textLength?: number): void {
    this.#checkLength(textLength ?? 0);
    if (this.succeeded && (aad.length || this.direction === 'decrypt')) throw lateAad();
    this.#aad = copy(aad);
    this.#announcedLength = textLength;
  }

  override update(data: Uint8Array): Uint8Array {
    this.#checkLength(data.length);
    if (this.started && this.direction === 'encrypt') {
      if (!data.length && this.succeeded) return new Uint8Array(0);
      this.succeeded = false; // The caller's message is not the one that the tag covers.
    }
    return super.update(data);
  }

  override final(): Uint8Array {
    if (!this.started && this.direction === 'encrypt' && !this.#announcedLength) this.update(new Uint8Array(0));
    return super.final();
  }

  protected transform(data: Uint8Array): [Uint8Array, Uint8Array] {
    const encrypting = this.direction === 'encrypt';
    if (data.length !== (this.#announcedLength ?? data.length)) {
      if (encrypting) throw badLength('The text does not have the length that was announced');
      return [new Uint8Array(0), new Uint8Array(0)]; // An empty tag matches none.
    }
    const stream = ctrKeystream(this.#cipher, this.#block(0, 0));
    const mask = stream.update(new Uint8Array(16));
    const text = stream.update(data);
    const tag = this.#mac(encrypting ? data : text);
    xorInto(tag, mask);
    wipe(mask);
    stream.final();
    return [text, tag];
  }

  protected destroy(): void {
    this.#cipher.destroy();
  }

  #checkLength(length: number): void {
    if (length >= 256 ** this.#countSize) {
      throw new Fault('message-too-long', `With this nonce a message has less than ${256 ** this.#countSize} bytes`);
    }
  }

  /** The layout that the first block of the MAC and the counter blocks share (Appendix A.2.1 and A.3). */
  #block(flags: number, count: number): Uint8Array {
    return concat(Uint8Array.of(flags | (this.#countSize - 1)), this.#nonce, countBytes(count, this.#countSize));
  }

  #mac(plaintext: Uint8Array): Uint8Array {
    const aad = this.#aad;
    const first = this.#block((aad.length ? 64 : 0) | ((this.tagLength - 2) << 2), plaintext.length);
    const head = aad.length ? zeroPadded(concat(first, aadHeader(aad.length), aad), 16) : first;
    const wholeEnd = plaintext.length - (plaintext.length % 16);
    const rest = zeroPadded(plaintext.subarray(wholeEnd), 16);
    const chain = new Uint8Array(16);
    for (const blocks of [head, plaintext.subarray(0, wholeEnd), rest]) cbcAbsorb(this.#cipher, chain, blocks);
    wipe(rest);
    return chain;
  }
}

export const ccm: Mode = (block) => ({
  ...schemeOver(block, 'ccm'),
  ivLength: 12,
  ivLengths: [7, 13],
  allowsTagLength: (length) => length >= 4 && length <= 16 && length % 2 === 0,
  create: (direction, key, iv, { tagLength = FULL_TAG }) => new Ccm(block.create(key), direction, iv, tagLength),
});
