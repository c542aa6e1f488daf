import packed from '../binaries/sha512.js';
import { chainFamily, chainMember } from './chain-family.js';
import { type ChainExports, ChainKernel, type ChainShape } from './chained-hash.js';
import { bigEndian, rootFractions } from './roots.js';

const family = /* @__PURE__ */ chainFamily(packed, () => BigUint64Array.from(rootFractions(3, 80)));

const shape = (size: number, words: bigint[]): ChainShape => ({
  blockSize: 128,
  size,
  initialState: bigEndian(words, 8),
});

/** SHA-512/t starts from the hash of its own name (FIPS 180-4 §5.3.6). */
function truncated(exports: ChainExports, bits: number): ChainShape {
  const masked = rootFractions(2, 8).map((word) => word ^ 0xa5a5a5a5a5a5a5a5n);
  const hash = new ChainKernel(exports, shape(64, masked)).create();
  hash.update(Uint8Array.from(`SHA-512/${bits}`, (character) => character.charCodeAt(0)));
  return { blockSize: 128, size: bits / 8, initialState: hash.digest() };
}

export const sha384Kernel = /* @__PURE__ */ chainMember(family, () => shape(48, rootFractions(2, 16).slice(8)));
export const sha512Kernel = /* @__PURE__ */ chainMember(family, () => shape(64, rootFractions(2, 8)));
export const sha512t224Kernel = /* @__PURE__ */ chainMember(family, (exports) => truncated(exports, 224));
export const sha512t256Kernel = /* @__PURE__ */ chainMember(family, (exports) => truncated(exports, 256));
