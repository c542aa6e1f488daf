// SM4 (GB/T 32907-2016). Secret bytes index tables, so the cache may leak them.
import { wipe } from '../bytes.js';
import { rotateLeft } from '../number/rotate.js';
import { once } from '../once.js';
import type { BlockCipher } from './block-cipher.js';
import { inversionBox, substitute } from './s-box.js';
import type { BlockAlgorithm } from './types.js';
import { readWords, wordCipher } from './words.js';

const AFFINE_MAP = 'cb972f5ebc79f2e5d3';
const FK = [0xa3b1bac6, 0x56aa3350, 0x677d9197, 0xb27022dc];

const layer = /* @__PURE__ */ once(() => Array<Uint8Array>(4).fill(inversionBox(AFFINE_MAP, 0x1f5, AFFINE_MAP)));

/** The nonlinear step of round `round`, on the three words that it does not replace. */
const confuse = (state: Int32Array, round: number, key: number): number =>
  substitute(state[(round + 1) & 3] ^ state[(round + 2) & 3] ^ state[(round + 3) & 3] ^ key, layer());

function transform(schedule: Int32Array, state: Int32Array): void {
  for (let round = 0; round < 32; round++) {
    const t = confuse(state, round, schedule[round]);
    state[round & 3] ^= t ^ rotateLeft(t, 2) ^ rotateLeft(t, 10) ^ rotateLeft(t, 18) ^ rotateLeft(t, 24);
  }
  state.reverse();
}

function sm4(key: Uint8Array): BlockCipher {
  const constants = readWords(new Uint8Array(128).map((_, i) => 7 * i));
  const state = readWords(key);
  FK.forEach((word, i) => (state[i] ^= word));
  const forward = constants.map((constant, round) => {
    const t = confuse(state, round, constant);
    return (state[round & 3] ^= t ^ rotateLeft(t, 13) ^ rotateLeft(t, 23));
  });
  const backward = forward.slice().reverse();
  wipe(state);
  return wordCipher(
    16,
    (words) => transform(forward, words),
    (words) => transform(backward, words),
    forward,
    backward,
  );
}

export const SM4: BlockAlgorithm = { blockSize: 16, keyLength: 16, create: sm4 };
