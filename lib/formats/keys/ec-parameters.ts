// ECParameters (RFC 3279 §2.3.5, SEC 1 §C.2): a curve by name, or spelled out.
import { copy } from '../../primitives/bytes.js';
import type { Curve, Field } from '../../primitives/ec/curve.js';
import { basePoint } from '../../primitives/ec/point.js';
import { curveFromDomain, CURVES } from '../../primitives/ec/table.js';
import { Fault } from '../../primitives/fault.js';
import type { EcPublicKey } from '../../primitives/keys.js';
import { bigIntToBytes, bytesToBigInt } from '../../primitives/number/bigint.js';
import type { DerCursor } from '../der-reader.js';
import { BIT_STRING, OID } from '../der-tags.js';
import { derAlgorithm, derBits, derInteger, derIntegers, derOctets, derOid, derSequence } from '../der-writer.js';
import { invalidKey } from './codec.js';

export type CurveChoice = Pick<EcPublicKey, 'curve' | 'explicitCurve'>;

const PRIME_FIELD = '1.2.840.10045.1.1';
const BINARY_FIELD = '1.2.840.10045.1.2';
const TRINOMIAL_BASIS = '1.2.840.10045.1.2.3.2';
const PENTANOMIAL_BASIS = '1.2.840.10045.1.2.3.3';

function readCurveName(parameters: DerCursor): CurveChoice {
  const oid = parameters.oid();
  const curve = CURVES.findByOid(oid);
  if (!curve) throw invalidKey(`The curve ${oid} is not supported`);
  return { curve };
}

function writeCurveName({ curve }: CurveChoice): Uint8Array {
  if (!curve.oid) throw new Fault('unnamed-curve', `The curve ${curve.name} has no object identifier`);
  return derOid(curve.oid);
}

function readField(cursor: DerCursor): Field {
  const { oid, parameters } = cursor.algorithm();
  if (oid === PRIME_FIELD) return parameters.unsigned();
  const fields = parameters.enter();
  const [degree, basis] = [fields.number(), fields.oid()];
  if (oid !== BINARY_FIELD || (basis !== TRINOMIAL_BASIS && basis !== PENTANOMIAL_BASIS)) {
    throw invalidKey("The curve's kind of field is not supported");
  }
  const exponents = basis === TRINOMIAL_BASIS ? fields : fields.enter();
  return [degree, ...exponents.all(() => exponents.number()).reverse()];
}

function writeField(field: Field): Uint8Array {
  if (typeof field === 'bigint') return derAlgorithm(PRIME_FIELD, derInteger(field));
  const [degree, ...exponents] = field;
  const basis =
    exponents.length === 1
      ? [derOid(TRINOMIAL_BASIS), derInteger(exponents[0])]
      : [derOid(PENTANOMIAL_BASIS), derIntegers(...exponents.reverse())];
  return derAlgorithm(BINARY_FIELD, derSequence(derInteger(degree), ...basis));
}

function readDomain(parameters: DerCursor): CurveChoice {
  const fields = parameters.enter();
  fields.integer(); // The version, which says only how the seed was used.
  const [field, equation] = [readField(fields), fields.enter()];
  const [a, b] = [bytesToBigInt(equation.octets()), bytesToBigInt(equation.octets())];
  const seed = equation.done ? undefined : copy(equation.bits(BIT_STRING, true));
  const [generator, n, h] = [copy(fields.octets()), fields.unsigned(), fields.done ? 0n : fields.unsigned()];
  fields.end();
  const curve = curveFromDomain({ field, a, b, generator, n, h });
  // As in OpenSSL, the seed plays no part in naming the curve, and a named curve's own takes its place.
  return { curve, explicitCurve: { seed: seed && curve.name ? curve.domain.seed : seed } };
}

function writeDomain(curve: Curve, seed: Uint8Array | undefined): Uint8Array {
  const { field, a, b, n, h } = curve.domain;
  const coefficients = [a, b].map((value) => derOctets(bigIntToBytes(value, curve.fieldSize)));
  return derSequence(
    derInteger(1),
    writeField(field),
    derSequence(...coefficients, seed && derBits(seed)),
    derOctets(basePoint(curve)),
    derInteger(n),
    h > 0n && derInteger(h),
  );
}

/** Every named curve, and explicit parameters. */
export function readCurve(parameters: DerCursor): CurveChoice {
  return parameters.peek() === OID ? readCurveName(parameters) : readDomain(parameters);
}

export function writeCurve(choice: CurveChoice): Uint8Array {
  return choice.explicitCurve ? writeDomain(choice.curve, choice.explicitCurve.seed) : writeCurveName(choice);
}

/** A curve as a caller names it in a key's options: by NIST's name or by OpenSSL's. */
export const findCurve = (name: string): Curve | undefined => CURVES.findByNist(name) ?? CURVES.find(name);

export function curveByName(name: string): Curve {
  const curve = findCurve(name);
  if (!curve) throw new Fault('unknown-curve', 'No curve has this name');
  return curve;
}
