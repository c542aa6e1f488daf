import { SHA1 } from '../primitives/hash/sha1.js';
import { SHA256, SHA384 } from '../primitives/hash/sha2.js';
import type { HashSpec } from '../primitives/hash/types.js';
import { TLS_1_2, TLS_1_3 } from './protocol.js';

/** In TLS 1.3 a suite does not settle the key exchange. */
export type KeyExchange = 'any' | 'ECDHE_ECDSA' | 'ECDHE_RSA' | 'RSA';

export const BULK_CIPHERS = {
  AES_128_GCM: { keySize: 16, mode: 'gcm' },
  AES_256_GCM: { keySize: 32, mode: 'gcm' },
  CHACHA20_POLY1305: { keySize: 32, mode: 'chacha' },
  AES_128_CBC: { keySize: 16, mode: 'cbc' },
  AES_256_CBC: { keySize: 32, mode: 'cbc' },
  '3DES_EDE_CBC': { keySize: 24, mode: 'cbc' },
} as const;

const HASHES = { SHA: SHA1, SHA256, SHA384 };

const ROWS = [
  // RFC 8446 §B.4. ChaCha20 leads, as neither engine has AES instructions.
  [0x1303, 'any', 'CHACHA20_POLY1305', 'SHA256'],
  [0x1301, 'any', 'AES_128_GCM', 'SHA256'],
  [0x1302, 'any', 'AES_256_GCM', 'SHA384'],
  // RFC 7905 and RFC 5289.
  [0xcca9, 'ECDHE_ECDSA', 'CHACHA20_POLY1305', 'SHA256'],
  [0xcca8, 'ECDHE_RSA', 'CHACHA20_POLY1305', 'SHA256'],
  [0xc02b, 'ECDHE_ECDSA', 'AES_128_GCM', 'SHA256'],
  [0xc02f, 'ECDHE_RSA', 'AES_128_GCM', 'SHA256'],
  [0xc02c, 'ECDHE_ECDSA', 'AES_256_GCM', 'SHA384'],
  [0xc030, 'ECDHE_RSA', 'AES_256_GCM', 'SHA384'],
  [0xc023, 'ECDHE_ECDSA', 'AES_128_CBC', 'SHA256'],
  [0xc027, 'ECDHE_RSA', 'AES_128_CBC', 'SHA256'],
  [0xc024, 'ECDHE_ECDSA', 'AES_256_CBC', 'SHA384'],
  [0xc028, 'ECDHE_RSA', 'AES_256_CBC', 'SHA384'],
  // RFC 8422.
  [0xc009, 'ECDHE_ECDSA', 'AES_128_CBC', 'SHA'],
  [0xc013, 'ECDHE_RSA', 'AES_128_CBC', 'SHA'],
  [0xc00a, 'ECDHE_ECDSA', 'AES_256_CBC', 'SHA'],
  [0xc014, 'ECDHE_RSA', 'AES_256_CBC', 'SHA'],
  // RFC 5288 and RFC 5246.
  [0x009c, 'RSA', 'AES_128_GCM', 'SHA256'],
  [0x009d, 'RSA', 'AES_256_GCM', 'SHA384'],
  [0x003c, 'RSA', 'AES_128_CBC', 'SHA256'],
  [0x003d, 'RSA', 'AES_256_CBC', 'SHA256'],
  [0x002f, 'RSA', 'AES_128_CBC', 'SHA'],
  [0x0035, 'RSA', 'AES_256_CBC', 'SHA'],
  [0x000a, 'RSA', '3DES_EDE_CBC', 'SHA'],
] as const;

type NameOf<Row> = Row extends readonly [
  number,
  infer Exchange extends string,
  infer Cipher extends string,
  infer Hash extends string,
]
  ? `TLS_${Exchange extends 'any' ? '' : `${Exchange}_WITH_`}${Cipher}_${Hash}`
  : never;

export type SuiteName = NameOf<(typeof ROWS)[number]>;

export interface Suite {
  readonly id: number;
  readonly name: SuiteName;
  readonly keyExchange: KeyExchange;
  readonly cipher: keyof typeof BULK_CIPHERS;
  /** The hash of the records' HMAC; none for an AEAD. */
  readonly mac?: HashSpec;
  /** The hash of the key schedule and the transcript, from TLS 1.2 on. */
  readonly hash: HashSpec;
}

/** Every suite, the preferred first. */
export const SUITES: readonly Suite[] = /* @__PURE__ */ ROWS.map(([id, keyExchange, cipher, hash]) => ({
  id,
  name: `TLS_${keyExchange === 'any' ? '' : `${keyExchange}_WITH_`}${cipher}_${hash}` as SuiteName,
  keyExchange,
  cipher,
  mac: BULK_CIPHERS[cipher].mode === 'cbc' ? HASHES[hash] : undefined,
  hash: hash === 'SHA384' ? SHA384 : SHA256,
}));

/** With forward secrecy and an AEAD. Other suites are used only when the caller names them. */
export const isModern = (suite: Suite): boolean => suite.keyExchange !== 'RSA' && !suite.mac;

export function fitsVersion(suite: Suite, version: number): boolean {
  if (suite.keyExchange === 'any') return version === TLS_1_3;
  return version === TLS_1_2 || (version < TLS_1_2 && suite.mac === SHA1);
}
