// SHA-0 (FIPS 180, withdrawn): SHA-1 without the rotation in its schedule. It is broken, and here for old data only.
import { Chi, Maj } from '@noble/hashes/_md.js';
import { rotateLeft } from '../number/rotate.js';
import { createWordHash, type WordHash } from './merkle-damgard.js';
import type { HashSpec } from './types.js';

const ROUND_CONSTANTS = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6];

function compress(state: Int32Array, w: Int32Array): void {
  let { 0: a, 1: b, 2: c, 3: d, 4: e } = state;
  for (let t = 0; t < 80; t++) {
    if (t >= 16) w[t] = w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16];
    const round = (t / 20) | 0;
    const mixed = round === 0 ? Chi(b, c, d) : round === 2 ? Maj(b, c, d) : b ^ c ^ d;
    const next = (rotateLeft(a, 5) + mixed + e + w[t] + ROUND_CONSTANTS[round]) | 0;
    e = d;
    d = c;
    c = rotateLeft(b, 30);
    b = a;
    a = next;
  }
  [a, b, c, d, e].forEach((word, i) => (state[i] += word));
}

const DEFINITION: WordHash = {
  initial: [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0],
  scheduleLength: 80,
  compress,
};

export const SHA0: HashSpec = {
  name: 'sha',
  aliases: ['RSA-SHA', 'shaWithRSAEncryption'],
  oid: '1.3.14.3.2.18',
  size: 20,
  blockSize: 64,
  create: () => createWordHash(DEFINITION),
};
