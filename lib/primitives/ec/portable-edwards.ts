import type { EdwardsPoint, EdwardsPointCons } from '@noble/curves/abstract/edwards.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import type { EdwardsEngine } from './eddsa.js';

/** Whether S·B − k·A, as computed, stands for the R of the signature. It may throw for an R that is no point. */
type Acceptance = (computed: EdwardsPoint, commitment: Uint8Array, publicPoint: EdwardsPoint) => boolean;

/** EdDSA's arithmetic on noble. */
export function portableEdwards(Point: EdwardsPointCons, accepts: Acceptance): EdwardsEngine {
  const { BASE, ZERO, Fn } = Point;
  const reduce = (bytes: Uint8Array): bigint => Fn.create(bytesToNumberLE(bytes));
  return {
    multiplyBase(bytes) {
      const scalar = reduce(bytes);
      return (scalar ? BASE.multiply(scalar) : ZERO).toBytes();
    },
    respond: (nonce, challenge, scalar) => Fn.toBytes(Fn.create(reduce(nonce) + reduce(challenge) * reduce(scalar))),
    verify(publicBytes, challenge, signature) {
      try {
        const publicPoint = Point.fromBytes(publicBytes, true);
        const response = BASE.multiplyUnsafe(bytesToNumberLE(signature.subarray(publicBytes.length)));
        const computed = response.subtract(publicPoint.multiplyUnsafe(reduce(challenge)));
        return accepts(computed, signature.subarray(0, publicBytes.length), publicPoint);
      } catch {
        // noble throws for bytes that are no point, and for an S that is not below the order.
        return false;
      }
    },
  };
}
