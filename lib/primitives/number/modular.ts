// Modular arithmetic on BigInt. No engine promises constant time for it, so the most that this file can give a secret
// is a fixed sequence of operations. Callers blind what an attacker chooses.
import { runToEnd, type Task } from '../task.js';
import { bitLength, randomBits } from './bigint.js';

/** The remainder in [0, modulus), also of a negative value. */
export function mod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

/** Square and multiply: the fastest way for a short public exponent. Leaks the exponent. */
export function modPowVarTime(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent >> 64n) return modPow(base, exponent, modulus);
  if (!exponent) return 1n % modulus;
  const reduced = base % modulus;
  let result = reduced;
  for (const bit of exponent.toString(2).slice(1)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * reduced) % modulus;
  }
  return result;
}

/**
 * Fixed-window exponentiation: the same squarings and multiplications for every exponent of one length.
 * Secret: base and exponent. May leak: their sizes, and through the cache, which table entry is read.
 */
export function* modPowTask(base: bigint, exponent: bigint, modulus: bigint): Task<bigint> {
  const width = exponent >> 320n ? 5 : 4;
  const digits = exponent.toString(2 ** width);
  const stepsPerPause = Math.ceil(2 ** 26 / bitLength(modulus) ** 2);
  // The entry for a zero digit is 1 + modulus, since multiplying by a plain 1 would be seen to take no time.
  const powers = [modulus + 1n, base % modulus];
  for (let i = 2; i < 2 ** width; i++) {
    powers.push((powers[i - 1] * powers[1]) % modulus);
    if (i % stepsPerPause === 0) yield;
  }
  let result = 1n;
  for (let i = 0; i < digits.length; i++) {
    for (let j = 0; j < width; j++) result = (result * result) % modulus;
    result = (result * powers[digitValue(digits.charCodeAt(i))]) % modulus;
    if (i % stepsPerPause === 0) yield;
  }
  return result;
}

/** The value of a digit from "0-9a-v", without a branch. */
const digitValue = (code: number): number => code - 48 - (((57 - code) >> 31) & 39);

/** `modPowTask`, at once. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  return runToEnd(modPowTask(base, exponent, modulus));
}

const blindingFactor = (): bigint => randomBits(64) | (1n << 63n) | 1n;

/**
 * `modPowTask` for a base that is small or that an attacker chose, where the group's order may be unknown. It works
 * modulo a random multiple of the modulus, so every value on the way has full size and cannot be foreseen.
 */
export function* blindedPowTask(base: bigint, exponent: bigint, modulus: bigint): Task<bigint> {
  return (yield* modPowTask(base + modulus * blindingFactor(), exponent, modulus * blindingFactor())) % modulus;
}

/** An exponent that acts as `exponent` does in a group of this order, but has other digits and a length of its own. */
export function blindExponent(exponent: bigint, order: bigint): bigint {
  return exponent + order * blindingFactor();
}

export function gcdVarTime(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a;
}

/** The inverse, if there is one, by the extended Euclidean algorithm. Leaks both arguments. */
export function modInverseVarTime(value: bigint, modulus: bigint): bigint | undefined {
  let [a, b, x, y] = [modulus, mod(value, modulus), 0n, 1n];
  while (b) {
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return a === 1n ? mod(x, modulus) : undefined;
}
