// Camellia (RFC 3713). Secret bytes index tables, so the cache may leak them.
import { wipe } from '../bytes.js';
import { rotateLeft } from '../number/rotate.js';
import { once } from '../once.js';
import { fromHex } from '../radix.js';
import type { BlockCipher } from './block-cipher.js';
import { inversionBox, substitute } from './s-box.js';
import type { BlockAlgorithm } from './types.js';
import { readWords, rotatedWord, wordCipher, xorWords } from './words.js';

/** The boxes for the high and the low word of F (§2.4.1). SBOX1's maps include the change to a polynomial basis. */
const layers = /* @__PURE__ */ once(() => {
  const rotateByte = (byte: number, bits: number): number => ((byte << bits) | (byte >> (8 - bits))) & 255;
  const s1 = inversionBox('b6230fca06da1c48ed', 0x169, '1420b690e16668106e');
  const [s2, s3] = [1, 7].map((bits) => s1.map((entry) => rotateByte(entry, bits)));
  const s4 = s1.map((_, byte) => s1[rotateByte(byte, 1)]);
  return [
    [s1, s2, s3, s4],
    [s2, s3, s4, s1],
  ];
});

/** Sigma1 to Sigma6 of §2.2. */
const SIGMAS = 'a09e667f3bcc908bb67ae8584caa73b2c6ef372fe94f82be54ff53a5f1d36f1c10e527fade682d1db05688c2b3e6c1fd';

/** The subkeys of §2.2 in their order of use, two at a time: from KL, KR, KA or KB, rotated left by so many bits. */
const SUBKEYS_128 = 'L0 A0 L15 A15 A30 L45 A45 A60 L77 L94 A94 L111 A111';
const SUBKEYS_256 = 'L0 B0 R15 A15 R30 B30 L45 A45 L60 R60 B60 L77 A77 R94 A94 L111 B111';

/** Two Feistel rounds, with the two subkeys at `at`. */
function twoRounds(state: Int32Array, keys: Int32Array, at: number): void {
  const boxes = layers();
  for (let half = 0; half < 4; half += 2) {
    let high = substitute(state[half] ^ keys[at + half], boxes[0]);
    let low = substitute(state[half + 1] ^ keys[at + half + 1], boxes[1]);
    high ^= rotateLeft(low, 8);
    low ^= rotateLeft(high, 16);
    high ^= rotateLeft(low, 24);
    state[2 - half] ^= low ^ rotateLeft(high, 24);
    state[3 - half] ^= high;
  }
}

/** §2.3. After every six rounds come FL and FLINV. */
function transform(keys: Int32Array, state: Int32Array): void {
  const last = keys.length - 4;
  xorWords(state, keys);
  for (let at = 4; at < last; at += 4) {
    if (at % 16) {
      twoRounds(state, keys, at);
    } else {
      state[1] ^= rotateLeft(state[0] & keys[at], 1);
      state[0] ^= state[1] | keys[at + 1];
      state[2] ^= state[3] | keys[at + 3];
      state[3] ^= rotateLeft(state[2] & keys[at + 2], 1);
    }
  }
  for (let i = 0; i < 2; i++) {
    const word = state[i];
    state[i] = state[i + 2];
    state[i + 2] = word;
  }
  xorWords(state, keys, last);
}

function expandKey(key: Uint8Array): Int32Array {
  const sigmas = readWords(fromHex(SIGMAS));
  const keyWords = readWords(key);
  const L = keyWords.slice(0, 4);
  const R = L.map((_, i) => (key.length === 16 ? 0 : (keyWords[4 + i] ?? ~keyWords[2 + i])));
  const A = L.map((word, i) => word ^ R[i]);
  twoRounds(A, sigmas, 0);
  xorWords(A, L);
  twoRounds(A, sigmas, 4);
  const B = A.map((word, i) => word ^ R[i]);
  twoRounds(B, sigmas, 8);

  const sources: Record<string, Int32Array> = { L, R, A, B };
  const plan = (key.length === 16 ? SUBKEYS_128 : SUBKEYS_256).split(' ');
  const schedule = new Int32Array(4 * plan.length).map((_, i) => {
    // With a 128-bit key, k10 alone does not come from the same value as its partner.
    const step = key.length === 16 && i >> 1 === 13 ? 'L60' : plan[i >> 2];
    return rotatedWord(sources[step[0]], Number(step.slice(1)), i & 3);
  });
  wipe(keyWords, L, R, A, B);
  return schedule;
}

function camellia(key: Uint8Array): BlockCipher {
  const forward = expandKey(key);
  const last = forward.length - 4;
  // §2.3.3: the subkeys in reverse order, but each pair of whitening keys stays as it is.
  const backward = forward.map((_, i) => forward[last - (i & ~3) + ((i & 3) ^ (i < 4 || i >= last ? 0 : 2))]);
  return wordCipher(
    16,
    (state) => transform(forward, state),
    (state) => transform(backward, state),
    forward,
    backward,
  );
}

/** `keyLength` is 16, 24 or 32. */
export const camelliaAlgorithm = (keyLength: number): BlockAlgorithm => ({
  blockSize: 16,
  keyLength,
  create: camellia,
});
