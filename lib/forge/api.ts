/* eslint-disable @typescript-eslint/no-namespace -- code written for forge's typings names types such as `util.ByteBuffer` */
// The names of node-forge. Where we replace part of a namespace we copy it, so node-forge's own is left as it is.
import nodeForge from 'node-forge';
import { ByteBuffer, createBuffer } from './byte-buffer.js';
import type { BlockCipher as OwnBlockCipher } from './block-cipher.js';
import { type CipherName, cipher as ownCipher } from './cipher.js';
import { type Hmac, hmac as ownHmac } from './hmac.js';
import { type DigestName, md as ownMd, type MessageDigest as OwnDigest } from './md.js';
import { pbkdf2 } from './pbkdf2.js';
import type { TlsConnection } from './tls/connection.js';
import { tls as ownTls } from './tls/index.js';
import type { TlsError } from './tls/types.js';

export { md5, sha1, sha256, sha384, sha512 } from './md.js';
export { pem, pkcs7, pki } from './pki.js';
export { random } from './random.js';
export { pbkdf2 };

export const cipher = ownCipher;
export declare namespace cipher {
  type Algorithm = CipherName;
  type BlockCipher = OwnBlockCipher;
}

export const hmac = ownHmac;
export declare namespace hmac {
  type HMAC = Hmac;
}

export const md = ownMd;
export declare namespace md {
  type Algorithm = DigestName;
  type MessageDigest = OwnDigest;
}

export const tls = ownTls;
export declare namespace tls {
  type Connection = TlsConnection;
  type TLSError = TlsError;
}

export const pkcs5 = { pbkdf2 };

const buffers = { ByteBuffer, ByteStringBuffer: ByteBuffer, createBuffer };
export const util: Omit<typeof nodeForge.util, keyof typeof buffers> & typeof buffers = {
  ...nodeForge.util,
  ...buffers,
};
export declare namespace util {
  type ByteBuffer = InstanceType<typeof buffers.ByteBuffer>;
  type ByteStringBuffer = ByteBuffer;
}

// These aliases carry the types within each namespace too.
export import asn1 = nodeForge.asn1;
export import jsbn = nodeForge.jsbn;
export import kem = nodeForge.kem;
export import mgf = nodeForge.mgf;
export import pkcs12 = nodeForge.pkcs12;
export import pss = nodeForge.pss;
export import rc2 = nodeForge.rc2;
export import ssh = nodeForge.ssh;
export import ed25519 = nodeForge.pki.ed25519;

/** Those that node-forge's typings leave out. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no types exist for them
type Untyped = Record<string, any>;
export const { aes, des, log, mgf1, oids, options, pbe, pkcs1, pkcs7asn1, prime, prng, rsa } = nodeForge as Untyped;
