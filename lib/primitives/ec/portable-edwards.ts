import type { EdwardsPointCons } from '@noble/curves/abstract/edwards.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import type { EdwardsEngine } from './eddsa.js';
import { withLateTable } from './base-table.js';
import { unlessRefused } from './refusal.js';

/** EdDSA's arithmetic on noble. A `cofactored` check ignores any difference of small order. */
export function portableEdwards(Point: EdwardsPointCons, { cofactored }: { cofactored: boolean }): EdwardsEngine {
  const { ZERO, Fn } = Point;
  const base = withLateTable(Point.BASE);
  const reduce = (bytes: Uint8Array): bigint => Fn.create(bytesToNumberLE(bytes));
  return {
    multiplyBase(bytes) {
      const scalar = reduce(bytes);
      return (scalar ? base().multiply(scalar) : ZERO).toBytes();
    },
    respond: (nonce, challenge, scalar) => Fn.toBytes(Fn.create(reduce(nonce) + reduce(challenge) * reduce(scalar))),
    verify: (publicBytes, challenge, signature) =>
      // noble refuses bytes that are no point's canonical spelling, and an S that is not below the order.
      unlessRefused(() => {
        const [A, R] = [publicBytes, signature.subarray(0, publicBytes.length)].map((bytes) => Point.fromBytes(bytes));
        const S = bytesToNumberLE(signature.subarray(publicBytes.length));
        const difference = R.add(A.multiplyUnsafe(reduce(challenge))).subtract(base().multiplyUnsafe(S));
        return !A.isSmallOrder() && !R.isSmallOrder() && (cofactored ? difference.isSmallOrder() : difference.is0());
      }) ?? false,
  };
}
