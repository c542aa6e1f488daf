// The tables of `forge.tls`, and the way from their entries to the engine's.
import { ALERT, ALERT_LEVEL } from '../../tls/alert.js';
import { HEARTBEAT } from '../../tls/heartbeat.js';
import { CONTENT, MAX_FRAGMENT, MESSAGE, TLS_1_0, TLS_1_1, TLS_1_2, TLS_1_3 } from '../../tls/protocol.js';
import { type Suite, type SuiteName, SUITES } from '../../tls/suites.js';

export interface Version {
  major: number;
  minor: number;
}

export const toVersion = (code: number): Version => ({ major: code >> 8, minor: code & 255 });
export const fromVersion = (version: Version): number => 256 * version?.major + version?.minor;

/** The suite's two bytes, with its description as properties. */
export type CipherSuite = readonly [number, number] & {
  readonly id: readonly [number, number];
  readonly name: SuiteName;
  readonly keyExchange: Suite['keyExchange'];
  readonly cipher: Suite['cipher'];
  /** The hash of the records' HMAC, such as 'SHA1', or 'AEAD'. */
  readonly mac: string;
  readonly aead: boolean;
};

function describe({ id, name, keyExchange, cipher, mac }: Suite): CipherSuite {
  const bytes = [id >> 8, id & 255];
  const fields = { id: [...bytes], name, keyExchange, cipher, mac: mac?.name.toUpperCase() ?? 'AEAD', aead: !mac };
  // Not enumerable, so that the suite compares equal to a plain array.
  for (const [key, value] of Object.entries(fields)) Object.defineProperty(bytes, key, { value });
  return bytes as unknown as CipherSuite;
}

export const CipherSuites = Object.fromEntries(SUITES.map((suite) => [suite.name, describe(suite)])) as Record<
  SuiteName,
  CipherSuite
>;

export const CONSTANTS = {
  Versions: {
    TLS_1_0: toVersion(TLS_1_0),
    TLS_1_1: toVersion(TLS_1_1),
    TLS_1_2: toVersion(TLS_1_2),
    TLS_1_3: toVersion(TLS_1_3),
  },
  SupportedVersions: [TLS_1_3, TLS_1_2, TLS_1_1, TLS_1_0].map(toVersion),
  Version: toVersion(TLS_1_3),
  CipherSuites,
  MaxFragment: MAX_FRAGMENT,
  // Copies, so that no caller can change the engine's own.
  ContentType: { ...CONTENT },
  HandshakeType: { ...MESSAGE },
  HeartbeatMessageType: { ...HEARTBEAT },
  Alert: { Level: { ...ALERT_LEVEL }, Description: { ...ALERT } },
  ConnectionEnd: { server: 0, client: 1 } as const,
  CompressionMethod: { none: 0, deflate: 1 } as const,
  PRFAlgorithm: { tls_prf_sha256: 0 } as const,
  BulkCipherAlgorithm: { none: null, rc4: 0, des3: 1, aes: 2 } as const,
  CipherType: { stream: 0, block: 1, aead: 2 } as const,
  MACAlgorithm: { none: null, hmac_md5: 0, hmac_sha1: 1, hmac_sha256: 2, hmac_sha384: 3, hmac_sha512: 4 } as const,
};
