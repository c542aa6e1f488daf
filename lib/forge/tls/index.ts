import { concat, toLatin1 } from '../../primitives/bytes.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { hmac } from '../../primitives/mac/hmac.js';
import { md5Sha1Prf } from '../../tls/prf.js';
import { macHeader } from '../../tls/record/protection.js';
import { ByteBuffer, type ByteSource, bytesOf } from '../byte-buffer.js';
import { createHandshakes } from './config.js';
import { TlsConnection } from './connection.js';
import { CONSTANTS, fromVersion, type Version } from './constants.js';
import { createSessionCache } from './session-cache.js';
import type { ConnectionOptions } from './types.js';

export interface TlsRecord {
  type: number;
  version: Version;
  length: number;
  fragment: ByteSource;
}

export const tls = {
  ...CONSTANTS,
  createConnection: (options: ConnectionOptions = {}): TlsConnection => new TlsConnection(options),
  createSessionCache,
  createHandshakes,

  /** The PRF of TLS 1.0 and 1.1. */
  prf_tls1(secret: ByteSource, label: ByteSource, seed: ByteSource, length: number): ByteBuffer {
    return new ByteBuffer(md5Sha1Prf(bytesOf(secret), concat(bytesOf(label), bytesOf(seed)), length));
  },

  /** The MAC of a record, whose sequence number is given as two 32-bit words. */
  hmac_sha1(key: ByteSource, [high, low]: readonly number[], { type, version, length, fragment }: TlsRecord): string {
    const header = macHeader(0, type, fromVersion(version), length);
    header.set(new ByteBuffer().putInt32(high).putInt32(low).subarray());
    return toLatin1(hmac(SHA1, bytesOf(key), header, bytesOf(fragment)));
  },
};
