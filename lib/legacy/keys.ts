// Reads keys as Node 4 does: from PEM only, and only those of RSA, DSA, Diffie-Hellman and the Weierstrass curves.
import type { DerFault } from '../formats/der-reader.js';
import type { KeyCodecs } from '../formats/keys/codec.js';
import { EC_CODEC } from '../formats/keys/ec.js';
import { DH_CODEC, DSA_CODEC } from '../formats/keys/finite-field.js';
import { type KeyFileOptions, readPrivateKeyPem, readPublicKeyPem } from '../formats/keys/key-file.js';
import { RSA_CODEC } from '../formats/keys/rsa.js';
import { findPemBlocks, missingPem } from '../formats/pem.js';
import { stringToBytes } from '../node/support/encoding.js';
import { isRefusal } from '../node/support/faults.js';
import { fromLatin1, toLatin1, wipe } from '../primitives/bytes.js';
import { Fault } from '../primitives/fault.js';
import type { PrivateKey, PublicKey } from '../primitives/keys.js';
import { isSm2 } from '../primitives/sm2.js';
import { FILE_CIPHERS } from './algorithms/ciphers.js';
import { BAD_DECRYPT, faultError, openssl, type Reasons } from './support/errors.js';
import { requireBuffer } from './support/text.js';

const CODECS: KeyCodecs = [RSA_CODEC, EC_CODEC, DSA_CODEC, DH_CODEC];

const WRONG_TAG = '0D0680A8 ASN1_CHECK_TLEN:wrong tag';
const UNKNOWN_CURVE = '100D5010 ECKEY_PRIV_DECODE:EC lib';

const REASONS: Reasons = {
  'pem-missing': '0906D06C PEM_read_bio:no start line',
  'pem-end-line': '0906D066 PEM_read_bio:bad end line',
  'pem-base64': '0906D064 PEM_read_bio:bad base64 decode',
  'pem-header': '0906B06B PEM_get_EVP_CIPHER_INFO:not proc type',
  'password-wrong': BAD_DECRYPT,
  'password-garbled': WRONG_TAG,
  'password-dek-cipher': '0906B072 PEM_get_EVP_CIPHER_INFO:unsupported encryption',
  'password-scheme': '0607606B PKCS5_v2_PBE_keyivgen:unsupported cipher',
  'unsupported-key': '0609E09C PKEY_SET_TYPE:unsupported algorithm',
  'unknown-curve': UNKNOWN_CURVE,
  'key-mismatch': '0B080074 X509_check_private_key:key values mismatch',
  'key-cannot-sign': '0608D096 EVP_PKEY_sign_init:operation not supported for this keytype',
  der: WRONG_TAG,
};

/** Node 4's error for a key or a certificate that cannot be read from `pem`. */
export function keyError(fault: Fault, pem?: Uint8Array): Error {
  if ((fault as DerFault).flaw === 'missing') return openssl('0D078079 ASN1_ITEM_EX_D2I:field missing', fault);
  if (fault.kind !== 'password-missing') return faultError(REASONS, fault);
  const isTraditional = pem && toLatin1(pem).includes('DEK-Info');
  return openssl(
    `${isTraditional ? '0906A068 PEM_do_header' : '0907B068 PEM_READ_BIO_PRIVATEKEY'}:bad password read`,
    fault,
  );
}

/** PEM is ASCII, so the encoding of a string makes no difference. */
export const pemBytes = (key: unknown): Uint8Array => (typeof key === 'string' ? fromLatin1(key) : requireBuffer(key));

/**
 * In PKCS#12's schemes OpenSSL 1.0 makes a character of each byte of a password, where later versions read UTF-8.
 * So a password that fails is tried once more, as the UTF-8 of those characters.
 */
export function withEitherWidening<Result>(password: Uint8Array, open: (password: Uint8Array) => Result): Result {
  try {
    return open(password);
  } catch (error) {
    const fault = (error as Error).cause ?? error;
    const mayHelp = isRefusal(fault) && /^(password-(wrong|garbled)|pkcs12-mac)$/.test(fault.kind);
    if (!mayHelp || password.every((byte) => byte < 0x80)) throw error;
    const widened = stringToBytes(toLatin1(password), 'utf8');
    try {
      return open(widened);
    } finally {
      wipe(widened);
    }
  }
}

/** A passphrase is UTF-8, unlike every other secret in Node 4. */
function readWith<Key extends PublicKey>(
  read: (pem: Uint8Array, options: KeyFileOptions) => Key,
  pem: Uint8Array,
  passphrase: unknown,
): Key {
  const open = (password?: Uint8Array): Key =>
    read(pem, { codecs: CODECS, ciphers: FILE_CIPHERS, passphrase: password });
  const password = passphrase ? stringToBytes(`${passphrase}`, 'utf8') : undefined;
  try {
    const key = password ? withEitherWidening(password, open) : open();
    if (key.type === 'rsa-pss') throw new Fault('unsupported-key', 'Node 4 has no RSA-PSS keys');
    if (isSm2(key)) throw new Fault('unknown-curve', 'Node 4 has no SM2 keys');
    return key;
  } finally {
    if (password) wipe(password);
  }
}

export const readPrivateKey = (pem: Uint8Array, passphrase: unknown): PrivateKey =>
  readWith(readPrivateKeyPem, pem, passphrase);

/** From a public key, a certificate or a private key. */
export const readAnyKey = (pem: Uint8Array, passphrase: unknown): PublicKey =>
  readWith(readPublicKeyPem, pem, passphrase);

/** From a public key or a certificate. */
export function readPublicKey(pem: Uint8Array): PublicKey {
  const isThere = findPemBlocks(pem).some(({ label }) => /PUBLIC KEY$|CERTIFICATE$/.test(label));
  if (!isThere) throw missingPem(pem, 'a public key or a certificate');
  return readAnyKey(pem, undefined);
}

/** The key argument of `sign` and of RSA's ciphers: PEM, or an object that holds it. */
export function unpackKey(argument: unknown): { pem: Uint8Array; passphrase: unknown; padding: unknown } {
  if (argument == null) throw new TypeError(`Cannot read property 'key' of ${argument}`);
  const { key, passphrase, padding } = argument as Record<string, unknown>;
  return { pem: pemBytes(key || argument), passphrase, padding };
}
