// SM3 (GB/T 32905-2016; in English, draft-sca-cfrg-sm3-02 §5).
import { Chi, Maj } from '@noble/hashes/_md.js';
import { rotateLeft } from '../number/rotate.js';
import { createWordHash, type WordHash } from './merkle-damgard.js';
import type { HashSpec } from './types.js';

const p0 = (x: number): number => x ^ rotateLeft(x, 9) ^ rotateLeft(x, 17);
const p1 = (x: number): number => x ^ rotateLeft(x, 15) ^ rotateLeft(x, 23);

function compress(state: Int32Array, w: Int32Array): void {
  for (let j = 16; j < 68; j++) {
    w[j] = p1(w[j - 16] ^ w[j - 9] ^ rotateLeft(w[j - 3], 15)) ^ rotateLeft(w[j - 13], 7) ^ w[j - 6];
  }
  let { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h } = state;
  for (let j = 0; j < 64; j++) {
    const early = j < 16;
    const ss1 = rotateLeft((rotateLeft(a, 12) + e + rotateLeft(early ? 0x79cc4519 : 0x7a879d8a, j)) | 0, 7);
    const tt1 = ((early ? a ^ b ^ c : Maj(a, b, c)) + d + (ss1 ^ rotateLeft(a, 12)) + (w[j] ^ w[j + 4])) | 0;
    const tt2 = ((early ? e ^ f ^ g : Chi(e, f, g)) + h + ss1 + w[j]) | 0;
    d = c;
    c = rotateLeft(b, 9);
    b = a;
    a = tt1;
    h = g;
    g = rotateLeft(f, 19);
    f = e;
    e = p0(tt2);
  }
  [a, b, c, d, e, f, g, h].forEach((word, i) => (state[i] ^= word));
}

const DEFINITION: WordHash = {
  initial: [0x7380166f, 0x4914b2b9, 0x172442d7, 0xda8a0600, 0xa96f30bc, 0x163138aa, 0xe38dee4d, 0xb0fb0e4e],
  scheduleLength: 68,
  compress,
};

export const SM3: HashSpec = {
  name: 'sm3',
  aliases: ['RSA-SM3', 'sm3WithRSAEncryption'],
  oid: '1.2.156.10197.1.401',
  size: 32,
  blockSize: 64,
  create: () => createWordHash(DEFINITION),
};
