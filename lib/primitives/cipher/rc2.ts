// RC2 (RFC 2268). Secret bytes index tables, so the cache may leak them.
import { wipe } from '../bytes.js';
import { once } from '../once.js';
import { fromHex } from '../radix.js';
import type { BlockCipher } from './block-cipher.js';
import type { BlockAlgorithm, BlockLoop } from './types.js';

const piTable = /* @__PURE__ */ once(() =>
  fromHex(
    'd978f9c419ddb5ed28e9fd794aa0d89dc67e37832b76538e624c6488448bfba2' +
      '179a59f587b34f1361456d8d09817d32bd8f40eb86b77b0bf09521225c6b4e82' +
      '54d66593ce60b21c7356c014a78cf1dc1275ca1f3bbee4d1423dd430a33cb626' +
      '6fbf0eda4669075727f21d9bbc944303f811c7f690ef3ee706c3d52fc8661ed7' +
      '08e8eade8052eef784aa72ac354d6a2a961ad2715a1549744b9fd05e0418a4ec' +
      'c2e0416e0f51cbcc2491af50a1f47039997c3a8523b8b47afc02365b25559731' +
      '2d5dfa98e38a92ae05df2910676cbac9d300e6cfe19ea82c6316013f58e289a9' +
      '0d38341bab33ffb0bb480c5fb9b1cd2ec5f3db47e5a59c770aa62068fe7fc1ad',
  ),
);

const ROTATIONS = [1, 2, 3, 5];

/** §2. */
function expandKey(key: Uint8Array, effectiveBits: number): Uint16Array {
  const pi = piTable();
  const bytes = new Uint8Array(128);
  const effectiveLength = (effectiveBits + 7) >> 3;
  const start = 128 - effectiveLength;
  bytes.set(key);
  for (let i = key.length; i < 128; i++) bytes[i] = pi[(bytes[i - 1] + bytes[i - key.length]) & 255];
  bytes[start] = pi[bytes[start] & (255 >> (-effectiveBits & 7))];
  for (let i = start - 1; i >= 0; i--) bytes[i] = pi[bytes[i + 1] ^ bytes[i + effectiveLength]];
  const schedule = new Uint16Array(64).map((_, i) => bytes[2 * i] | (bytes[2 * i + 1] << 8));
  wipe(bytes);
  return schedule;
}

/** `key` has 1 to 128 bytes, and `effectiveBits` is 1 to 1024. */
export function rc2(key: Uint8Array, effectiveBits: number): BlockCipher {
  const schedule = expandKey(key, effectiveBits);
  const r = new Uint16Array(4);
  const mixTerm = (j: number): number =>
    schedule[j] + (r[(j - 1) & 3] & r[(j - 2) & 3]) + (~r[(j - 1) & 3] & r[(j - 3) & 3]);
  const mashTerm = (i: number): number => schedule[r[(i - 1) & 3] & 63];
  const rotate = (i: number, bits: number): number => (r[i] = (r[i] << bits) | (r[i] >> (16 - bits)));

  // §3 and §4: sixteen rounds of four mixing steps, with a mashing round after the fifth and the eleventh.
  function encrypt(): void {
    for (let j = 0; j < 64; j++) {
      if (j === 20 || j === 44) for (let i = 0; i < 4; i++) r[i] += mashTerm(i);
      r[j & 3] += mixTerm(j);
      rotate(j & 3, ROTATIONS[j & 3]);
    }
  }
  function decrypt(): void {
    for (let j = 63; j >= 0; j--) {
      rotate(j & 3, 16 - ROTATIONS[j & 3]);
      r[j & 3] -= mixTerm(j);
      if (j === 20 || j === 44) for (let i = 3; i >= 0; i--) r[i] -= mashTerm(i);
    }
  }
  const eachBlock =
    (transform: () => void): BlockLoop =>
    (input, output) => {
      for (let at = 0; at < input.length; at += 8) {
        for (let i = 0; i < 4; i++) r[i] = input[at + 2 * i] | (input[at + 2 * i + 1] << 8);
        transform();
        for (let i = 0; i < 8; i++) output[at + i] = r[i >> 1] >> (8 * (i & 1));
      }
    };
  return {
    blockSize: 8,
    encryptBlocks: eachBlock(encrypt),
    decryptBlocks: eachBlock(decrypt),
    destroy: () => wipe(schedule, r),
  };
}

/** As in OpenSSL, a key of any length works: 128 bytes of it are read, and the effective size stays the same. */
export const rc2Algorithm = (keyLength: number, effectiveBits: number = 8 * keyLength): BlockAlgorithm => ({
  blockSize: 8,
  keyLength,
  keyLengths: [1, Infinity],
  create: (key) => rc2(key.subarray(0, 128), effectiveBits),
});
