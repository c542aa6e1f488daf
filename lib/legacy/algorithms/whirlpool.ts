// Whirlpool (Barreto and Rijmen, 2003; ISO/IEC 10118-3). Its input indexes tables, so the cache may leak it.
import { createWordHash, type WordHash } from '../../primitives/hash/merkle-damgard.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { once } from '../../primitives/once.js';
import { readWord } from '../../primitives/cipher/words.js';

/** The mini-boxes of which the S-box is built. */
const E = [1, 11, 9, 12, 13, 6, 15, 3, 14, 8, 7, 4, 10, 2, 5, 0];
const R = [7, 12, 11, 13, 14, 4, 9, 15, 6, 3, 8, 10, 2, 5, 1, 0];
/** The first row of the circulant matrix. */
const MIXING = [1, 1, 4, 1, 8, 5, 2, 9];
const ROUNDS = 10;

function substitute(byte: number): number {
  const [high, low] = [E[byte >> 4], E.indexOf(byte & 15)];
  const middle = R[high ^ low];
  return (E[high ^ middle] << 4) | E.indexOf(low ^ middle);
}

/** Modulo x^8 + x^4 + x^3 + x^2 + 1. */
const times = (byte: number, factor: number): number =>
  factor && (factor & 1 ? byte : 0) ^ times((byte << 1) ^ (byte >> 7 ? 0x11d : 0), factor >> 1);

/** `rows` holds, for each column and byte, the two words that the byte adds to a row. */
const tables = /* @__PURE__ */ once(() => {
  const box = new Uint8Array(256).map((_, byte) => substitute(byte));
  const bytes = new Uint8Array(8 * 256 * 8).map((_, i) => times(box[(i >> 3) & 255], MIXING[(i - (i >> 11)) & 7]));
  return { box, rows: new Int32Array(bytes.length / 4).map((_, i) => readWord(bytes, 4 * i)) };
});

/** Substitutes, shifts the columns and mixes the rows of the matrix at `from`, into the matrix at `to`. */
function round(rows: Int32Array, words: Int32Array, from: number, to: number): void {
  for (let row = 0; row < 8; row++) {
    let high = 0;
    let low = 0;
    for (let column = 0; column < 8; column++) {
      const word = words[from + 2 * ((row - column) & 7) + (column >> 2)];
      const at = 512 * column + 2 * ((word >> (24 - 8 * (column & 3))) & 255);
      high ^= rows[at];
      low ^= rows[at + 1];
    }
    words[to + 2 * row] = high;
    words[to + 2 * row + 1] = low;
  }
}

/** Where the round key, the cipher's text and the output of a round lie, after the block. */
const KEY = 16;
const TEXT = 32;
const OUTPUT = 48;

/** The block is encrypted under the state, and then both are added to the result (Miyaguchi-Preneel). */
function compress(state: Int32Array, words: Int32Array): void {
  const { box, rows } = tables();
  words.set(state, KEY);
  for (let i = 0; i < 16; i++) words[TEXT + i] = state[i] ^= words[i];
  for (let r = 0; r < ROUNDS; r++) {
    round(rows, words, KEY, OUTPUT);
    words.copyWithin(KEY, OUTPUT);
    words[KEY] ^= readWord(box, 8 * r);
    words[KEY + 1] ^= readWord(box, 8 * r + 4);
    round(rows, words, TEXT, OUTPUT);
    for (let i = 0; i < 16; i++) words[TEXT + i] = words[OUTPUT + i] ^ words[KEY + i];
  }
  for (let i = 0; i < 16; i++) state[i] ^= words[TEXT + i];
}

const definition = (): WordHash => ({ initial: Array(16).fill(0), lengthSize: 32, scheduleLength: 64, compress });

export const WHIRLPOOL: HashSpec = {
  name: 'whirlpool',
  aliases: [],
  oid: '1.0.10118.3.0.55',
  size: 64,
  blockSize: 64,
  create: () => createWordHash(definition()),
};
