import type { HashSpec } from '../../primitives/hash/types.js';
import { type HashTable, invalidDigest, isRetiredHash } from '../hash/lookup.js';
import type { Refusal } from './derivation.js';

/** An unknown name throws at once. A retired one gives undefined, and fails with the derivation. */
export function findDigest(hashes: HashTable, name: string): HashSpec | undefined {
  const hash = hashes.find(name);
  if (!hash && !isRetiredHash(name)) throw invalidDigest(name);
  return hash;
}

/** Why OpenSSL would not derive `length` bytes with the HMAC of this hash. */
export function hmacRefusal(hash: HashSpec | undefined, length: number, xofCode?: string): Refusal | undefined {
  if (!length) return { reason: 'The key length is zero' };
  if (!hash) return { reason: 'The hash is retired', code: 'ERR_OSSL_EVP_UNSUPPORTED' };
  return hash.xof && { reason: 'HMAC needs a fixed-length hash', code: xofCode };
}
