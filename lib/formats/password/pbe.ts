import type { AlgorithmIdentifier } from '../der-reader.js';
import { keyByPbes1 } from './pbes1.js';
import { decryptPbes2, PBES2 } from './pbes2.js';
import { decryptKeyed, type Ciphers, type Hashes } from './scheme.js';

/**
 * Decrypts under whichever scheme `algorithm` names. A `password` of null is PKCS#12's absent one. Refuses with
 * 'password-wrong', 'password-scheme', 'der' or 'limit'.
 */
export function decryptWithPassword(
  algorithm: AlgorithmIdentifier,
  data: Uint8Array,
  password: Uint8Array | null,
  ciphers: Ciphers,
  hashes?: Hashes,
): Uint8Array {
  if (algorithm.oid !== PBES2) return decryptKeyed(keyByPbes1(algorithm, password, ciphers), data);
  return decryptPbes2(algorithm.parameters, data, password ?? new Uint8Array(0), ciphers, hashes);
}
