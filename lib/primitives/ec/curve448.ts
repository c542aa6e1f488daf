import { edwards } from '@noble/curves/abstract/edwards.js';
import { Field } from '@noble/curves/abstract/modular.js';
import { digestParts } from '../hash/digest.js';
import { SHAKE256 } from '../hash/sha3.js';
import { once } from '../once.js';
import { edwardsScheme, type EdwardsScheme } from './eddsa.js';
import { portableEdwards } from './portable-edwards.js';
import { montgomeryScheme, type MontgomeryScheme } from './xdh.js';

const P =
  0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffffffffffffffffffffffffffffffffffffffffffffffffffffn;

/** RFC 8032 §5.2. */
const engine = /* @__PURE__ */ once(() => {
  const parameters = {
    p: P,
    a: 1n,
    d: P - 39081n,
    n: 2n ** 446n - 0x8335dc163bb124b65129c96fde933d8d723a70aadc873d6d54a7bb0dn,
    h: 4n,
    Gx: 0x4f1970c66bed0ded221d15a622bf36da9e146570470f1767ea6de324a3d3a46412ae1af72ab66511433b80e18b00938e2626a82bc70cc05en,
    Gy: 0x693f46716eb6bc248876203756c9c7624bea73736ca3984087789c1e05a0c2d73ad3ff1ce67c39c4fdbd132c4ed7c8ad9808795bf230fa14n,
  };
  // Numbers are written in 57 bytes, one more than they need.
  const [Fp, Fn] = [P, parameters.n].map((order) => Field(order, { BITS: 456, isLE: true }));
  return portableEdwards(edwards(parameters, { Fp, Fn }), { cofactored: true });
});

/** Ed448's scalar has a 57th byte, which becomes zero. */
function clamp(scalar: Uint8Array): Uint8Array {
  scalar[0] &= 252;
  scalar[55] |= 128;
  return scalar.fill(0, 56);
}

export const ED448: EdwardsScheme = /* @__PURE__ */ edwardsScheme({
  type: 'ed448',
  keySize: 57,
  engine,
  hash: (...parts) => digestParts(SHAKE256.create(114), parts),
  clamp,
  label: () => 'SigEd448',
});

export const X448: MontgomeryScheme = /* @__PURE__ */ montgomeryScheme({ type: 'x448', keySize: 56, p: P, clamp });
