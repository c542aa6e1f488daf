// Finding a hash by a caller's name for it, with Node's errors.
import type { HashSpec } from '../../primitives/hash/types.js';
import type { Registry } from '../../primitives/registry.js';
import { codedError, type CodedError, opensslError } from '../support/errors.js';

export type HashTable = Omit<Registry<HashSpec>, 'rows'>;

export function unsupportedAlgorithm(): CodedError {
  return opensslError('ERR_OSSL_EVP_UNSUPPORTED', '0308010C', 'digital envelope routines', 'unsupported');
}

/** OpenSSL 3 knows these names but keeps their code in its legacy provider, so they fail unlike unknown names. */
export function isRetiredHash(name: string): boolean {
  return /^((rsa-)?(md4|mdc2)|md4WithRSAEncryption|mdc2WithRSA|whirlpool)$/i.test(name);
}

export function invalidDigest(name: string): CodedError {
  return codedError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', `Invalid digest: ${name}`);
}

export function requireHash(hashes: HashTable, name: string, unknown: (name: string) => Error): HashSpec {
  const spec = hashes.find(name);
  if (!spec) throw isRetiredHash(name) ? unsupportedAlgorithm() : unknown(name);
  return spec;
}
