// Testing and finding primes.
import { Fault } from '../fault.js';
import { once } from '../once.js';
import type { Task } from '../task.js';
import { bitLength, randomBelow, randomBits } from './bigint.js';
import { gcdVarTime, modPowTask } from './modular.js';

/** A composite survives a round one time in four at most, so whoever chose the number has a chance of 2^-128. */
const ROUNDS_FOR_ANY_NUMBER = 64;
/** The same bound for a random number of 512 bits or more (Damgård, Landrock and Pomerance, 1993). */
const ROUNDS_FOR_RANDOM_NUMBER = 12;

/** The primes below 2^16. */
const smallPrimes = /* @__PURE__ */ once(() => {
  const composite = new Uint8Array(1 << 16);
  const primes: number[] = [];
  for (let n = 2; n < composite.length; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple < composite.length; multiple += n) composite[multiple] = 1;
  }
  return primes;
});

/** Miller-Rabin with random bases (FIPS 186-5 §B.3.1). */
function* millerRabin(n: bigint, rounds: number): Task<boolean> {
  if (n < 5n || !(n & 1n)) return n === 2n || n === 3n;
  const last = n - 1n;
  const twos = bitLength(last & -last) - 1;
  for (let round = 0; round < rounds; round++) {
    let x = yield* modPowTask(2n + randomBelow(n - 3n), last >> BigInt(twos), n);
    if (x === 1n) continue;
    for (let i = 1; i < twos && x !== last; i++) {
      x = (x * x) % n;
      yield;
    }
    if (x !== last) return false;
  }
  return true;
}

/** For a number from anywhere. Asking for fewer `rounds` than are safe has no effect, as in OpenSSL. */
export function* isPrime(n: bigint, rounds: number = 0): Task<boolean> {
  for (const prime of smallPrimes().slice(0, 256)) {
    if (n % BigInt(prime) === 0n) return n === BigInt(prime);
  }
  return yield* millerRabin(n, Math.max(rounds, ROUNDS_FOR_ANY_NUMBER));
}

/** Given that (n - 1) / 2 is prime, this one test proves n prime (Pocklington's criterion). */
function* isPrimeIfHalfIs(n: bigint): Task<boolean> {
  return n % 3n !== 0n && n % 2n !== 0n && (yield* modPowTask(2n, n - 1n, n)) === 1n;
}

/** Whether both n and (n - 1) / 2 are prime. */
export function* isSafePrime(n: bigint): Task<boolean> {
  return (yield* isPrimeIfHalfIs(n)) && (yield* isPrime(n >> 1n));
}

export interface PrimeOptions {
  /** (prime - 1) / 2 is to be prime too. */
  readonly safe?: boolean;
  /** The prime is to leave `rem` when divided by `add`. */
  readonly add?: bigint;
  /** 1 by default, or 3 for a safe prime. */
  readonly rem?: bigint;
}

/** The numbers `start + k * step` that no small prime divides, nor, if `safe`, their halves. Gaps are pauses. */
function* sieve(start: bigint, step: bigint, safe: boolean): Generator<bigint | undefined, never> {
  const bits = bitLength(start);
  // Dividing pays while it costs less than the tests that it saves. A divisor must stay below what it is to rule out.
  const limit = Math.min(bits ** 2 / (safe ? 4 : 32), 2 ** (bits - 2));
  const divisors = smallPrimes().filter((prime) => prime > 2 && prime < limit);
  const [offsets, strides] = [new Int32Array(divisors.length), new Int32Array(divisors.length)];
  for (let i = 0; i < divisors.length; i++) {
    offsets[i] = Number(start % BigInt(divisors[i]));
    strides[i] = Number(step % BigInt(divisors[i]));
    if (i % 256 === 0) yield;
  }
  const leastResidue = safe ? 2 : 1;
  try {
    for (let k = 0; ; k++) {
      let i = 0;
      while (i < divisors.length && (offsets[i] + k * strides[i]) % divisors[i] >= leastResidue) i++;
      yield i === divisors.length ? start + BigInt(k) * step : undefined;
    }
  } finally {
    offsets.fill(0);
  }
}

/** After this many searches have run past the size asked for, there is taken to be no such prime of that size. */
const MAX_SEARCHES = 256;

/**
 * A random prime of `bits` bits. Without `add` its two top bits are set, so that the product of two has a known size.
 * Where `add` leaves no prime of this size, the result is a longer one, as in OpenSSL.
 * Secret: the result. May leak: the distance from the random start to it.
 */
export function* randomPrime(bits: number, { safe = false, add, rem }: PrimeOptions = {}): Task<bigint> {
  const step = add || (safe ? 4n : 2n);
  const residue = (add ? rem : undefined) ?? (safe ? 3n : 1n);
  // With a factor in common, every candidate (or its half) has that factor, and the search would never end.
  if (gcdVarTime(step, residue) > 1n || (safe && gcdVarTime(step, residue - 1n) > 2n)) {
    throw new Fault('barren-progression', 'No random prime leaves this remainder');
  }
  const topBits = add ? 1n << BigInt(bits - 1) : 3n << BigInt(bits - 2);
  const rounds = bits < 512 ? ROUNDS_FOR_ANY_NUMBER : ROUNDS_FOR_RANDOM_NUMBER;
  for (let searchesLeft = MAX_SEARCHES; searchesLeft && bits > 1; searchesLeft--) {
    const random = randomBits(bits) | topBits;
    for (const candidate of sieve(random - (random % step) + residue, step, safe)) {
      yield;
      if (candidate === undefined) continue;
      const excess = bitLength(candidate) - bits;
      if (excess > 0 && (searchesLeft > 1 || !add)) break;
      if (excess < 0 || (safe && !(yield* isPrimeIfHalfIs(candidate)))) continue;
      if (yield* millerRabin(safe ? candidate >> 1n : candidate, rounds)) return candidate;
    }
  }
  throw new Fault('no-such-prime', `No prime of ${bits} bits has the form asked for`);
}
