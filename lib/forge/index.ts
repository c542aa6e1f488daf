// crypto-anywhere/forge. `require()` and the default import give one object with all the names of api.ts.
import * as api from './api.js';
import type { asn1, cipher, hmac, jsbn, md, pem, pkcs7, pkcs12, pki, tls, util } from './api.js';

export * from './api.js';
export type { BlockCipher } from './block-cipher.js';
export type { ByteBuffer, ByteSource } from './byte-buffer.js';
export type { Encoding } from './encoding.js';
export type { Hmac } from './hmac.js';
export type { MessageDigest } from './md.js';
export type { TlsConnection } from './tls/connection.js';
export type { CipherSuite, Version } from './tls/constants.js';
export type { CachedSession, SessionCache } from './tls/session-cache.js';
export type * from './tls/types.js';

const forge = { ...api };
// eslint-disable-next-line @typescript-eslint/no-namespace -- for types such as `forge.pki.Certificate`
declare namespace forge {
  export type { asn1, cipher, hmac, jsbn, md, pem, pkcs7, pkcs12, pki, tls, util };
}
export default forge;
