// Writes a key in the encoding that `export()` or `generateKeyPair()` was asked for.
import { writeSec1 } from '../../formats/keys/ec.js';
import { writePkcs8, writeSpki } from '../../formats/keys/info.js';
import { writeJwk } from '../../formats/keys/jwk.js';
import { encryptPkcs8 } from '../../formats/keys/key-file.js';
import { writePkcs1Private, writePkcs1Public } from '../../formats/keys/rsa.js';
import { KEY_CODECS } from '../../formats/keys/table.js';
import { encryptDek } from '../../formats/password/dek.js';
import { writePem, type DekInfo } from '../../formats/pem.js';
import { wipe } from '../../primitives/bytes.js';
import { CIPHERS } from '../../primitives/cipher/table.js';
import type { CipherSpec } from '../../primitives/cipher/types.js';
import type { Fault } from '../../primitives/fault.js';
import type * as Keys from '../../primitives/keys.js';
import { findCipher } from '../cipher/lookup.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { codedError, invalidArgValue } from '../support/errors.js';
import { keyTypeOf } from './details.js';
import { incompatibleOptions, openssl, withKeyErrors } from './errors.js';
import type { Half } from './import.js';
import { choice, isGiven, passphraseOf, type Options } from './options.js';
import { writeRawKey } from './raw.js';
import type { JsonWebKey, KeyFormat } from './types.js';

export type ExportedKey = string | Buffer | JsonWebKey;

const LABELS = {
  public: { spki: 'PUBLIC KEY', pkcs1: 'RSA PUBLIC KEY' } as Record<string, string>,
  private: { pkcs8: 'PRIVATE KEY', pkcs1: 'RSA PRIVATE KEY', sec1: 'EC PRIVATE KEY' } as Record<string, string>,
};

/** Checked options. It serves for one key, after which the passphrase is wiped. */
export interface KeyEncoding {
  readonly format: KeyFormat;
  /** The container, or for 'raw-public' the form of the point. */
  readonly type?: string;
  readonly cipher?: CipherSpec;
  readonly passphrase?: Uint8Array;
}

export const cannotEncrypt = (what: unknown): Error => incompatibleOptions(`${what} does not support encryption.`);

function checkType(
  options: Options,
  path: string,
  half: Half,
  format: KeyFormat,
  keyType: unknown,
): string | undefined {
  if (format === 'raw-public') return choice(options, path, 'type', [undefined, 'compressed', 'uncompressed']);
  if (format.startsWith('raw-')) return choice(options, path, 'type', [undefined]);
  const type = choice(options, path, 'type', [...Object.keys(LABELS[half]), ...(format === 'jwk' ? [undefined] : [])]);
  const family = type === 'pkcs1' ? 'rsa' : type === 'sec1' ? 'ec' : keyType;
  if (keyType !== undefined && family !== keyType) {
    throw incompatibleOptions(`${type} can only be used for ${String(family).toUpperCase()} keys.`);
  }
  return type;
}

/** `path` is how messages name `options`. */
export function checkEncoding(options: Options, path: string, half: Half, keyType: string | undefined): KeyEncoding {
  const rawFormats = half === 'public' ? (['raw-public'] as const) : (['raw-private', 'raw-seed'] as const);
  const format = choice(options, path, 'format', ['pem', 'der', 'jwk', ...rawFormats]);
  const type = checkType(options, path, half, format, keyType);
  const { cipher: name, passphrase } = options;
  const hasCipher = isGiven(name);
  if (half === 'public' || (!hasCipher && passphrase === undefined)) return { format, type };
  if (format.startsWith('raw-')) throw cannotEncrypt('raw format');
  if (!hasCipher) throw invalidArgValue(`${path}.cipher`, name, 'is required when a passphrase is specified');
  if (typeof name !== 'string') throw invalidArgValue(`${path}.cipher`, name);
  if (format === 'der' && type !== 'pkcs8') throw cannotEncrypt(type);
  const encoding = { format, type, passphrase: passphraseOf(options, path), cipher: findCipher(CIPHERS, name) };
  if (!encoding.cipher) throw codedError(Error, 'ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher');
  // Node's generateKeyPair would hand the key out unencrypted.
  if (format === 'jwk') throw cannotEncrypt(format);
  return encoding;
}

function writeDer(key: Keys.PublicKey, half: Half, type: string): Uint8Array {
  if (type === 'spki') return writeSpki(key, KEY_CODECS);
  if (type === 'pkcs8') return writePkcs8(key as Keys.PrivateKey, KEY_CODECS);
  if (keyTypeOf(key) !== (type === 'sec1' ? 'ec' : 'rsa')) throw new Error(`Failed to encode ${half} key`);
  if (type === 'sec1') return writeSec1(key as Keys.EcPrivateKey);
  return (half === 'public' ? writePkcs1Public : writePkcs1Private)(key as Keys.RsaPrivateKey);
}

/** What OpenSSL makes of the ciphers whose identifiers it does not hold in the usual way. */
function cipherForPkcs8(cipher: CipherSpec): CipherSpec {
  const { name } = cipher;
  if (name.startsWith('des-ede3-cfb')) throw openssl('068000DE illegal zero content');
  if (name.endsWith('3deswrap')) throw openssl('1C800066 cipher operation failed');
  if (/^sm4-(.cm|xts)/.test(name)) return { ...cipher, oid: undefined };
  // In the place of AES-CFB1 and AES-CFB8 it uses, and names, AES-CFB128.
  return /^aes.*cfb[18]$/.test(name) ? CIPHERS.find(name.slice(0, -1))! : cipher;
}

function encrypt(der: Uint8Array, { type, cipher, passphrase }: KeyEncoding): { data: Uint8Array; dekInfo?: DekInfo } {
  if (!cipher || !passphrase) return { data: der };
  try {
    if (type === 'pkcs8') return { data: encryptPkcs8(der, passphrase, { cipher: cipherForPkcs8(cipher) }) };
    if (!passphrase.length) throw openssl('0480006F read key');
    return encryptDek(der, passphrase, cipher);
  } finally {
    wipe(der, passphrase);
  }
}

function writeFile(key: Keys.PublicKey, half: Half, encoding: KeyEncoding): string | Buffer {
  const type = encoding.type!;
  const { data, dekInfo } = encrypt(writeDer(key, half, type), encoding);
  if (encoding.format === 'der') return adoptAsBuffer(data);
  const pem = writePem((encoding.cipher && !dekInfo ? 'ENCRYPTED ' : '') + LABELS[half][type], data, dekInfo);
  wipe(data);
  return pem;
}

function exportError(fault: Fault, key: Keys.PublicKey, half: Half, { cipher }: KeyEncoding): Error {
  const curveName = key.type === 'ec' && key.curve.name;
  switch (fault.kind) {
    case 'jwk-type':
      return codedError(Error, 'ERR_CRYPTO_JWK_UNSUPPORTED_KEY_TYPE', 'Unsupported JWK Key Type.', fault);
    case 'jwk-curve':
      return curveName
        ? codedError(Error, 'ERR_CRYPTO_JWK_UNSUPPORTED_CURVE', `Unsupported JWK EC curve: ${curveName}.`, fault)
        : codedError(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'Failed to export JWK', fault);
    case 'no-seed':
      return codedError(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'key does not have an available seed', fault);
    case 'unnamed-curve':
      return openssl('1C8000D1 missing OID', fault);
    case 'password-unnamed-cipher':
      return openssl('0680006C cipher has no object identifier', fault);
    case 'password-scheme':
      return openssl(cipher?.mode === 'gcm' ? '0300007A cipher parameter error' : '0300006B unsupported cipher', fault);
    case 'password-dek-cipher':
      return openssl('04800071 unsupported cipher', fault);
    case 'invalid-data-length':
      return openssl('1C8000E6 invalid input length', fault);
    default:
      return new Error(`Failed to encode ${half} key`, { cause: fault });
  }
}

/** For the public half, `key` must hold no secret. */
export function exportKey(key: Keys.PublicKey, half: Half, encoding: KeyEncoding): ExportedKey {
  const { format, type } = encoding;
  function write(): ExportedKey {
    if (format === 'pem' || format === 'der') return writeFile(key, half, encoding);
    return format === 'jwk' ? writeJwk(key) : adoptAsBuffer(writeRawKey(key, format, type as Keys.PointForm));
  }
  return withKeyErrors(write, (fault) => exportError(fault, key, half, encoding));
}
