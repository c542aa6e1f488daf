import packed from '../binaries/md5.js';
import { chainFamily, chainMember } from './chain-family.js';
import { bigEndian } from './roots.js';

// RFC 1321 §3.4 and §3.3.
const family = /* @__PURE__ */ chainFamily(packed, () =>
  new Uint32Array(64).map((_, i) => 2 ** 32 * Math.abs(Math.sin(i + 1))),
);

export const md5Kernel = /* @__PURE__ */ chainMember(family, () => ({
  blockSize: 64,
  size: 16,
  initialState: bigEndian([0x0123456789abcdeffedcba9876543210n], 16),
  littleEndian: true,
}));
