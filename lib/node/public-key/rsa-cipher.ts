// publicEncrypt(), privateDecrypt(), privateEncrypt() and publicDecrypt().
import { signDigest } from '../../formats/signature/digest.js';
import type { Fault } from '../../primitives/fault.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { PrivateKey, PublicKey, RsaPrivateKey, RsaPublicKey } from '../../primitives/keys.js';
import { blockSize, rsaPrivate, rsaPublic } from '../../primitives/rsa/core.js';
import { decryptOaep, encryptOaep } from '../../primitives/rsa/oaep.js';
import { decryptPkcs1, decryptPkcs1OrThrow, encryptPkcs1 } from '../../primitives/rsa/pkcs1-encryption.js';
import { PKCS1_OVERHEAD, recoverPkcs1, signPkcs1 } from '../../primitives/rsa/pkcs1-signature.js';
import { isSm2 } from '../../primitives/sm2.js';
import type { HashTable } from '../hash/lookup.js';
import { preparePrivateKey, preparePublicKey } from '../keys/arguments.js';
import { openssl } from '../keys/errors.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { codedError } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { sourceBytes } from '../support/input.js';
import { requireString } from '../support/validate.js';
import { refusal, toNodeError, unexplained } from './errors.js';
import * as paddings from './paddings.js';
import type { KeyArgument } from './signature-options.js';
import { chooseScheme, isRsa, lacksSize } from './signature-scheme.js';
import type { PrivateCipherFunction, PublicCipherFunction } from './types.js';

interface CipherOptions {
  readonly padding?: number;
  readonly oaepHash?: HashSpec;
  readonly mgf1Hash?: HashSpec;
  readonly label?: Uint8Array;
}

function findHash(hashes: HashTable, name: string | undefined): HashSpec | undefined {
  const hash = name === undefined ? undefined : hashes.find(name);
  if (name !== undefined && !hash) throw codedError(Error, 'ERR_OSSL_EVP_INVALID_DIGEST', 'Invalid digest used');
  return hash;
}

/** Checks the arguments in Node's order, and runs `operation` on them. */
function cipherFunction<Key>(
  hashes: HashTable,
  prepareKey: (key: unknown) => () => Key,
  operation: (key: Key, data: Uint8Array, options: CipherOptions) => Uint8Array,
): (key: unknown, buffer: unknown) => Buffer {
  return (argument, buffer) => {
    const readKey = prepareKey(argument);
    const given = argument as KeyArgument;
    const [oaepName, mgf1Name] = ['oaepHash', 'mgf1Hash'].map((name) =>
      given[name] === undefined ? undefined : requireString(given[name], `key.${name}`),
    );
    const { oaepLabel, encoding } = given;
    const label = oaepLabel === undefined ? undefined : sourceBytes(oaepLabel, 'key.oaepLabel', encoding);
    const data = sourceBytes(buffer, 'buffer', encoding);
    const key = readKey();
    const padding = given.padding ? Number(given.padding) >>> 0 : undefined;
    const options = { padding, oaepHash: findHash(hashes, oaepName), mgf1Hash: findHash(hashes, mgf1Name), label };
    return adoptAsBuffer(translating(toNodeError, () => operation(key, data, options)));
  };
}

/** Here Node also reads a public key or a certificate, and misses the private part only when it is needed. */
function prepareSecret(key: unknown): () => PrivateKey {
  const read = preparePrivateKey(key, 'privateKey');
  return () => {
    try {
      return read();
    } catch (error) {
      const { cause } = error as { cause?: Fault };
      if (cause?.kind !== 'pem-missing' && cause?.kind !== 'public-key') throw error;
      preparePublicKey(key)(); // If that cannot be read either, its error is Node's.
      throw openssl('020000B3 missing private key', cause);
    }
  };
}

function wholeBlock(key: RsaPublicKey, data: Uint8Array): Uint8Array {
  const excess = data.length - blockSize(key);
  if (excess) throw refusal(excess > 0 ? 'rsa-data-too-large' : 'rsa-data-too-small');
  return data;
}

function checkEncryption(key: PublicKey, { padding }: CipherOptions): asserts key is RsaPublicKey {
  if (isSm2(key)) throw unexplained('Node cannot encrypt with an SM2 key');
  if (key.type !== 'rsa') throw refusal(key.type === 'rsa-pss' ? 'pss-key-cannot-encrypt' : 'key-cannot-encrypt');
  if (padding === paddings.PSS_PADDING) throw unexplained('PSS is a padding for signatures');
}

function encrypt(key: PublicKey, data: Uint8Array, options: CipherOptions): Uint8Array {
  checkEncryption(key, options);
  const { padding = paddings.OAEP_PADDING, oaepHash: hash = SHA1, mgf1Hash = hash, label } = options;
  if (padding === paddings.PKCS1_PADDING) return encryptPkcs1(key, data);
  if (padding === paddings.NO_PADDING) return rsaPublic(key, wholeBlock(key, data));
  if (padding !== paddings.OAEP_PADDING) throw refusal('padding-unknown');
  if (lacksSize(hash)) throw refusal('oaep-hash-without-size');
  if (lacksSize(mgf1Hash)) throw refusal('mgf1-hash-without-size');
  return encryptOaep(key, { hash, mgf1Hash, label }, data);
}

function decrypt(key: PrivateKey, data: Uint8Array, options: CipherOptions): Uint8Array {
  checkEncryption(key, options);
  const { padding = paddings.OAEP_PADDING, oaepHash: hash = SHA1, mgf1Hash = hash, label } = options;
  if (padding === paddings.TLS_PADDING) throw refusal('padding-for-tls');
  if (!data.length) throw refusal('rsa-block-empty');
  if (padding === paddings.PKCS1_PADDING) return decryptPkcs1(key, data);
  if (padding === paddings.PKCS1_PADDING_WITHOUT_IMPLICIT_REJECTION) return decryptPkcs1OrThrow(key, data);
  if (padding === paddings.NO_PADDING) return rsaPrivate(key, data);
  if (padding !== paddings.OAEP_PADDING) {
    rsaPublic(key, data); // A ciphertext out of range is reported first.
    throw refusal('padding-unknown');
  }
  if (lacksSize(hash) || lacksSize(mgf1Hash)) throw unexplained('OAEP needs a digest of fixed size');
  return decryptOaep(key, { hash, mgf1Hash, label }, data);
}

/** The padding of the two functions that are signatures underneath, which OAEP's options do not apply to. */
function signaturePadding(key: RsaPublicKey, options: CipherOptions, allowed: readonly number[]): number {
  const padding = options.padding ?? paddings.PKCS1_PADDING;
  const isPss = padding === paddings.PSS_PADDING;
  if (key.type === 'rsa' && padding === paddings.X931_PADDING) throw refusal('x931-digest');
  if (!allowed.includes(padding) || (key.type === 'rsa-pss' && !isPss)) throw refusal('padding-unsupported');
  if (options.oaepHash) throw refusal('oaep-hash-not-wanted');
  if (options.mgf1Hash && !isPss) throw refusal('mgf1-hash-not-wanted');
  if (options.label?.length) throw refusal('oaep-label-not-wanted');
  return padding;
}

const neverSigns = (key: PublicKey): boolean => /^(dh|x|ml-kem)/.test(key.type);

/** With PSS the data stands for a digest: SHA-1's, unless the key names another. */
function signAsDigest(key: RsaPrivateKey, data: Uint8Array, { padding, mgf1Hash }: CipherOptions): Uint8Array {
  const hash = key.pss?.hash ?? SHA1;
  if (data.length !== hash.size) throw refusal('digest-length');
  const { pss } = chooseScheme(key, { hash, name: '' }, { padding, encoding: 'der' }, true);
  return signDigest(key, hash, data, { pss: { ...pss, mgf1Hash } });
}

function signRaw(key: PrivateKey, data: Uint8Array, options: CipherOptions): Uint8Array {
  if (neverSigns(key)) throw refusal('key-cannot-sign');
  if (/-dsa-/.test(key.type)) throw refusal('key-cannot-recover');
  if (!isRsa(key)) throw unexplained('Only RSA keys have a padding');
  const padding = signaturePadding(key, options, [paddings.PKCS1_PADDING, paddings.NO_PADDING, paddings.PSS_PADDING]);
  if (padding === paddings.PSS_PADDING) return signAsDigest(key, data, options);
  if (padding === paddings.NO_PADDING) return rsaPrivate(key, wholeBlock(key, data));
  if (data.length > blockSize(key) - PKCS1_OVERHEAD) throw refusal('rsa-data-too-large');
  return signPkcs1(key, data);
}

function recover(key: PublicKey, data: Uint8Array, options: CipherOptions): Uint8Array {
  if (neverSigns(key)) throw refusal('key-cannot-sign');
  if (key.type !== 'rsa') throw refusal(key.type === 'rsa-pss' ? 'pss-key-cannot-encrypt' : 'key-cannot-recover');
  const padding = signaturePadding(key, options, [paddings.PKCS1_PADDING, paddings.NO_PADDING]);
  return padding === paddings.NO_PADDING ? rsaPublic(key, data) : recoverPkcs1(key, data);
}

export const definePublicEncrypt = (hashes: HashTable): PublicCipherFunction =>
  cipherFunction(hashes, preparePublicKey, encrypt);

export const definePrivateDecrypt = (hashes: HashTable): PrivateCipherFunction =>
  cipherFunction(hashes, prepareSecret, decrypt);

export const definePrivateEncrypt = (hashes: HashTable): PrivateCipherFunction =>
  cipherFunction(hashes, prepareSecret, signRaw);

export const definePublicDecrypt = (hashes: HashTable): PublicCipherFunction =>
  cipherFunction(hashes, preparePublicKey, recover);
