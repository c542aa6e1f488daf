// Blowfish (Schneier, 1993). Secret bytes index tables, so the cache may leak them.
import type { BlockCipher } from '../../primitives/cipher/block-cipher.js';
import type { BlockAlgorithm } from '../../primitives/cipher/types.js';
import { once } from '../../primitives/once.js';
import { readWords, wordCipher } from '../../primitives/cipher/words.js';
import { GUARD_BITS, pi } from '../../primitives/dh/groups.js';
import { bigIntToBytes } from '../../primitives/number/bigint.js';

/** The state is the P-array, and then four S-boxes. */
const SUBKEYS = 18;
const STATE_WORDS = SUBKEYS + 4 * 256;

/** The fraction of π. */
const initialState = /* @__PURE__ */ once(() => {
  const digits = pi(1n << (BigInt(32 * STATE_WORDS) + GUARD_BITS)) >> GUARD_BITS;
  return readWords(bigIntToBytes(digits).subarray(1));
});

/** Takes the subkeys from `first` on, in steps of `step`. */
function transform(state: Int32Array, first: number, step: number, words: Int32Array): void {
  let left = words[0] ^ state[first];
  let right = words[1];
  for (let round = 1; round <= 16; round++) {
    const sum = state[SUBKEYS + (left >>> 24)] + state[SUBKEYS + 256 + ((left >> 16) & 255)];
    const f = (sum ^ state[SUBKEYS + 512 + ((left >> 8) & 255)]) + state[SUBKEYS + 768 + (left & 255)];
    const mixed = right ^ f ^ state[first + round * step];
    right = left;
    left = mixed;
  }
  words[0] = right ^ state[first + 17 * step];
  words[1] = left;
}

function create(key: Uint8Array): BlockCipher {
  const state = initialState().slice();
  for (let i = 0; i < 4 * SUBKEYS; i++) state[i >> 2] ^= key[i % key.length] << (24 - 8 * (i & 3));
  const encrypt = (words: Int32Array): void => transform(state, 0, 1, words);
  const block = new Int32Array(2);
  for (let at = 0; at < STATE_WORDS; at += 2) {
    encrypt(block);
    state.set(block, at);
  }
  return wordCipher(8, encrypt, (words) => transform(state, SUBKEYS - 1, -1, words), state, block);
}

/** As in OpenSSL, a key may have any length, and only 72 bytes are read. */
export const BLOWFISH: BlockAlgorithm = { blockSize: 8, keyLength: 16, keyLengths: [1, Infinity], create };
