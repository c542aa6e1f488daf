// ECDSA on a digest of any length. A signature is r ‖ s, each of the order's size (IEEE 1363).
import { wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import type { HashSpec } from '../hash/types.js';
import type { EcPrivateKey, EcPublicKey } from '../keys.js';
import { hmac } from '../mac/hmac.js';
import { drawBlocks, hedgedBytes } from '../nonce.js';
import { bigIntToBytes, bytesToBigInt } from '../number/bigint.js';
import { engineOf } from './curve.js';
import { isScalar, leftmostBits } from './scalar.js';

/** At least half of all candidates serve on a sound curve, so only unsound explicit parameters get this far. */
const MAX_NONCES = 256;

/** Signs with the first candidate that is in range, which leaves no bias. `draw` gives fresh secret bytes. */
function signWith({ curve, secret }: EcPrivateKey, z: Uint8Array, draw: () => Uint8Array): Uint8Array {
  if (!isScalar(curve, secret)) throw new Fault('invalid-scalar', 'The private key is out of range for the curve');
  // The order of the two Oakley groups is even: they are for key exchange only.
  for (let tries = 0; tries < MAX_NONCES && curve.order[curve.orderSize - 1] & 1; tries++) {
    const candidate = draw();
    const nonce = leftmostBits(curve, candidate);
    const signature = isScalar(curve, nonce) && engineOf(curve).sign(secret, nonce, z);
    wipe(candidate, nonce);
    if (signature) return signature;
  }
  throw new Fault('invalid-curve', 'These curve parameters allow no signature');
}

export function ecdsaSign(key: EcPrivateKey, digest: Uint8Array): Uint8Array {
  const z = leftmostBits(key.curve, digest);
  // The end of the order tells curves apart, and on those of 256 bits leaves the hash at one block.
  return signWith(key, z, () => hedgedBytes(z.length, key.secret, key.curve.order.slice(-8), z));
}

/** With the nonce of RFC 6979 §3.2, from the hash that made the digest. `lowS` takes the lesser of s and n − s. */
export function ecdsaSignDeterministic(
  key: EcPrivateKey,
  digest: Uint8Array,
  { hash, lowS }: { readonly hash: HashSpec; readonly lowS: boolean },
): Uint8Array {
  const { orderSize, domain } = key.curve;
  const z = bigIntToBytes(bytesToBigInt(leftmostBits(key.curve, digest)) % domain.n, orderSize);
  const k = new Uint8Array(hash.size);
  const v = new Uint8Array(hash.size).fill(1);
  const update = (target: Uint8Array, ...suffix: Uint8Array[]): Uint8Array => {
    const mac = hmac(hash, k, v, ...suffix);
    target.set(mac);
    return mac;
  };
  const reseed = (...suffix: Uint8Array[]): void => wipe(update(k, ...suffix), update(v));
  reseed(Uint8Array.of(0), key.secret, z);
  reseed(Uint8Array.of(1), key.secret, z);
  let drawn = 0;
  const signature = signWith(key, z, () => {
    if (drawn++) reseed(Uint8Array.of(0));
    return drawBlocks(orderSize, () => update(v));
  });
  wipe(k, v);
  const s = bytesToBigInt(signature.subarray(orderSize));
  if (lowS && 2n * s > domain.n) signature.set(bigIntToBytes(domain.n - s, orderSize), orderSize);
  return signature;
}

/** Accepts s and n − s alike. False for a signature of the wrong length. */
export function ecdsaVerify({ curve, point }: EcPublicKey, digest: Uint8Array, signature: Uint8Array): boolean {
  return (
    isScalar(curve, signature.subarray(0, curve.orderSize)) &&
    isScalar(curve, signature.subarray(curve.orderSize)) &&
    engineOf(curve).verify(point, leftmostBits(curve, digest), signature)
  );
}
