// OpenSSL's traditional PEM encryption: a DEK-Info header names the cipher and the iv, whose start also salts the key.
import type { CipherSpec } from '../../primitives/cipher/types.js';
import { Fault } from '../../primitives/fault.js';
import { bytesToKey } from '../../primitives/kdf/bytes-to-key.js';
import { randomBytes } from '../../primitives/random.js';
import type { DekInfo } from '../pem.js';
import { decryptKeyed, encryptKeyed, type Ciphers, type Keyed } from './scheme.js';

const SALT_LENGTH = 8;

/** The header has no place for a tag. */
function requireSuitable(cipher: CipherSpec | undefined, name: string): CipherSpec {
  if (cipher && cipher.ivLength >= SALT_LENGTH && !cipher.allowsTagLength) return cipher;
  throw new Fault('password-dek-cipher', `Traditional PEM encryption with ${name.slice(0, 40)} is not supported`);
}

function keyed(cipher: CipherSpec, iv: Uint8Array, password: Uint8Array): Keyed {
  return { cipher, iv, key: bytesToKey(password, cipher.keyLength, 0, iv.subarray(0, SALT_LENGTH)).key };
}

export function decryptDek(info: DekInfo, data: Uint8Array, password: Uint8Array, ciphers: Ciphers): Uint8Array {
  const cipher = requireSuitable(ciphers.find(info.cipherName), info.cipherName);
  if (info.iv.length < cipher.ivLength) throw new Fault('password-dek-iv', 'The iv in the DEK-Info header is damaged');
  return decryptKeyed(keyed(cipher, info.iv.subarray(0, cipher.ivLength), password), data);
}

export function encryptDek(
  plain: Uint8Array,
  password: Uint8Array,
  cipher: CipherSpec,
): { dekInfo: DekInfo; data: Uint8Array } {
  const iv = randomBytes(requireSuitable(cipher, cipher.name).ivLength);
  return { dekInfo: { cipherName: cipher.name, iv }, data: encryptKeyed(keyed(cipher, iv, password), plain) };
}
