import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { curve25519Kernel } from '#kernels';
import { digest } from '../hash/digest.js';
import { SHA512 } from '../hash/sha2.js';
import { once } from '../registry.js';
import { edwardsScheme, type EdwardsScheme } from './eddsa.js';
import { portableEdwards } from './portable-edwards.js';
import { montgomeryScheme, type MontgomeryScheme } from './xdh.js';

const portable = /* @__PURE__ */ once(() => portableEdwards(ed25519.Point, { cofactored: false }));

/** With a context that is not empty, Ed25519ctx. */
export const ED25519: EdwardsScheme = /* @__PURE__ */ edwardsScheme({
  type: 'ed25519',
  keySize: 32,
  engine: () => curve25519Kernel() ?? portable(),
  hash: (...parts) => digest(SHA512, ...parts),
  clamp(scalar) {
    scalar[0] &= 248;
    scalar[31] = (scalar[31] & 127) | 64;
  },
  label: (context) => (context.length ? 'SigEd25519 no Ed25519 collisions' : undefined),
});

export const X25519: MontgomeryScheme = /* @__PURE__ */ montgomeryScheme(
  'x25519',
  32,
  () => curve25519Kernel() ?? x25519,
);
