import { equal } from '../bytes.js';
import { Fault } from '../fault.js';
import { bitLength } from '../number/bigint.js';
import { once } from '../once.js';
import { BinaryGroup } from './binary-group.js';
import { P256, P384, P521, SECP256K1 } from './common-curves.js';
import { curveOf, type Curve, type Domain, type Field } from './curve.js';
import { basePoint } from './point.js';
import { PrimeGroup } from './prime-group.js';
import { rareCurves } from './rare-curves.js';

/** OpenSSL's limit. */
const MAX_FIELD_BITS = 661;

const COMMON = [P256, P384, P521, SECP256K1];
const rows = /* @__PURE__ */ once((): readonly Curve[] => [...COMMON, ...rareCurves()]);

/** Unlike the names of other algorithms, those of curves are case-sensitive in OpenSSL. */
function findBy(label: 'name' | 'oid' | 'nist', value: string): Curve | undefined {
  const matches = (curve: Curve): boolean => curve[label] === value;
  // Most programs never make the rare ones be read.
  return COMMON.find(matches) ?? rows().find(matches);
}

/** Every named curve. */
export const CURVES = {
  rows,
  names: (): string[] =>
    rows()
      .map((curve) => curve.name)
      .sort(),
  find: (name: string): Curve | undefined => findBy('name', name),
  findByNist: (name: string): Curve | undefined => (name[1] === '-' ? findBy('nist', name) : undefined),
  findByJwk: (name: string): Curve | undefined => COMMON.find((curve) => curve.jwk === name),
  findByOid: (oid: string): Curve | undefined => findBy('oid', oid),
};

/** The number of elements, if the field is usable. As in OpenSSL, p is not tested for primality. */
function sizeOf(field: Field): bigint | undefined {
  if (typeof field === 'bigint') {
    return field > 3n && field % 2n && bitLength(field) <= MAX_FIELD_BITS ? field : undefined;
  }
  const descends = field.every((exponent, at) => exponent > (field[at + 1] ?? 0));
  const [degree, second] = field;
  // A second exponent close to the degree, which no standard has, would make each reduction take hundreds of steps.
  const usable = descends && [2, 4].includes(field.length) && degree <= MAX_FIELD_BITS && second <= 0.875 * degree;
  return usable ? 1n << BigInt(degree) : undefined;
}

/**
 * The curve of explicit parameters: the named one that has them, or else one without a name. Pass a zero cofactor
 * where there is none. Refuses with 'invalid-curve', or with a `PointFault` for the generator.
 */
export function curveFromDomain(domain: Domain): Curve {
  const { field, a, b, n, seed } = domain;
  const size = sizeOf(field);
  if (!size || [a, b].some((value) => value < 0n || value >= size) || n < 2n || n > 2n * size || domain.h < 0n) {
    throw new Fault('invalid-curve', 'The field, a coefficient, the order or the cofactor is out of range');
  }
  // By Hasse's theorem, a large enough order leaves only one cofactor.
  const h = domain.h || (n * n > 16n * size ? (size + 1n + n / 2n) / n : 0n);
  const curve = curveOf(typeof field === 'bigint' ? PrimeGroup : BinaryGroup, { name: '' }, { ...domain, h });
  const generator = basePoint(curve);
  const named = rows().find(
    (row) =>
      row.domain.n === n &&
      row.domain.h === h &&
      row.domain.a === a &&
      row.domain.b === b &&
      String(row.domain.field) === String(field) &&
      (!seed || !row.domain.seed || equal(seed, row.domain.seed)) &&
      equal(basePoint(row), generator),
  );
  return named ?? curve;
}
