// For block ciphers that work on big-endian 32-bit words.
import { wipe } from '../bytes.js';
import type { BlockCipher } from './block-cipher.js';

/** Encrypts or decrypts one block in place. */
export type WordTransform = (words: Int32Array) => void;

export const readWord = (bytes: Uint8Array, at: number): number =>
  (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];

export const readWords = (bytes: Uint8Array): Int32Array =>
  new Int32Array(bytes.length >> 2).map((_, i) => readWord(bytes, 4 * i));

/** Word `i` of a 128-bit value after it is rotated left by `bits`. */
export function rotatedWord(value: Int32Array, bits: number, i: number): number {
  const [at, shift] = [i + (bits >> 5), bits & 31];
  // In two steps, as a shift by 32 is a shift by 0.
  return (value[at & 3] << shift) | ((value[(at + 1) & 3] >>> 1) >>> (31 - shift));
}

/** XORs `target` with as many words of `source`, from `at`. */
export function xorWords(target: Int32Array, source: Int32Array, at: number = 0): void {
  for (let i = 0; i < target.length; i++) target[i] ^= source[at + i];
}

/** `schedules` are the key's tables, to be wiped with the cipher. */
export function wordCipher(
  blockSize: number,
  encrypt: WordTransform,
  decrypt: WordTransform,
  ...schedules: readonly { fill(value: number): unknown }[]
): BlockCipher {
  const words = new Int32Array(blockSize >> 2);
  function run(transform: WordTransform, input: Uint8Array, output: Uint8Array): void {
    for (let at = 0; at < input.length;) {
      for (let i = 0; i < words.length; i++) words[i] = readWord(input, at + 4 * i);
      transform(words);
      for (let i = 0; i < words.length; i++) {
        const word = words[i];
        output[at++] = word >> 24;
        output[at++] = word >> 16;
        output[at++] = word >> 8;
        output[at++] = word;
      }
    }
  }
  return {
    blockSize,
    encryptBlocks: (input, output) => run(encrypt, input, output),
    decryptBlocks: (input, output) => run(decrypt, input, output),
    destroy: () => wipe(words, ...schedules),
  };
}
