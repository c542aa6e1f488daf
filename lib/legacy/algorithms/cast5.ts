// CAST-128 (RFC 2144). Secret bytes index tables, so the cache may leak them.
import type { BlockCipher } from '../../primitives/cipher/block-cipher.js';
import type { BlockAlgorithm } from '../../primitives/cipher/types.js';
import { rotateLeft } from '../../primitives/number/rotate.js';
import { once } from '../../primitives/once.js';
import { readWord, readWords, wordCipher } from '../../primitives/cipher/words.js';
import { fromHex } from '../../primitives/radix.js';
import { CAST5_BOXES } from './cast5-boxes.js';

const boxes = /* @__PURE__ */ once(() => readWords(fromHex(CAST5_BOXES.replace(/\s/g, ''))));

// The key schedule of §2.4 works on 32 bytes: x0 to xF and then, from Z on, z0 to zF.
const Z = 16;

/**
 * The lines that make z from x, and x from z. Each gives the word to write, the word to start from, the inputs of S5
 * to S8, and the input of a fifth box.
 */
const STIRRING = [
  [
    [Z + 0, 0, 13, 15, 12, 14, 8],
    [Z + 4, 8, Z + 0, Z + 2, Z + 1, Z + 3, 10],
    [Z + 8, 12, Z + 7, Z + 6, Z + 5, Z + 4, 9],
    [Z + 12, 4, Z + 10, Z + 9, Z + 11, Z + 8, 11],
  ],
  [
    [0, Z + 8, Z + 5, Z + 7, Z + 4, Z + 6, Z + 0],
    [4, Z + 0, 0, 2, 1, 3, Z + 2],
    [8, Z + 4, 7, 6, 5, 4, Z + 1],
    [12, Z + 12, 10, 9, 11, 8, Z + 3],
  ],
];

/** The five inputs of K1 to K16 as hex digits, which count within the half that was last stirred. */
const SUBKEY_INPUTS = '89762 ab546 cd329 ef10c 32cd8 10efd 76893 54ab7 32cd9 10efc 76892 54ab6 89763 ab547 cd328 ef10d';

/** Sixteen masking keys and then sixteen rotation keys. */
function expandKey(s: Int32Array, key: Uint8Array): Int32Array {
  const state = new Uint8Array(32);
  const view = new DataView(state.buffer);
  state.set(key.subarray(0, 16));
  const lookUp = (inputs: number[], fifthBox: number): number =>
    inputs.reduce((sum, at, i) => sum ^ s[256 * (4 + (i < 4 ? i : fifthBox)) + state[at]], 0);
  const subkeyInputs = SUBKEY_INPUTS.split(' ');
  const schedule = new Int32Array(32).map((_, i) => {
    const half = (i >> 2) & 1;
    if (i % 4 === 0) {
      STIRRING[half].forEach(([to, from, ...inputs], line) => {
        view.setInt32(to, readWord(state, from) ^ lookUp(inputs, (line + 2) % 4));
      });
    }
    const inputs = Array.from(subkeyInputs[i % 16], (digit) => parseInt(digit, 16) + (half ? 0 : Z));
    return lookUp(inputs, i % 4);
  });
  state.fill(0);
  return schedule;
}

/** §2.2: three kinds of round take turns. */
function f(s: Int32Array, schedule: Int32Array, round: number, data: number): number {
  const kind = round % 3;
  const mask = schedule[round];
  const i = rotateLeft(kind === 0 ? mask + data : kind === 1 ? mask ^ data : mask - data, schedule[16 + round] & 31);
  const a = s[i >>> 24];
  const b = s[256 | ((i >> 16) & 255)];
  const c = s[512 | ((i >> 8) & 255)];
  const d = s[768 | (i & 255)];
  return kind === 0 ? (a ^ b) - c + d : kind === 1 ? (a - b + c) ^ d : ((a + b) ^ c) - d;
}

function create(key: Uint8Array): BlockCipher {
  const s = boxes();
  const schedule = expandKey(s, key);
  const rounds = key.length <= 10 ? 12 : 16; // §2.5
  const run = (backward: boolean) => (words: Int32Array) => {
    for (let i = 0; i < rounds; i++) words[i & 1] ^= f(s, schedule, backward ? rounds - 1 - i : i, words[~i & 1]);
    words.reverse();
  };
  return wordCipher(8, run(false), run(true), schedule);
}

/** As in OpenSSL, a key may have any length, and only 16 bytes are read. */
export const CAST5: BlockAlgorithm = { blockSize: 8, keyLength: 16, keyLengths: [1, Infinity], create };
