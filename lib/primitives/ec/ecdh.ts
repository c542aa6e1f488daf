import { wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import type { Curve } from './curve.js';
import { isInSubgroup } from './point.js';
import { multiplyPoint } from './scalar.js';

/**
 * SEC 1 §3.3.1. The peer's point comes from `decodePoint` or from a key. As in OpenSSL the cofactor is not multiplied
 * in; a point outside the generator's subgroup, which would draw out bits of the key, is refused as 'small-order-point'.
 */
export function ecdh(curve: Curve, scalar: Uint8Array, peerPoint: Uint8Array): Uint8Array {
  if (!isInSubgroup(curve, peerPoint)) {
    throw new Fault('small-order-point', "The peer's point is outside the generator's subgroup");
  }
  const product = multiplyPoint(curve, scalar, peerPoint);
  const secret = product.slice(1, 1 + curve.fieldSize);
  wipe(product);
  return secret;
}
