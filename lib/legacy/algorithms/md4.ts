// MD4 (RFC 1320). It is broken, and here for old data only.
import { Chi, Maj } from '@noble/hashes/_md.js';
import { createWordHash, type WordHash } from '../../primitives/hash/merkle-damgard.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { rotateLeft } from '../../primitives/number/rotate.js';

const SHIFTS = [3, 7, 11, 19, 3, 5, 9, 13, 3, 9, 11, 15];
const THIRD_ROUND_ORDER = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];

function compress(state: Int32Array, words: Int32Array): void {
  let { 0: a, 1: b, 2: c, 3: d } = state;
  for (let step = 0; step < 48; step++) {
    const round = step >> 4;
    const i = step & 15;
    let sum = a;
    if (round === 0) sum += Chi(b, c, d) + words[i];
    else if (round === 1) sum += Maj(b, c, d) + words[4 * (i & 3) + (i >> 2)] + 0x5a827999;
    else sum += (b ^ c ^ d) + words[THIRD_ROUND_ORDER[i]] + 0x6ed9eba1;
    a = d;
    d = c;
    c = b;
    b = rotateLeft(sum | 0, SHIFTS[4 * round + (i & 3)]);
  }
  [a, b, c, d].forEach((word, i) => (state[i] += word));
}

const DEFINITION: WordHash = {
  initial: [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476],
  littleEndian: true,
  scheduleLength: 16,
  compress,
};

export const MD4: HashSpec = {
  name: 'md4',
  aliases: ['RSA-MD4', 'md4WithRSAEncryption'],
  oid: '1.2.840.113549.2.4',
  size: 16,
  blockSize: 64,
  create: () => createWordHash(DEFINITION),
};
