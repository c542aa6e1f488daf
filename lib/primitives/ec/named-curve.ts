import { fromHex } from '../radix.js';
import { curveOf, type Curve, type CurveLabels, type GroupClass } from './curve.js';

const fromSignedHex = (text: string): bigint => (text[0] === '-' ? -fromSignedHex(text.slice(1)) : BigInt(`0x${text}`));

/**
 * Reads a named curve. Parameters are kept as text, which compresses best, with these words:
 *
 *     name  OID  field  cofactor  a  b  generator  trace  [seed]
 *
 * The field is p, or the exponents of the reduction polynomial. Exponents and the cofactor are decimal, the rest hex.
 * The trace t has half the digits of the order n that it stands for: n · cofactor = (the field's size) + 1 − t.
 */
export function namedCurve(Arithmetic: GroupClass, text: string, labels?: Partial<CurveLabels>): Curve {
  const [name, oid, fieldText, h, a, b, generator, trace, seed] = text.split(/\s+/);
  const field = fieldText.includes(',') ? fieldText.split(',').map(Number) : fromSignedHex(fieldText);
  const size = typeof field === 'bigint' ? field : 1n << BigInt(field[0]);
  return curveOf(
    Arithmetic,
    { name, oid: oid === '-' ? undefined : oid, ...labels },
    {
      field,
      a: (size + fromSignedHex(a)) % size,
      b: fromSignedHex(b),
      generator: fromHex(generator),
      n: (size + 1n - fromSignedHex(trace)) / BigInt(h),
      h: BigInt(h),
      seed: seed ? fromHex(seed) : undefined,
    },
  );
}
