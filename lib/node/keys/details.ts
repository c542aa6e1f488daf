// A KeyObject's `asymmetricKeyType` and `asymmetricKeyDetails`.
import { CURVES } from '../../primitives/ec/table.js';
import type { PublicKey } from '../../primitives/keys.js';
import { bitLength, bytesToBigInt } from '../../primitives/number/bigint.js';
import type { CryptoKey } from '../../primitives/platform.js';
import type { AsymmetricKeyDetails, KeyType } from './types.js';

/** Node has no name for SM2 keys, nor for the Diffie-Hellman keys of X9.42. */
export function keyTypeOf(key: PublicKey): KeyType | undefined {
  return (key.type === 'ec' && key.sm2) || (key.type === 'dh' && key.q !== undefined) ? undefined : key.type;
}

export function keyDetailsOf(key: PublicKey): AsymmetricKeyDetails {
  if (key.type === 'dsa') return { modulusLength: bitLength(key.p), divisorLength: bitLength(key.q) };
  if (key.type === 'ec') return key.curve.name && !key.sm2 ? { namedCurve: key.curve.name } : {};
  if (!('n' in key)) return {};
  const { n, e, pss } = key;
  return {
    modulusLength: bitLength(n),
    publicExponent: e,
    ...(pss && { hashAlgorithm: pss.hash.name, mgf1HashAlgorithm: pss.mgf1Hash.name, saltLength: pss.saltLength }),
  };
}

export function cryptoKeyTypeOf({ algorithm: { name } }: CryptoKey): KeyType {
  return name.startsWith('RSA') ? 'rsa' : name.startsWith('EC') ? 'ec' : (name.toLowerCase() as KeyType);
}

export function cryptoKeyDetailsOf({ algorithm }: CryptoKey): AsymmetricKeyDetails {
  const { modulusLength, publicExponent, namedCurve } = algorithm as RsaKeyAlgorithm & EcKeyAlgorithm;
  if (modulusLength) return { modulusLength, publicExponent: bytesToBigInt(publicExponent) };
  return namedCurve ? { namedCurve: CURVES.findByJwk(namedCurve)?.name } : {};
}
