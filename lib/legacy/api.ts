// The names of the legacy entry. As in Node 4, each class is also its own `create…` function.
import type { Certificate as CertificateInstance } from '../node/certificates/spkac.js';
import type * as dh from '../node/public-key/types.js';
import { NODE_4_CIPHERS } from './algorithms/ciphers.js';
import { NODE_4_HASHES } from './algorithms/hashes.js';
import { defineOldCertificate } from './certificate.js';
import { defineOldCipher } from './ciphers.js';
import { defineCreateCredentials, defineCredentials } from './credentials.js';
import { defineOldDiffieHellman, defineOldDiffieHellmanGroup } from './diffie-hellman.js';
import { defineOldHash, defineOldHmac } from './digests.js';
import { curveNames, defineCreateECDH } from './ecdh.js';
import { definePbkdf2, definePbkdf2Sync } from './pbkdf2.js';
import { definePrivateDecrypt, definePrivateEncrypt, definePublicDecrypt, definePublicEncrypt } from './rsa.js';
import { defineOldSign, defineOldVerify } from './signatures.js';
import type * as types from './types.js';

export { bytesToKey } from './ciphers.js';
export { type MigrationKind, type MigrationListener, type MigrationReport, watchMigration } from './migration/watch.js';
export {
  randomBytes,
  randomBytes as prng,
  randomBytes as pseudoRandomBytes,
  randomBytes as rng,
  setEngine,
  toBuf as _toBuf,
} from './platform.js';
export type { CredentialOptions, Data, ECDH, Encoding, Key } from './types.js';

export const Hash = /* @__PURE__ */ defineOldHash();
export type Hash = types.Digest;
export const Hmac = /* @__PURE__ */ defineOldHmac();
export type Hmac = types.Digest;

export const Cipher = /* @__PURE__ */ defineOldCipher<types.PasswordCipherClass<Cipher>>('Cipher');
export type Cipher = types.Encrypting;
export const Cipheriv = /* @__PURE__ */ defineOldCipher<types.IvCipherClass<Cipheriv>>('Cipheriv');
export type Cipheriv = types.Encrypting;
export const Decipher = /* @__PURE__ */ defineOldCipher<types.PasswordCipherClass<Decipher>>('Decipher');
export type Decipher = types.Decrypting;
export const Decipheriv = /* @__PURE__ */ defineOldCipher<types.IvCipherClass<Decipheriv>>('Decipheriv');
export type Decipheriv = types.Decrypting;

export const Sign = /* @__PURE__ */ defineOldSign();
export type Sign = types.Sign;
export const Verify = /* @__PURE__ */ defineOldVerify();
export type Verify = types.Verify;

export const publicEncrypt = /* @__PURE__ */ definePublicEncrypt();
export const publicDecrypt = /* @__PURE__ */ definePublicDecrypt();
export const privateEncrypt = /* @__PURE__ */ definePrivateEncrypt();
export const privateDecrypt = /* @__PURE__ */ definePrivateDecrypt();

export const DiffieHellman = /* @__PURE__ */ defineOldDiffieHellman();
export type DiffieHellman = dh.DiffieHellman;
export const DiffieHellmanGroup = /* @__PURE__ */ defineOldDiffieHellmanGroup();
export type DiffieHellmanGroup = dh.DiffieHellmanGroup;
export const createECDH = /* @__PURE__ */ defineCreateECDH();

export const pbkdf2 = /* @__PURE__ */ definePbkdf2();
export const pbkdf2Sync = /* @__PURE__ */ definePbkdf2Sync();

export const Certificate = /* @__PURE__ */ defineOldCertificate();
export type Certificate = CertificateInstance;

export const Credentials = /* @__PURE__ */ defineCredentials();
export type Credentials = types.Credentials;
export const createCredentials = /* @__PURE__ */ defineCreateCredentials(Credentials);

export const getCiphers = (): string[] => NODE_4_CIPHERS.names();
export const getHashes = (): string[] => NODE_4_HASHES.names();

export {
  Cipher as createCipher,
  Cipheriv as createCipheriv,
  curveNames as getCurves,
  Decipher as createDecipher,
  Decipheriv as createDecipheriv,
  DiffieHellman as createDiffieHellman,
  DiffieHellmanGroup as createDiffieHellmanGroup,
  DiffieHellmanGroup as getDiffieHellman,
  Hash as createHash,
  Hmac as createHmac,
  Sign as createSign,
  Verify as createVerify,
};
