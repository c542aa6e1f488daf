// Signatures on a whole message, by a key of any type.
import { Fault } from '../../primitives/fault.js';
import { digest } from '../../primitives/hash/digest.js';
import { SHA256 } from '../../primitives/hash/sha2.js';
import { SM3 } from '../../primitives/hash/sm3.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { OctetPublicKey, PrivateKey, PublicKey } from '../../primitives/keys.js';
import type { OctetScheme } from '../../primitives/octet/scheme.js';
import { schemeOf } from '../../primitives/octet/table.js';
import { isSm2, sm2Identity } from '../../primitives/sm2.js';
import { cannotSign, type DigestOptions, signDigest, verifyDigest } from './digest.js';

export interface MessageOptions extends DigestOptions {
  /** By default SHA-256, SM3 for SM2, or what an RSA-PSS key names. EdDSA, ML-DSA and SLH-DSA take none. */
  readonly hash?: HashSpec;
  /** For EdDSA, ML-DSA and SLH-DSA only. */
  readonly context?: Uint8Array;
}

export function defaultHash(key: PublicKey): HashSpec {
  return isSm2(key) ? SM3 : (key.type === 'rsa-pss' && key.pss?.hash) || SHA256;
}

/** The digest that is signed. SM2 binds the signer's public key into it. */
export function messageDigest(key: PublicKey, hash: HashSpec, message: Uint8Array): Uint8Array {
  return isSm2(key) ? digest(hash, sm2Identity(key, hash), message) : digest(hash, message);
}

function signerOf(key: OctetPublicKey, { hash }: MessageOptions): Required<Pick<OctetScheme, 'sign' | 'verify'>> {
  const { sign, verify } = schemeOf(key);
  if (!sign || !verify) throw cannotSign(key);
  if (hash) throw new Fault('digest-not-wanted', `A key of type ${key.type} signs without a separate digest`);
  return { sign, verify };
}

function hashOf(key: PublicKey, { hash, context }: MessageOptions): HashSpec {
  if (context?.length) throw new Fault('context-not-wanted', `A key of type ${key.type} signs without a context`);
  return hash ?? defaultHash(key);
}

export function signMessage(key: PrivateKey, message: Uint8Array, options: MessageOptions = {}): Uint8Array {
  if ('publicBytes' in key) return signerOf(key, options).sign(key, message, options.context);
  const hash = hashOf(key, options);
  return signDigest(key, hash, messageDigest(key, hash, message), options);
}

/** False for any bad signature. Throws where the key and the options do not go together. */
export function verifyMessage(
  key: PublicKey,
  message: Uint8Array,
  signature: Uint8Array,
  options: MessageOptions = {},
): boolean {
  if ('publicBytes' in key) return signerOf(key, options).verify(key, message, signature, options.context);
  const hash = hashOf(key, options);
  return verifyDigest(key, hash, messageDigest(key, hash, message), signature, options);
}
