// The well-known Diffie-Hellman groups. Their primes are defined by the digits of π and e, and computed from them.
import { bitLength } from '../number/bigint.js';
import { once } from '../once.js';
import { type Named, registry } from '../registry.js';

/** A safe prime with the generator 2. */
export interface DhGroup extends Named {
  readonly bits: number;
  /** The size of private key that OpenSSL picks; none for the two groups that it does not know. */
  readonly privateLength?: number;
  prime(): bigint;
}

/** Bits kept beyond those wanted, to take up the rounding errors of a series. */
export const GUARD_BITS = 64n;

/** arctan(1 / x), in units of 1 / one. */
function arctanOfInverse(x: bigint, one: bigint): bigint {
  let sum = 0n;
  for (let power = one / x, n = 1n; power; power /= -x * x, n += 2n) sum += power / n;
  return sum;
}

/** In units of 1 / one, by Machin's formula. */
export const pi = (one: bigint): bigint => 16n * arctanOfInverse(5n, one) - 4n * arctanOfInverse(239n, one);

function euler(one: bigint): bigint {
  let sum = 0n;
  for (let term = one, n = 1n; term; term /= n++) sum += term;
  return sum;
}

/** p = 2^b - 2^(b-64) - 1 + 2^64 * (floor(2^(b-130) * constant) + offset). */
function group(name: string, bits: number, constant: typeof pi, offset: number, privateLength?: number): DhGroup {
  const prime = once(() => {
    const b = BigInt(bits);
    const digits = constant(1n << (b - 130n + GUARD_BITS)) >> GUARD_BITS;
    return (1n << b) - (1n << (b - 64n)) - 1n + ((digits + BigInt(offset)) << 64n);
  });
  return { name, aliases: [], bits, privateLength, prime };
}

/** RFC 2409 §6 and RFC 3526: the groups that Node has names for. */
export const MODP_GROUPS = /* @__PURE__ */ registry(() => [
  group('modp1', 768, pi, 149686),
  group('modp2', 1024, pi, 129093),
  group('modp5', 1536, pi, 741804, 200),
  group('modp14', 2048, pi, 124476, 225),
  group('modp15', 3072, pi, 1690314, 275),
  group('modp16', 4096, pi, 240904, 325),
  group('modp17', 6144, pi, 929484, 375),
  group('modp18', 8192, pi, 4743158, 400),
]);

/** RFC 7919 appendix A. */
export const FFDHE_GROUPS = /* @__PURE__ */ registry(() => [
  group('ffdhe2048', 2048, euler, 560316, 225),
  group('ffdhe3072', 3072, euler, 2625351, 275),
  group('ffdhe4096', 4096, euler, 5736041, 325),
  group('ffdhe6144', 6144, euler, 15705020, 375),
  group('ffdhe8192', 8192, euler, 10965728, 400),
]);

/** The group that has this prime, which then needs no test. */
export function groupOfPrime(p: bigint): DhGroup | undefined {
  if (BigInt.asIntN(64, p) !== -1n) return undefined; // All of them end in 64 ones.
  const bits = bitLength(p);
  return [...MODP_GROUPS.rows(), ...FFDHE_GROUPS.rows()].find((row) => row.bits === bits && row.prime() === p);
}
