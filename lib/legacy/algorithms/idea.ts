// IDEA (Lai and Massey, 1991), on four words of 16 bits.
import type { BlockCipher } from '../../primitives/cipher/block-cipher.js';
import type { BlockAlgorithm } from '../../primitives/cipher/types.js';
import { readWords, rotatedWord, wordCipher } from '../../primitives/cipher/words.js';

/** Six for each of eight rounds, and four for the output. */
const SUBKEYS = 52;

/** Modulo 2^16 + 1, where 0 stands for 2^16. No branch depends on the factors. */
function multiply(a: number, b: number): number {
  const [x, y] = [(a - 1) & 0xffff, (b - 1) & 0xffff];
  // (x + 1)(y + 1) - 1 fits 32 bits, and 2^16 is -1.
  const product = Math.imul(x, y) + x + y;
  const difference = (product & 0xffff) - (product >>> 16);
  return (difference + 1 + (difference >>> 31)) & 0xffff;
}

/** By Fermat's theorem, the power 2^16 - 1. */
function invert(value: number): number {
  let power = value;
  for (let i = 1; i < 16; i++) power = multiply(multiply(power, power), value);
  return power;
}

/** The key gives eight subkeys, and is rotated by 25 bits for the next eight. */
function expandKey(key: Uint8Array): Uint16Array {
  const words = readWords(key);
  const schedule = new Uint16Array(SUBKEYS).map((_, i) => rotatedWord(words, 25 * (i >> 3) + 16 * (i & 7), 0) >>> 16);
  words.fill(0);
  return schedule;
}

function reverseKey(forward: Uint16Array): Uint16Array {
  return forward.map((_, i) => {
    const place = i % 6;
    const mirrored = 48 - (i - place);
    if (place >= 4) return forward[mirrored - 6 + place];
    if (place === 0 || place === 3) return invert(forward[mirrored + place]);
    // Between rounds the two middle words change places.
    return -forward[mirrored + (mirrored % 48 ? 3 - place : place)];
  });
}

function transform(k: Uint16Array, words: Int32Array): void {
  let [a, b, c, d] = [words[0] >>> 16, words[0], words[1] >>> 16, words[1]];
  for (let at = 0; at < 48; at += 6) {
    a = multiply(a, k[at]);
    b += k[at + 1];
    c += k[at + 2];
    d = multiply(d, k[at + 3]);
    const inner = multiply(a ^ c, k[at + 4]);
    const first = multiply((b ^ d) + inner, k[at + 5]);
    const second = inner + first;
    [a, b, c, d] = [a ^ first, c ^ first, b ^ second, d ^ second];
  }
  words[0] = (multiply(a, k[48]) << 16) | ((c + k[49]) & 0xffff);
  words[1] = ((b + k[50]) << 16) | multiply(d, k[51]);
}

function create(key: Uint8Array): BlockCipher {
  const forward = expandKey(key);
  const backward = reverseKey(forward);
  return wordCipher(
    8,
    (words) => transform(forward, words),
    (words) => transform(backward, words),
    forward,
    backward,
  );
}

export const IDEA: BlockAlgorithm = { blockSize: 8, keyLength: 16, create };
