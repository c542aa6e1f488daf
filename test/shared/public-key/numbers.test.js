import { assert } from 'chai';
import fc from 'fast-check';
import { bigIntToBytes, bitLength, bytesToBigInt, randomBelow } from '../../../dist/esm/primitives/number/bigint.js';
import {
  blindedPowTask,
  blindExponent,
  gcdVarTime,
  modInverseVarTime,
  modPow,
  modPowTask,
  modPowVarTime,
} from '../../../dist/esm/primitives/number/modular.js';
import { randomPrime, isPrime, isSafePrime } from '../../../dist/esm/primitives/number/prime.js';
import { runToEnd } from '../../../dist/esm/primitives/task.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });
const below = (bits, min = 0n) => fc.bigInt({ min, max: (1n << BigInt(bits)) - 1n });

function plainPower(base, exponent, modulus) {
  let result = 1n % modulus;
  for (; exponent; exponent >>= 1n, base = (base * base) % modulus)
    if (exponent & 1n) result = (result * base) % modulus;
  return result;
}

function hasNoDivisor(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
}

describe('big numbers', () => {
  it('go to bytes and back, with leading zeros', () =>
    check(fc.uint8Array({ maxLength: 70 }), (bytes) => {
      assert.deepEqual(bigIntToBytes(bytesToBigInt(bytes), bytes.length), bytes);
    }));

  it('are refused by a field that is too short', () => {
    assert.throws(() => bigIntToBytes(256n, 1), /does not fit/);
    assert.throws(() => bigIntToBytes(-1n), /does not fit/);
  });

  it('have a length', () => check(below(300), (value) => bitLength(value) === (value ? value.toString(2).length : 0)));

  it('are raised to a power alike by each method', () =>
    check(below(300), fc.oneof(below(8), below(70), below(600)), below(256, 1n), (base, exponent, modulus) => {
      const expected = plainPower(base, exponent, modulus);
      assert.equal(runToEnd(blindedPowTask(base, exponent, modulus)), expected);
      assert.deepEqual([modPow(base, exponent, modulus), modPowVarTime(base, exponent, modulus)], [expected, expected]);
    }));

  it('are raised to a power with a pause at every window, where the modulus is large', () => {
    assert.isAtLeast([...modPowTask(3n, 1n << 400n, (1n << 8192n) + 1n)].length, 400 / 5);
  });

  it('have an inverse just when they share no factor with the modulus', () =>
    check(below(200), below(190, 2n), (value, modulus) => {
      const inverse = modInverseVarTime(value, modulus);
      return gcdVarTime(value, modulus) === 1n ? (inverse * value) % modulus === 1n : inverse === undefined;
    }));

  it('are drawn evenly below a limit', () => {
    // Reducing three bits modulo 6 would give 0 and 1 1,500 times. The bounds are eight deviations from 1,000.
    const counts = new Array(6).fill(0);
    for (let i = 0; i < 6000; i++) counts[randomBelow(6n)]++;
    assert.lengthOf(counts, 6);
    for (const count of counts) assert.closeTo(count, 1000, 230);
  });

  it('are blinded into exponents that differ but act alike', () => {
    const [first, second] = [blindExponent(5n, 1009n), blindExponent(5n, 1009n)];
    assert.notEqual(first, second);
    assert.deepEqual([first % 1009n, second % 1009n], [5n, 5n]);
  });
});

describe('primes', () => {
  it('are told apart as by trial division', () =>
    check(fc.integer({ min: 0, max: 2 ** 26 }), (n) => runToEnd(isPrime(BigInt(n | 1))) === hasNoDivisor(n | 1)));

  it('are safe just when their half is prime too', () => {
    for (let n = 0; n < 1500; n++) {
      assert.equal(runToEnd(isSafePrime(BigInt(n))), n > 4 && hasNoDivisor(n) && hasNoDivisor(n >> 1), `${n}`);
    }
  });

  it('of a small size can each be found', () => {
    const found = new Set(Array.from({ length: 400 }, () => runToEnd(randomPrime(7))));
    assert.sameMembers([...found], [97n, 101n, 103n, 107n, 109n, 113n, 127n]);
  });
});
