// SEED (RFC 4269). Secret bytes index tables, so the cache may leak them.
import type { BlockCipher } from '../../primitives/cipher/block-cipher.js';
import { IDENTITY, inversionBox } from '../../primitives/cipher/s-box.js';
import type { BlockAlgorithm } from '../../primitives/cipher/types.js';
import { rotateLeft } from '../../primitives/number/rotate.js';
import { once } from '../../primitives/once.js';
import { readWords, wordCipher } from '../../primitives/cipher/words.js';

/** The two S-boxes are affine maps of x^247 and x^251, which are in turn linear maps of 1 / x. */
const BOX_MAPS = ['2ce04394d6dec05ba9', 'd02168dd25d51a3538'];
const GOLDEN_RATIO = 0x9e3779b9;

/** SS0 to SS3 of §2.2, end to end: an S-box's output in each byte of a word, under masks that move with the table. */
const tables = /* @__PURE__ */ once(() => {
  const boxes = BOX_MAPS.map((map) => inversionBox(IDENTITY, 0x163, map));
  return new Int32Array(1024).map((_, index) => {
    const table = index >> 8;
    return (boxes[table & 1][index & 255] * 0x01010101) & rotateLeft(0x3fcff3fc, 32 - 8 * table);
  });
});

const g = (ss: Int32Array, x: number): number =>
  ss[x & 255] ^ ss[256 | ((x >> 8) & 255)] ^ ss[512 | ((x >> 16) & 255)] ^ ss[768 | (x >>> 24)];

/** §2.3. */
function expandKey(ss: Int32Array, key: Uint8Array): Int32Array {
  const k = readWords(key);
  const schedule = new Int32Array(32);
  for (let round = 0; round < 16; round++) {
    const constant = rotateLeft(GOLDEN_RATIO, round);
    schedule[2 * round] = g(ss, k[0] + k[2] - constant);
    schedule[2 * round + 1] = g(ss, k[1] - k[3] + constant);
    if (round & 1) [k[2], k[3]] = [(k[2] << 8) | (k[3] >>> 24), (k[3] << 8) | (k[2] >>> 24)];
    else [k[0], k[1]] = [(k[0] >>> 8) | (k[1] << 24), (k[1] >>> 8) | (k[0] << 24)];
  }
  k.fill(0);
  return schedule;
}

function transform(ss: Int32Array, schedule: Int32Array, order: number, words: Int32Array): void {
  for (let round = 0; round < 16; round++) {
    const [left, at] = [2 * (round & 1), 2 * (round ^ order)];
    const high = words[2 - left] ^ schedule[at];
    const first = g(ss, high ^ words[3 - left] ^ schedule[at + 1]);
    const second = g(ss, first + high);
    const third = g(ss, second + first);
    words[left] ^= third + second;
    words[left + 1] ^= third;
  }
  [words[0], words[1], words[2], words[3]] = [words[2], words[3], words[0], words[1]];
}

function create(key: Uint8Array): BlockCipher {
  const ss = tables();
  const schedule = expandKey(ss, key);
  return wordCipher(
    16,
    (words) => transform(ss, schedule, 0, words),
    (words) => transform(ss, schedule, 15, words),
    schedule,
  );
}

export const SEED: BlockAlgorithm = { blockSize: 16, keyLength: 16, create };
