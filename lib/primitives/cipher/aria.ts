// ARIA (RFC 5794). Secret bytes index tables, so the cache may leak them.
import { wipe } from '../bytes.js';
import { rotateLeft } from '../number/rotate.js';
import { once } from '../once.js';
import { fromHex } from '../radix.js';
import type { BlockCipher } from './block-cipher.js';
import { IDENTITY, inversionBox, substitute } from './s-box.js';
import type { BlockAlgorithm } from './types.js';
import { readWords, rotatedWord, wordCipher, xorWords } from './words.js';

/** SL1 and SL2 of §2.4.2. */
const layers = /* @__PURE__ */ once(() => {
  const boxes = ['1f3e7cf8f1e3c78f63', 'acfdc68326a7fb5fe2'].map((map) => inversionBox(IDENTITY, 0x11b, map));
  const inverses = boxes.map((box) => box.map((_, byte) => box.indexOf(byte)));
  return [
    [...boxes, ...inverses],
    [...inverses, ...boxes],
  ];
});

/** C1 to C3 of §2.2. */
const CONSTANTS = [
  '517cc1b727220a94fe13abe8fa9a6ee0',
  '6db14acc9e21c820ff28b1d5ef5de2b0',
  'db92371d2126e9700324977504e8c90e',
];

/** The left rotation for each group of four round keys. */
const ROTATIONS = [109, 97, 61, 31, 19];

const swapNeighbours = (word: number): number => ((word & 0x00ff00ff) << 8) | ((word >> 8) & 0x00ff00ff);

function mixWords(state: Int32Array): void {
  state[1] ^= state[2];
  state[2] ^= state[3];
  state[0] ^= state[1];
  state[3] ^= state[1];
  state[2] ^= state[0];
  state[1] ^= state[2];
}

/** The matrix A of §2.4.3, factored into steps on whole words. It is its own inverse. */
function diffuse(state: Int32Array): void {
  for (let i = 0; i < 4; i++) state[i] = rotateLeft(state[i], 8) ^ rotateLeft(state[i], 16) ^ rotateLeft(state[i], 24);
  mixWords(state);
  state[1] = swapNeighbours(state[1]);
  state[2] = rotateLeft(state[2], 16);
  state[3] = swapNeighbours(rotateLeft(state[3], 16));
  mixWords(state);
}

/** Round `round`, counted from 0, up to its diffusion. */
function confuse(state: Int32Array, keys: Int32Array, at: number, round: number): void {
  const boxes = layers()[round & 1];
  for (let i = 0; i < 4; i++) state[i] = substitute(state[i] ^ keys[at + i], boxes);
}

function transform(schedule: Int32Array, state: Int32Array): void {
  const rounds = schedule.length / 4 - 1;
  for (let round = 0; round < rounds; round++) {
    if (round) diffuse(state);
    confuse(state, schedule, 4 * round, round);
  }
  xorWords(state, schedule, 4 * rounds);
}

/** §2.2. */
function expandKey(key: Uint8Array): Int32Array {
  const keyWords = readWords(key);
  const right = new Int32Array(4).map((_, i) => keyWords[4 + i] ?? 0);
  const w = [keyWords.slice(0, 4)];
  for (let round = 0; round < 3; round++) {
    const next = w[round].slice();
    confuse(next, readWords(fromHex(CONSTANTS[(key.length / 8 - 2 + round) % 3])), 0, round);
    diffuse(next);
    xorWords(next, round ? w[round - 1] : right);
    w.push(next);
  }
  const schedule = new Int32Array(key.length + 36).map(
    (_, i) => w[(i >> 2) & 3][i & 3] ^ rotatedWord(w[((i >> 2) + 1) & 3], ROTATIONS[i >> 4], i & 3),
  );
  wipe(keyWords, right, ...w);
  return schedule;
}

function aria(key: Uint8Array): BlockCipher {
  const forward = expandKey(key);
  const last = forward.length - 4;
  const backward = forward.map((_, i) => forward[last - (i & ~3) + (i & 3)]);
  for (let at = 4; at < last; at += 4) diffuse(backward.subarray(at, at + 4));
  return wordCipher(
    16,
    (state) => transform(forward, state),
    (state) => transform(backward, state),
    forward,
    backward,
  );
}

/** `keyLength` is 16, 24 or 32. */
export const ariaAlgorithm = (keyLength: number): BlockAlgorithm => ({ blockSize: 16, keyLength, create: aria });
