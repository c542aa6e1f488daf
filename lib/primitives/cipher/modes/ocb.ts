// OCB (RFC 7253). Every offset and sum in here is secret.
import { wipe, xorInto } from '../../bytes.js';
import type { BlockCipher } from '../block-cipher.js';
import type { BlockLoop, CipherCore, Direction, Mode } from '../types.js';
import { BlockBuffer, blockLoop, doubled, encrypted, maskedLoop, schemeOver, xor } from './blocks.js';
import { badTag, FULL_TAG, settleTag } from './tag.js';
import { badLength } from './whole-message.js';

const BLOCK = 16;

/** One of OCB's two passes: over the text, or over the associated data. */
class Pass {
  readonly buffer = new BlockBuffer(BLOCK);
  readonly sum = new Uint8Array(BLOCK);
  readonly offset: Uint8Array;
  /** L_*, L_$, L_0, L_1 and so on, each the double of the one before; made as they are needed. */
  readonly #ladder: Uint8Array[];
  #blocks = 0;

  constructor(ladder: Uint8Array[], offset: Uint8Array) {
    this.#ladder = ladder;
    this.offset = offset;
  }

  /** Moves the offset by one rung of the ladder. */
  step(rung: number): Uint8Array {
    const ladder = this.#ladder;
    while (ladder.length <= rung) ladder.push(doubled(ladder[ladder.length - 1]));
    xorInto(this.offset, ladder[rung]);
    return this.offset;
  }

  /** The offset of the next whole block. */
  nextOffset(): Uint8Array {
    let rung = 2;
    for (let count = ++this.#blocks; count % 2 === 0; count /= 2) rung++;
    return this.step(rung);
  }

  add(blocks: Uint8Array): void {
    const { sum } = this;
    for (let i = 0; i < blocks.length; i++) sum[i & 15] ^= blocks[i];
  }
}

/** Offset_0 of §4.2. */
function firstOffset(cipher: BlockCipher, nonce: Uint8Array, tagLength: number): Uint8Array {
  const block = new Uint8Array(BLOCK);
  block.set(nonce, BLOCK - nonce.length);
  block[BLOCK - 1 - nonce.length] = 1;
  block[0] |= tagLength << 4;
  const bottom = block[15] & 63;
  block[15] -= bottom;
  cipher.encryptBlocks(block, block);
  const stretch = (i: number): number => (i < BLOCK ? block[i] : block[i - BLOCK] ^ block[i - BLOCK + 1]);
  const offset = block.map(
    (_, i) => ((stretch(i + (bottom >> 3)) << 8) | stretch(i + (bottom >> 3) + 1)) >> (8 - (bottom & 7)),
  );
  wipe(block);
  return offset;
}

class Ocb implements CipherCore {
  tag?: Uint8Array;
  readonly tagLength: number;
  readonly #cipher: BlockCipher;
  readonly #direction: Direction;
  readonly #ladder: Uint8Array[];
  readonly #text: Pass;
  readonly #aad: Pass;
  readonly #loop: BlockLoop;

  constructor(cipher: BlockCipher, direction: Direction, nonce: Uint8Array, tagLength: number) {
    this.tagLength = tagLength;
    this.#cipher = cipher;
    this.#direction = direction;
    this.#ladder = [encrypted(cipher, new Uint8Array(BLOCK))];
    this.#text = new Pass(this.#ladder, firstOffset(cipher, nonce, tagLength));
    this.#aad = new Pass(this.#ladder, new Uint8Array(BLOCK));
    this.#loop = maskedLoop(blockLoop(cipher, direction), () => this.#text.nextOffset());
  }

  /** HASH of §4.1. It does not depend on the text, so it may come at any time. */
  updateAad(aad: Uint8Array): void {
    const pass = this.#aad;
    const hashed = pass.buffer.push(aad, (input, output) => {
      for (let at = 0; at < input.length; at += BLOCK) {
        const offset = pass.nextOffset();
        for (let i = 0; i < BLOCK; i++) output[at + i] = input[at + i] ^ offset[i];
      }
      this.#cipher.encryptBlocks(output, output);
    });
    pass.add(hashed);
    wipe(hashed);
  }

  update(data: Uint8Array): Uint8Array {
    if (!this.tagLength) throw badLength('OCB cannot work with an empty tag');
    return this.#text.buffer.push(data, (input, output) => {
      if (this.#direction === 'encrypt') this.#text.add(input);
      this.#loop(input, output);
      if (this.#direction === 'decrypt') this.#text.add(output);
    });
  }

  final(): Uint8Array {
    const [text, aad] = [this.#text, this.#aad];
    const output = this.#finishText();
    this.#finishAad();
    xorInto(text.sum, text.step(1));
    const tag = encrypted(this.#cipher, text.sum);
    xorInto(tag, aad.sum);
    wipe(text.sum, text.offset, aad.sum, aad.offset, ...this.#ladder);
    this.#cipher.destroy();
    if (settleTag(this, this.#direction, tag)) return output;
    wipe(output);
    throw badTag();
  }

  #finishText(): Uint8Array {
    const pass = this.#text;
    const rest = pass.buffer.drain();
    if (!rest.length) return rest;
    const output = new Uint8Array(rest.length);
    const pad = encrypted(this.#cipher, pass.step(0));
    xor(rest, pad, output);
    pass.add(this.#direction === 'encrypt' ? rest : output);
    pass.sum[rest.length] ^= 0x80;
    wipe(rest, pad);
    return output;
  }

  #finishAad(): void {
    const pass = this.#aad;
    const rest = pass.buffer.drain();
    if (!rest.length) return;
    const block = pass.step(0);
    xor(rest, block, block);
    block[rest.length] ^= 0x80;
    this.#cipher.encryptBlocks(block, block);
    pass.add(block);
  }
}

/** Node lets a tag length of 0 pass at the start, and refuses every message after that. */
export const ocb: Mode = (block) => ({
  ...schemeOver(block, 'ocb'),
  blockSize: BLOCK,
  ivLength: 12,
  ivLengths: [1, 15],
  allowsTagLength: (length) => length <= FULL_TAG,
  create: (direction, key, iv, { tagLength = FULL_TAG }) => new Ocb(block.create(key), direction, iv, tagLength),
});
