import { wipe } from '../bytes.js';
import type { Curve } from './curve.js';
import { multiplyPoint } from './scalar.js';

/** SEC 1 §3.3.1, without the cofactor, as in OpenSSL. The peer's point comes from `decodePoint` or from a key. */
export function ecdh(curve: Curve, scalar: Uint8Array, peerPoint: Uint8Array): Uint8Array {
  const product = multiplyPoint(curve, scalar, peerPoint);
  const secret = product.slice(1, 1 + curve.fieldSize);
  wipe(product);
  return secret;
}
