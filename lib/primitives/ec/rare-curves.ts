import { bigIntToBytes, bytesToBigInt } from '../number/bigint.js';
import { modInverseVarTime, modPowVarTime } from '../number/modular.js';
import { BinaryGroup } from './binary-group.js';
import { curveOf, type Curve, type GroupClass } from './curve.js';
import { namedCurve } from './named-curve.js';
import { PrimeGroup } from './prime-group.js';
import { BINARY_PARAMETERS, PRIME_PARAMETERS } from './rare-parameters.js';

const NIST_NAMES: Partial<Record<string, string>> = {
  prime192v1: 'P-192',
  secp224r1: 'P-224',
  sect163k1: 'K-163',
  sect163r2: 'B-163',
  sect233k1: 'K-233',
  sect233r1: 'B-233',
  sect283k1: 'K-283',
  sect283r1: 'B-283',
  sect409k1: 'K-409',
  sect409r1: 'B-409',
  sect571k1: 'K-571',
  sect571r1: 'B-571',
};

/** WAP's WTLS gives these numbers of its own to curves of other standards. */
const WTLS_TWINS = {
  3: 'sect163k1',
  4: 'sect113r1',
  5: 'c2pnb163v1',
  6: 'secp112r1',
  7: 'secp160r2',
  10: 'sect233k1',
  11: 'sect233r1',
};

/** The twin of a Brainpool curve that has a = −3, by the map (x, y) → (Z²x, Z³y) of RFC 5639 §2.2. */
function brainpoolTwist({ name, oid, domain, fieldBits }: Curve): Curve {
  const p = domain.field as bigint;
  const zSquared = modPowVarTime(((p - 3n) * modInverseVarTime(domain.a, p)!) % p, (p + 1n) / 4n, p);
  const generator = bigIntToBytes(
    (zSquared * bytesToBigInt(domain.generator.subarray(1))) % p,
    domain.generator.length,
  );
  // Z² leaves the sign of y open. These are the RFC's choices.
  generator[0] = [160, 192, 320].includes(fieldBits) ? 3 : 2;
  return curveOf(
    PrimeGroup,
    { name: name.replace('r1', 't1'), oid: oid?.replace(/\d+$/, (arc) => String(Number(arc) + 1)) },
    { ...domain, a: p - 3n, b: (zSquared ** 3n * domain.b) % p, generator },
  );
}

/** Every named curve but the four common ones. */
export function rareCurves(): Curve[] {
  const read = (Arithmetic: GroupClass, table: string): Curve[] =>
    table.split('\n').map((line) => namedCurve(Arithmetic, line, { nist: NIST_NAMES[line.split(' ')[0]] }));
  const curves = [...read(PrimeGroup, PRIME_PARAMETERS), ...read(BinaryGroup, BINARY_PARAMETERS)];
  const twists = curves.filter((curve) => curve.name.startsWith('brainpool')).map(brainpoolTwist);
  const twins = Object.entries(WTLS_TWINS).map(([number, name]) => ({
    ...curves.find((curve) => curve.name === name)!,
    name: `wap-wsg-idm-ecid-wtls${number}`,
    oid: `2.23.43.1.4.${number}`,
    nist: undefined,
  }));
  return [...curves, ...twists, ...twins];
}
