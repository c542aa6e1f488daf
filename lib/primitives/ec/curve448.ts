import { ed448, x448 } from '@noble/curves/ed448.js';
import { digestParts } from '../hash/digest.js';
import { SHAKE256 } from '../hash/sha3.js';
import { once } from '../registry.js';
import { edwardsScheme, type EdwardsScheme } from './eddsa.js';
import { portableEdwards } from './portable-edwards.js';
import { montgomeryScheme, type MontgomeryScheme } from './xdh.js';

export const ED448: EdwardsScheme = /* @__PURE__ */ edwardsScheme({
  type: 'ed448',
  keySize: 57,
  engine: /* @__PURE__ */ once(() => portableEdwards(ed448.Point, { cofactored: true })),
  hash: (...parts) => digestParts(SHAKE256.create(114), parts),
  clamp(scalar) {
    scalar[0] &= 252;
    scalar[55] |= 128;
    scalar[56] = 0;
  },
  label: () => 'SigEd448',
});

export const X448: MontgomeryScheme = /* @__PURE__ */ montgomeryScheme('x448', 56, () => x448);
