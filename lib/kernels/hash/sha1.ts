import packed from '../binaries/sha1.js';
import { chainFamily, chainMember } from './chain-family.js';
import { bigEndian } from './roots.js';

// FIPS 180-4 §4.2.1 and §5.3.1.
const ROUND_CONSTANTS = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6];
const family = /* @__PURE__ */ chainFamily(packed, () =>
  new Uint32Array(80).map((_, i) => ROUND_CONSTANTS[Math.floor(i / 20)]),
);

export const sha1Kernel = /* @__PURE__ */ chainMember(family, () => ({
  blockSize: 64,
  size: 20,
  initialState: bigEndian([0x67452301efcdab8998badcfe10325476c3d2e1f0n], 20),
}));
