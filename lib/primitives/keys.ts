// Asymmetric keys as plain data, shared by the formats, the Node classes, TLS and libp2p. Never changed once built.
// A private key is its public key plus `secret`, so it serves wherever a public key is asked for.
import type { Curve } from './ec/curve.js';
import { basePoint } from './ec/point.js';
import type { HashSpec } from './hash/types.js';
import { toHex } from './radix.js';

/** The limits that an RSASSA-PSS key puts on its own use (RFC 4055 §3.1). */
export interface PssRestrictions {
  readonly hash: HashSpec;
  readonly mgf1Hash: HashSpec;
  readonly saltLength: number;
}

export interface RsaPublicKey {
  readonly type: 'rsa' | 'rsa-pss';
  readonly n: bigint;
  readonly e: bigint;
  readonly pss?: PssRestrictions;
}

/** RFC 8017 §3.2. */
export interface RsaSecret {
  readonly d: bigint;
  readonly p: bigint;
  readonly q: bigint;
  readonly dP: bigint;
  readonly dQ: bigint;
  readonly qInv: bigint;
  readonly otherPrimes?: readonly { readonly r: bigint; readonly d: bigint; readonly t: bigint }[];
}

export interface DsaPublicKey {
  readonly type: 'dsa';
  readonly p: bigint;
  readonly q: bigint;
  readonly g: bigint;
  readonly y: bigint;
}

export interface DhPublicKey {
  readonly type: 'dh';
  readonly p: bigint;
  readonly g: bigint;
  /** The order of `g`, which X9.42 keys carry and PKCS#3 keys do not. */
  readonly q?: bigint;
  /** X9.42's optional cofactor and generation seed, in DER. */
  readonly provenance?: Uint8Array;
  /** PKCS#3's privateValueLength, in bits. */
  readonly privateLength?: number;
  readonly y: bigint;
}

export type PointForm = 'uncompressed' | 'compressed' | 'hybrid';

export interface EcPublicKey {
  readonly type: 'ec';
  readonly curve: Curve;
  /** Uncompressed (SEC 1 §2.3.3), and known to be on the curve. */
  readonly point: Uint8Array;
  /** How the key spelled its point and its curve, so that it is written back alike. */
  readonly pointForm?: PointForm;
  readonly explicitCurve?: { readonly seed?: Uint8Array };
  readonly omitsPoint?: boolean;
  /** OpenSSL takes a key that it reads from a file with the SM2 curve for a key of the SM2 scheme, not of ECDSA. */
  readonly sm2?: boolean;
}

export type OctetKeyType =
  | 'ed25519'
  | 'ed448'
  | 'x25519'
  | 'x448'
  | `ml-dsa-${44 | 65 | 87}`
  | `ml-kem-${512 | 768 | 1024}`
  | `slh-dsa-${'sha2' | 'shake'}-${128 | 192 | 256}${'f' | 's'}`;

/** A key that is a string of bytes, with no parameters. */
export interface OctetPublicKey {
  readonly type: OctetKeyType;
  readonly publicBytes: Uint8Array;
}

export interface OctetSecret {
  /** The private key of RFC 8032 or RFC 7748, the expanded key of FIPS 203 or 204, or the key of FIPS 205. */
  readonly bytes: Uint8Array;
  /** What an ML-KEM or ML-DSA key was expanded from, where known. */
  readonly seed?: Uint8Array;
}

export type RsaPrivateKey = RsaPublicKey & { readonly secret: RsaSecret };
export type DsaPrivateKey = DsaPublicKey & { readonly secret: bigint };
export type DhPrivateKey = DhPublicKey & { readonly secret: bigint };
/** The scalar is big-endian, padded to the size of the curve's order. */
export type EcPrivateKey = EcPublicKey & { readonly secret: Uint8Array };
export type OctetPrivateKey = OctetPublicKey & { readonly secret: OctetSecret };

export type PublicKey = RsaPublicKey | DsaPublicKey | DhPublicKey | EcPublicKey | OctetPublicKey;
export type PrivateKey = RsaPrivateKey | DsaPrivateKey | DhPrivateKey | EcPrivateKey | OctetPrivateKey;

/** The public half alone. */
export function publicKeyOf(key: PublicKey): PublicKey {
  const half: PublicKey & { secret?: unknown } = { ...key };
  delete half.secret;
  return half;
}

function publicIdentity(key: PublicKey): unknown[] {
  if ('n' in key) return [key.type, key.n, key.e];
  if ('y' in key) return [key.type, key.p, key.q, key.g, key.y];
  if ('publicBytes' in key) return [key.type, toHex(key.publicBytes)];
  const { field, a, b, n } = key.curve.domain;
  return [field, a, b, n, toHex(basePoint(key.curve)), toHex(key.point)];
}

/** What OpenSSL compares of two asymmetric keys: the public value and the group, however they were spelled. */
export const samePublicKey = (a: PublicKey, b: PublicKey): boolean =>
  String(publicIdentity(a)) === String(publicIdentity(b));
