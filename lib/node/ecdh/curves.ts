// The curves that `createECDH` knows by name, and how each spells its keys and secrets.
import { wipe } from '../../primitives/bytes.js';
import type { Curve } from '../../primitives/ec/curve.js';
import { ecdh } from '../../primitives/ec/ecdh.js';
import { edwards25519, fromMontgomeryU, toMontgomeryU } from '../../primitives/ec/edwards-group.js';
import { decodePoint, encodePoint, isInSubgroup } from '../../primitives/ec/point.js';
import { multiplyPoint } from '../../primitives/ec/scalar.js';
import { CURVES } from '../../primitives/ec/table.js';
import { Fault } from '../../primitives/fault.js';
import type { PointForm } from '../../primitives/keys.js';
import { bigIntToBytes, bytesToBigInt } from '../../primitives/number/bigint.js';

/** Points are uncompressed. `decode` and `agree` refuse with a Fault. */
export interface Exchange {
  readonly curve: Curve;
  decode(encoded: Uint8Array): Uint8Array;
  encode(point: Uint8Array, form: PointForm): Uint8Array;
  agree(scalar: Uint8Array, peerPoint: Uint8Array): Uint8Array;
}

function sec1Exchange(curve: Curve): Exchange {
  return {
    curve,
    decode: (encoded) => decodePoint(curve, encoded),
    encode: (point, form) => encodePoint(curve, point, form),
    agree: (scalar, peerPoint) => ecdh(curve, scalar, peerPoint),
  };
}

/** crypto-browserify's 'curve25519': a key is a bare u in any form, and a secret drops its leading zeros. */
function montgomeryExchange(curve: Curve): Exchange {
  return {
    curve,
    decode(encoded) {
      const point = fromMontgomeryU(bytesToBigInt(encoded));
      if (point && isInSubgroup(curve, point)) return point;
      throw new Fault('point-not-on-curve', "The point is not in the generator's subgroup");
    },
    encode: (point) => bigIntToBytes(toMontgomeryU(point), curve.fieldSize),
    agree(scalar, peerPoint) {
      const product = multiplyPoint(curve, scalar, peerPoint);
      const secret = bigIntToBytes(toMontgomeryU(product));
      wipe(product);
      return secret;
    },
  };
}

/** By a name of `getCurves()`, or by one that crypto-browserify has beside them. */
export function findExchange(name: string): Exchange | undefined {
  if (name === 'ed25519') return sec1Exchange(edwards25519());
  if (name === 'curve25519') return montgomeryExchange(edwards25519());
  const [, short, long] = /^p(\d+)$|^secp(\d+)r1$/.exec(name) ?? [];
  const curve = CURVES.find(name) ?? CURVES.findByNist(`P-${short ?? long}`);
  return curve && sec1Exchange(curve);
}
