// The old schemes, in which one identifier fixes hash and cipher: PBES1 (RFC 8018 §6.1) and PKCS#12's (RFC 7292 §C).
import { wipe } from '../../primitives/bytes.js';
import { MD5 } from '../../primitives/hash/md5.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { AlgorithmIdentifier } from '../der-reader.js';
import { bmpPassword, iteratedDigest, PKCS12_IV, PKCS12_KEY, pkcs12Kdf } from './pkcs12-kdf.js';
import { readRounds, unsupportedScheme, type Ciphers, type Keyed } from './scheme.js';

/** A row with a hash is of PBES1; PKCS#12's all use SHA-1. */
const SCHEMES: Record<string, readonly [cipher: string, hash?: HashSpec] | undefined> = {
  '1.2.840.113549.1.5.3': ['des-cbc', MD5],
  '1.2.840.113549.1.5.6': ['rc2-64-cbc', MD5],
  '1.2.840.113549.1.5.10': ['des-cbc', SHA1],
  '1.2.840.113549.1.5.11': ['rc2-64-cbc', SHA1],
  '1.2.840.113549.1.12.1.1': ['rc4'],
  '1.2.840.113549.1.12.1.2': ['rc4-40'],
  '1.2.840.113549.1.12.1.3': ['des-ede3-cbc'],
  '1.2.840.113549.1.12.1.4': ['des-ede-cbc'],
  '1.2.840.113549.1.12.1.5': ['rc2-cbc'],
  '1.2.840.113549.1.12.1.6': ['rc2-40-cbc'],
};

/** A `password` of null is PKCS#12's absent one, which differs from the empty one. */
export function keyByPbes1(
  { oid, parameters }: AlgorithmIdentifier,
  password: Uint8Array | null,
  ciphers: Ciphers,
): Keyed {
  const [name, hash] = SCHEMES[oid] ?? [];
  const cipher = name && ciphers.find(name);
  if (!cipher) throw name ? unsupportedScheme(name, 'cipher') : unsupportedScheme(oid);
  const fields = parameters.enter();
  const [salt, rounds] = [fields.octets(), readRounds(fields)];
  if (hash) {
    const derived = iteratedDigest(hash, rounds, password ?? new Uint8Array(0), salt);
    return { cipher, key: derived.subarray(0, 8), iv: derived.subarray(8, 16) };
  }
  const bmp = password ? bmpPassword(password) : new Uint8Array(0);
  const key = pkcs12Kdf(SHA1, bmp, salt, rounds, PKCS12_KEY, cipher.keyLength);
  const iv = pkcs12Kdf(SHA1, bmp, salt, rounds, PKCS12_IV, cipher.ivLength);
  wipe(bmp);
  return { cipher, key, iv };
}
