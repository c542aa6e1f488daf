// crypto-browserify offers plain ECDH on edwards25519 and on Curve25519, with big-endian numbers and no clamping.
// Neither is X25519. Both are this one group, whose points Curve25519 spells by their Montgomery u.
import type { EdwardsPoint } from '@noble/curves/abstract/edwards.js';
import { equal } from '../bytes.js';
import { bigIntToBytes, bytesToBigInt } from '../number/bigint.js';
import { once } from '../once.js';
import { curveOf, type Curve, type Group } from './curve.js';
import { edwards25519Points as points } from './curve25519.js';
import { BigIntGroup } from './group.js';
import { unlessRefused } from './refusal.js';

class EdwardsGroup extends BigIntGroup implements Group {
  #lift(point: Uint8Array): EdwardsPoint {
    return points().fromAffine(this.coordinates(point));
  }

  /** From −x² + y² = 1 + dx²y². */
  decompress(x: bigint, yBit: number): Uint8Array | undefined {
    const { Fp } = points();
    const root = unlessRefused(() => Fp.sqrt(Fp.div(1n + x * x, Fp.create(1n - this.curve.domain.b * x * x))));
    // With x = 0 there are only the neutral point, which no key may be, and a point of order two.
    if (root === undefined || !Fp.isValidNot0(x)) return undefined;
    return this.encode({ x, y: Number(root & 1n) === yBit ? root : Fp.neg(root) });
  }

  contains(point: Uint8Array): boolean {
    const { x } = this.coordinates(point);
    return equal(point, this.decompress(x, this.yBit(point)) ?? new Uint8Array(0));
  }

  multiply(scalar: Uint8Array, point?: Uint8Array): Uint8Array {
    return this.encode((point ? this.#lift(point) : points().BASE).multiply(bytesToBigInt(scalar)).toAffine());
  }

  isTorsionFree(point: Uint8Array): boolean {
    return this.#lift(point).isTorsionFree();
  }

  protected combineVarTime(u: bigint, v: bigint, point: Uint8Array): bigint {
    return points().BASE.multiplyUnsafe(u).add(this.#lift(point).multiplyUnsafe(v)).x;
  }
}

const uncompressed = ({ x, y }: EdwardsPoint): Uint8Array => bigIntToBytes((((4n << 256n) | x) << 256n) | y);

/** Its `b` is the Edwards d. */
export const edwards25519 = /* @__PURE__ */ once((): Curve => {
  const { p, a, d, n, h } = points().CURVE();
  const generator = uncompressed(points().BASE);
  return curveOf(EdwardsGroup, { name: 'ed25519' }, { field: p, a, b: d, n, h, generator });
});

/** RFC 7748 §4.1. */
export function toMontgomeryU(point: Uint8Array): bigint {
  const { Fp } = points();
  const y = bytesToBigInt(point.subarray(33));
  return Fp.div(1n + y, Fp.sub(1n, y));
}

/** One of the two points with this u, if they are on the curve and not on its twist. */
export function fromMontgomeryU(u: bigint): Uint8Array | undefined {
  const Point = points();
  return unlessRefused(() => uncompressed(Point.fromBytes(Point.Fp.toBytes(Point.Fp.div(u - 1n, u + 1n)))));
}
