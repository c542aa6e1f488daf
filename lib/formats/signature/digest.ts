// Signatures on a digest, by RSA, DSA and elliptic-curve keys.
import { signDsa, verifyDsa } from '../../primitives/dsa.js';
import { ecdsaSign, ecdsaVerify } from '../../primitives/ec/ecdsa.js';
import { Fault } from '../../primitives/fault.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { DsaPublicKey, EcPublicKey, PrivateKey, PublicKey, RsaPublicKey } from '../../primitives/keys.js';
import { byteLength } from '../../primitives/number/bigint.js';
import { signPkcs1, verifyPkcs1 } from '../../primitives/rsa/pkcs1-signature.js';
import { type PssParameters, signPss, verifyPss } from '../../primitives/rsa/pss.js';
import { sm2Sign, sm2Verify } from '../../primitives/sm2.js';
import { digestInfo } from './digest-info.js';
import { derToP1363, p1363ToDer, type SignatureEncoding } from './encoding.js';

export interface DigestOptions {
  /** Makes an RSA signature a PSS one. An 'rsa-pss' key signs in no other way, and only within its restrictions. */
  readonly pss?: Omit<PssParameters, 'hash'>;
  /** For DSA and ECDSA; 'der' by default. */
  readonly encoding?: SignatureEncoding;
}

export const cannotSign = (key: PublicKey): Fault =>
  new Fault('key-cannot-sign', `A key of type ${key.type} has no signatures of this kind`);

/** Bytes of each half of an r ‖ s signature. */
export const halfSize = (key: DsaPublicKey | EcPublicKey): number =>
  key.type === 'ec' ? key.curve.orderSize : byteLength(key.q);

/** Undefined for PKCS #1 v1.5. */
function pssParameters(key: RsaPublicKey, hash: HashSpec, { pss }: DigestOptions): PssParameters | undefined {
  if (!key.pss) return pss || key.type === 'rsa-pss' ? { ...pss, hash } : undefined;
  const { mgf1Hash = key.pss.mgf1Hash, saltLength } = pss ?? key.pss;
  if (hash.name !== key.pss.hash.name || mgf1Hash.name !== key.pss.mgf1Hash.name) {
    throw new Fault('digest-not-allowed', 'The RSA-PSS key is restricted to another digest');
  }
  if (saltLength !== undefined && saltLength < key.pss.saltLength) {
    throw new Fault('pss-salt-too-short', 'The RSA-PSS key asks for a longer salt');
  }
  return { hash, mgf1Hash, saltLength };
}

export function signDigest(
  key: PrivateKey,
  hash: HashSpec,
  hashed: Uint8Array,
  options: DigestOptions = {},
): Uint8Array {
  switch (key.type) {
    case 'rsa':
    case 'rsa-pss': {
      const pss = pssParameters(key, hash, options);
      return pss ? signPss(key, pss, hashed) : signPkcs1(key, digestInfo(hash, hashed));
    }
    case 'dsa':
    case 'ec': {
      const signature = key.type === 'dsa' ? signDsa(key, hashed) : (key.sm2 ? sm2Sign : ecdsaSign)(key, hashed);
      return options.encoding === 'ieee-p1363' ? signature : p1363ToDer(signature);
    }
    default:
      throw cannotSign(key);
  }
}

/** False for any bad signature. Throws where the key and the options do not go together. */
export function verifyDigest(
  key: PublicKey,
  hash: HashSpec,
  hashed: Uint8Array,
  signature: Uint8Array,
  options: DigestOptions = {},
): boolean {
  switch (key.type) {
    case 'rsa':
    case 'rsa-pss': {
      const pss = pssParameters(key, hash, options);
      return pss ? verifyPss(key, pss, hashed, signature) : verifyPkcs1(key, digestInfo(hash, hashed), signature);
    }
    case 'dsa':
    case 'ec': {
      const plain = options.encoding === 'ieee-p1363' ? signature : derToP1363(signature, halfSize(key));
      if (!plain) return false;
      return key.type === 'dsa'
        ? verifyDsa(key, hashed, plain)
        : (key.sm2 ? sm2Verify : ecdsaVerify)(key, hashed, plain);
    }
    default:
      throw cannotSign(key);
  }
}
