// A codec is what SPKI and PKCS#8 need to know of one family of keys. Readers take a list of them, so that a bundle
// holds only the families in use.
import { Fault } from '../../primitives/fault.js';
import type { PrivateKey, PublicKey } from '../../primitives/keys.js';
import { bitLength, bytesToBigInt } from '../../primitives/number/bigint.js';
import { DerCursor, type AlgorithmIdentifier } from '../der-reader.js';
import { INTEGER } from '../der-tags.js';
import { withinLimit, type Limit } from '../limits.js';

export interface KeyCodec<Public extends PublicKey = PublicKey, Private extends PrivateKey = PrivateKey> {
  knows(oid: string): boolean;
  holds(key: PublicKey): boolean;
  /** `bytes` is the subjectPublicKey. The key shares no memory with it. */
  readPublic(algorithm: AlgorithmIdentifier, bytes: Uint8Array): Public;
  /** `bytes` is PKCS#8's privateKey. The key shares no memory with it. */
  readPrivate(algorithm: AlgorithmIdentifier, bytes: Uint8Array): Private;
  writeAlgorithm(key: Public): Uint8Array;
  writePublic(key: Public): Uint8Array;
  writePrivate(key: Private): Uint8Array;
  /** OpenSSL's format from before PKCS#8, with its PEM labels. */
  readonly traditional?: { readonly labels: readonly string[]; read(der: Uint8Array): Private };
}

export type KeyCodecs = readonly KeyCodec[];

export const invalidKey = (why: string): Fault => new Fault('invalid-key', why);

/** As OpenSSL reads keys: by the basic rules, and heedless of what follows the first element. */
export const keyCursor = (bytes: Uint8Array): DerCursor => new DerCursor(bytes, 'ber');

/** An INTEGER of a key. Like OpenSSL we take it as unsigned, since some encoders pad it or leave out its sign byte. */
export function keyNumber(cursor: DerCursor, limit: Limit): bigint {
  return boundedNumber(cursor.read(INTEGER), limit);
}

export function boundedNumber(bytes: Uint8Array, limit: Limit): bigint {
  const start = bytes.findIndex((byte) => byte !== 0);
  if (start < 0) return 0n;
  withinLimit(limit, bitLength(BigInt(bytes[start])) + 8 * (bytes.length - start - 1));
  return bytesToBigInt(bytes);
}

export function keyNumbers(cursor: DerCursor, count: number, limit: Limit): bigint[] {
  return Array.from({ length: count }, () => keyNumber(cursor, limit));
}
