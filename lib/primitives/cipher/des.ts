// DES and Triple DES (FIPS 46-3). Secret bytes index tables, so the cache may leak them.
import { wipe } from '../bytes.js';
import { rotateLeft } from '../number/rotate.js';
import { once } from '../once.js';
import type { BlockCipher } from './block-cipher.js';
import type { BlockAlgorithm } from './types.js';
import { wordCipher } from './words.js';

/** S1 to S8 as the standard prints them, row by row, one hex digit an entry. */
const S_BOXES = [
  'e4d12fb83a6c59070f74e2d1a6cb953841e8d62bfc973a50fc8249175b3ea06d',
  'f18e6b34972dc05a3d47f28ec01a69b50e7ba4d158c6932fd8a13f42b67c05e9',
  'a09e63f51dc7b428d709346a285ecbf1d6498f30b12c5ae71ad069874fe3b52c',
  '7de3069a1285bc4fd8b56f03472c1ae9a690cb7df13e52843f06a1d8945bc72e',
  '2c417ab6853fd0e9eb2c47d150fa3986421bad78f9c5630eb8c71e2d6f09a453',
  'c1af92680d34e75baf427c9561de0b389ef528c3704a1db6432c95fabe17608d',
  '4b2ef08d3c975a61d0b7491ae35c2f8614bdc37eaf6805926bd814a7950fe23c',
  'd2846fb1a93e50c71fd8a374c56b0e927b419ce206adf35821e74a8dfc90356b',
];

// The standard numbers bits from 1, starting at the most significant.
const P = [
  16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13, 30, 6, 22, 11, 4, 25,
];
const PC2 = [
  14, 17, 11, 24, 1, 5, 3, 28, 15, 6, 21, 10, 23, 19, 12, 4, 26, 8, 16, 7, 27, 20, 13, 2, 41, 52, 31, 37, 47, 55, 30,
  40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32,
];

/** Each S-box followed by P, indexed by the box's number and its six input bits. */
const boxes = /* @__PURE__ */ once(() =>
  new Int32Array(512).map((_, index) => {
    const [row, column] = [((index >> 4) & 2) | (index & 1), (index >> 1) & 15];
    const word = parseInt(S_BOXES[index >> 6][16 * row + column], 16) << (28 - 4 * (index >> 6));
    return P.reduce((permuted, bit) => (permuted << 1) | ((word >>> (32 - bit)) & 1), 0);
  }),
);

/** Bit `i` of PC-1's output, from 0. It reads the key in columns, last byte first: C from the left, D from the right. */
function choiceOne(key: Uint8Array, i: number): number {
  if (i < 28) return (key[7 - (i & 7)] >> (7 - (i >> 3))) & 1;
  const place = i < 52 ? i - 28 : i - 24;
  return (key[7 - (place & 7)] >> (1 + (place >> 3))) & 1;
}

/** Sixteen round keys of two words: six bits in each byte, for the odd S-boxes and then for the even ones. */
function expandKey(key: Uint8Array): Int32Array {
  const halves = new Uint8Array(56).map((_, i) => choiceOne(key, i));
  const schedule = new Int32Array(32);
  for (let round = 0, shift = 0; round < 16; round++) {
    shift += round < 2 || round === 8 || round === 15 ? 1 : 2;
    for (let i = 0; i < 48; i++) {
      const box = (i / 6) | 0;
      const bit = halves[(i < 24 ? 0 : 28) + ((PC2[i] - 1 + shift) % 28)];
      schedule[2 * round + (box & 1)] |= bit << (29 - 8 * (box >> 1) - (i % 6));
    }
  }
  wipe(halves);
  return schedule;
}

/** Swaps the bits `mask` of one word with those `shift` places higher in the other word, `high`. */
function swapBits(words: Int32Array, high: number, shift: number, mask: number): void {
  const difference = ((words[high] >>> shift) ^ words[1 - high]) & mask;
  words[1 - high] ^= difference;
  words[high] ^= difference << shift;
}

/** The initial permutation transposes the block, which takes five swaps; in reverse order they undo it. */
const SWAPS = [
  [0, 4, 0x0f0f0f0f],
  [0, 16, 0x0000ffff],
  [1, 2, 0x33333333],
  [1, 8, 0x00ff00ff],
  [0, 1, 0x55555555],
];

/** The passes take turns in direction. Between two of them the final and the initial permutation cancel. */
function transform(table: Int32Array, passes: Int32Array[], backward: boolean, words: Int32Array): void {
  for (let i = 0; i < 5; i++) swapBits(words, SWAPS[i][0], SWAPS[i][1], SWAPS[i][2]);
  for (let pass = 0; pass < passes.length; pass++, backward = !backward) {
    const schedule = passes[pass];
    const order = backward ? 30 : 0;
    let left = words[0];
    let right = words[1];
    for (let at = 0; at < 32; at += 2) {
      // The expansion E is two rotations: each brings the inputs of four boxes to the low bits of its bytes.
      const odd = rotateLeft(right, 29) ^ schedule[at ^ order];
      const even = rotateLeft(right, 1) ^ schedule[(at ^ order) + 1];
      const mixed =
        left ^
        table[(odd >> 24) & 63] ^
        table[64 | ((even >> 24) & 63)] ^
        table[128 | ((odd >> 16) & 63)] ^
        table[192 | ((even >> 16) & 63)] ^
        table[256 | ((odd >> 8) & 63)] ^
        table[320 | ((even >> 8) & 63)] ^
        table[384 | (odd & 63)] ^
        table[448 | (even & 63)];
      left = right;
      right = mixed;
    }
    words[0] = right;
    words[1] = left;
  }
  for (let i = 4; i >= 0; i--) swapBits(words, SWAPS[i][0], SWAPS[i][1], SWAPS[i][2]);
}

/** Single DES for a key of 8 bytes; Triple DES, with two or three keys, for 16 or 24. Parity bits are not read. */
export function des(key: Uint8Array): BlockCipher {
  const table = boxes();
  const forward = (key.length === 8 ? [0] : [0, 8, 16 % key.length]).map((at) => expandKey(key.subarray(at, at + 8)));
  const backward = [...forward].reverse();
  return wordCipher(
    8,
    (words) => transform(table, forward, false, words),
    (words) => transform(table, backward, true, words),
    ...forward,
  );
}

/** `keyLength` is 8, 16 or 24. */
export const desAlgorithm = (keyLength: number): BlockAlgorithm => ({ blockSize: 8, keyLength, create: des });
