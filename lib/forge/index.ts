// crypto-anywhere/forge. `require()` and the default import give one object with all the names of api.ts.
import * as api from './api.js';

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

export default { ...api };
