// SM2 signatures (GB/T 32918.2), on a digest. A signature is r ‖ s, each of the order's size.
import { concat, wipe } from './bytes.js';
import { engineOf } from './ec/curve.js';
import { basePoint } from './ec/point.js';
import { isScalar, publicPoint } from './ec/scalar.js';
import { Fault } from './fault.js';
import { digest } from './hash/digest.js';
import type { HashSpec } from './hash/types.js';
import type { EcPrivateKey, EcPublicKey, PublicKey } from './keys.js';
import { hedgedNumber } from './nonce.js';
import { bigIntToBytes, bytesToBigInt, randomBelow } from './number/bigint.js';
import { mod, modInverseVarTime } from './number/modular.js';

export const isSm2 = (key: PublicKey): key is EcPublicKey & { sm2: true } => key.type === 'ec' && !!key.sm2;

/** Z of §5.5, for the empty identifier, which is the only one that Node can use. */
export function sm2Identity({ curve, point }: EcPublicKey, hash: HashSpec): Uint8Array {
  const [a, b] = [curve.domain.a, curve.domain.b].map((value) => bigIntToBytes(value, curve.fieldSize));
  return digest(hash, new Uint8Array(2), a, b, basePoint(curve).subarray(1), point.subarray(1));
}

/** §6.1. Secret: the key and the nonce, which a random factor hides from the inversion and the products. */
export function sm2Sign({ curve, point, secret }: EcPrivateKey, hashed: Uint8Array): Uint8Array {
  const { n } = curve.domain;
  const d = bytesToBigInt(secret);
  for (;;) {
    const blind = 1n + randomBelow(n - 1n);
    const blindedKey = (blind * d) % n;
    const inverse = modInverseVarTime(blind + blindedKey, n);
    if (!inverse) throw new Fault('invalid-scalar', 'The private key is out of range for SM2');
    const k = hedgedNumber(n, d, point, hashed);
    const nonce = bigIntToBytes(k, curve.orderSize);
    const r = (bytesToBigInt(hashed) + bytesToBigInt(publicPoint(curve, nonce).subarray(1, 1 + curve.fieldSize))) % n;
    const s = mod(inverse * mod(blind * k - r * blindedKey, n), n);
    wipe(nonce);
    if (r && s && r + s !== n) return concat(bigIntToBytes(r, curve.orderSize), bigIntToBytes(s, curve.orderSize));
  }
}

/**
 * §7.1 asks whether x(s·G + t·P) = r - e, where t = r + s. That is ECDSA's equation for the signature (x, x / t) on
 * the digest s·x / t, with x = r - e, so the curve's ECDSA verifier answers it.
 */
export function sm2Verify({ curve, point }: EcPublicKey, hashed: Uint8Array, signature: Uint8Array): boolean {
  const { n } = curve.domain;
  const halves = [signature.subarray(0, curve.orderSize), signature.subarray(curve.orderSize)];
  if (!halves.every((half) => isScalar(curve, half))) return false;
  const [r, s] = halves.map(bytesToBigInt);
  const x = mod(r - bytesToBigInt(hashed), n);
  const ratio = (x * (modInverseVarTime(r + s, n) ?? 0n)) % n;
  const write = (value: bigint): Uint8Array => bigIntToBytes(value % n, curve.orderSize);
  return ratio > 0n && engineOf(curve).verify(point, write(s * ratio), concat(write(x), write(ratio)));
}
