import { bigIntToBytes, bitLength } from '../number/bigint.js';
import { once } from '../once.js';
import type { Named } from '../registry.js';

/**
 * A prime p, for the curve y² = x³ + ax + b; or the exponents of a binary field's reduction polynomial, from its
 * degree down and without the final 0, for the curve y² + xy = x³ + ax² + b.
 */
export type Field = bigint | readonly number[];

/** Domain parameters (SEC 1 §3.1). */
export interface Domain {
  readonly field: Field;
  readonly a: bigint;
  readonly b: bigint;
  /** An encoded point in any form; `basePoint` gives it uncompressed. */
  readonly generator: Uint8Array;
  /** The order of the generator. */
  readonly n: bigint;
  /** The cofactor, or zero where explicit parameters leave it unknown. */
  readonly h: bigint;
  readonly seed?: Uint8Array;
}

/**
 * What both engines do. Points are uncompressed; scalars are big-endian, of the order's size, and in [1, n) unless
 * they stand for a digest. Signatures are r ‖ s. Callers have checked all of that, and that points are on the curve.
 */
export interface CurveEngine {
  /** Whether the coordinates are field elements and satisfy the curve's equation. */
  contains(point: Uint8Array): boolean;
  /** A secret multiple of a point of order n, by default the generator. Undefined is the point at infinity. */
  multiply(scalar: Uint8Array, point?: Uint8Array): Uint8Array | undefined;
  /** Undefined where the nonce gives no signature. */
  sign(secret: Uint8Array, nonce: Uint8Array, digest: Uint8Array): Uint8Array | undefined;
  verify(point: Uint8Array, digest: Uint8Array, signature: Uint8Array): boolean;
}

/** The portable engine, which also does what no kernel needs to. */
export interface Group extends CurveEngine {
  /** The bit that stands for y in the compressed form. */
  yBit(point: Uint8Array): number;
  decompress(x: bigint, yBit: number): Uint8Array | undefined;
  /** Whether n times the point is the point at infinity. */
  isTorsionFree(point: Uint8Array): boolean;
}

export interface CurveLabels {
  /** OpenSSL's short name. Empty for explicit parameters that are no named curve's. */
  readonly name: string;
  readonly oid?: string;
  /** As in FIPS 186, such as 'P-256' or 'K-163'. */
  readonly nist?: string;
  /** The `crv` of a JSON Web Key. */
  readonly jwk?: string;
  readonly kernel?: () => CurveEngine | undefined;
}

export interface Curve extends Named, CurveLabels {
  readonly domain: Domain;
  readonly fieldBits: number;
  /** Bytes of a coordinate, and of a shared secret. */
  readonly fieldSize: number;
  readonly orderBits: number;
  /** Bytes of a scalar, and of each half of a signature. */
  readonly orderSize: number;
  /** n, as a scalar is written. */
  readonly order: Uint8Array;
  group(): Group;
}

export type GroupClass = new (curve: Curve) => Group;

export function curveOf(Arithmetic: GroupClass, { name, oid, nist, jwk, kernel }: CurveLabels, domain: Domain): Curve {
  const fieldBits = typeof domain.field === 'bigint' ? bitLength(domain.field) : domain.field[0];
  const orderBits = bitLength(domain.n);
  const curve: Curve = {
    name,
    aliases: [],
    oid,
    nist,
    jwk,
    kernel,
    domain,
    fieldBits,
    fieldSize: Math.ceil(fieldBits / 8),
    orderBits,
    orderSize: Math.ceil(orderBits / 8),
    order: bigIntToBytes(domain.n),
    group: once(() => new Arithmetic(curve)),
  };
  return curve;
}

export function engineOf(curve: Curve): CurveEngine {
  return curve.kernel?.() ?? curve.group();
}
