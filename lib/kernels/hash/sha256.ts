import packed from '../binaries/sha256.js';
import { chainFamily, chainMember } from './chain-family.js';
import { bigEndian, rootFractions } from './roots.js';

const family = /* @__PURE__ */ chainFamily(packed, () =>
  Uint32Array.from(rootFractions(3, 64), (word) => Number(word >> 32n)),
);

export const sha224Kernel = /* @__PURE__ */ chainMember(family, () => ({
  blockSize: 64,
  size: 28,
  initialState: bigEndian(rootFractions(2, 16).slice(8), 4),
}));

export const sha256Kernel = /* @__PURE__ */ chainMember(family, () => ({
  blockSize: 64,
  size: 32,
  initialState: bigEndian(
    rootFractions(2, 8).map((word) => word >> 32n),
    4,
  ),
}));
