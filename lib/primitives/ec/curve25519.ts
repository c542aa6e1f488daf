// noble's own Ed25519 and X25519 are set up on import, so its curves are built here from their parameters, on first use.
import { edwards } from '@noble/curves/abstract/edwards.js';
import { curve25519Kernel } from '#kernels';
import { digest } from '../hash/digest.js';
import { SHA512 } from '../hash/sha2.js';
import { once } from '../once.js';
import { edwardsScheme, type EdwardsScheme } from './eddsa.js';
import { portableEdwards } from './portable-edwards.js';
import { montgomeryScheme, type MontgomeryScheme } from './xdh.js';

const P = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffedn;

/** RFC 8032 §5.1. */
export const edwards25519Points = /* @__PURE__ */ once(() =>
  edwards({
    p: P,
    a: P - 1n,
    d: 0x52036cee2b6ffe738cc740797779e89800700a4d4141d8ab75eb4dca135978a3n,
    n: 0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3edn,
    h: 8n,
    Gx: 0x216936d3cd6e53fec0a4e231fdd6dc5c692cc7609525a7b2c9562d608f25d51an,
    Gy: 0x6666666666666666666666666666666666666666666666666666666666666658n,
  }),
);

const portable = /* @__PURE__ */ once(() => portableEdwards(edwards25519Points(), { cofactored: false }));

function clamp(scalar: Uint8Array): Uint8Array {
  scalar[0] &= 248;
  scalar[31] = (scalar[31] & 127) | 64;
  return scalar;
}

/** With a context that is not empty, Ed25519ctx. */
export const ED25519: EdwardsScheme = /* @__PURE__ */ edwardsScheme({
  type: 'ed25519',
  keySize: 32,
  engine: () => curve25519Kernel() ?? portable(),
  hash: (...parts) => digest(SHA512, ...parts),
  clamp,
  label: (context) => (context.length ? 'SigEd25519 no Ed25519 collisions' : undefined),
});

export const X25519: MontgomeryScheme = /* @__PURE__ */ montgomeryScheme({
  type: 'x25519',
  keySize: 32,
  p: P,
  clamp,
  kernel: curve25519Kernel,
});
