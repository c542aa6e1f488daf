import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { each, viaCallback } from '../../../support/outcome.js';
import { byItem, fromBigInt, toBigInt } from '../../../support/public-key.js';
import { hex } from '../../../support/samples.js';

const generate = (crypto, size, options) => crypto.generatePrimeSync(size, { ...options, bigint: true });

export default {
  'function names and lengths': (crypto) =>
    ['checkPrime', 'checkPrimeSync', 'generatePrime', 'generatePrimeSync'].map((name) => [
      crypto[name].name,
      crypto[name].length,
    ]),

  ...each(
    'the primes in a range',
    { 'from 0': 0n, 'around 2^32': 2n ** 32n - 100n, 'from 2^200': 2n ** 200n },
    (crypto, start) => Array.from({ length: 300 }, (_, i) => i).filter((i) => crypto.checkPrimeSync(start + BigInt(i))),
  ),
  'composites that pass weaker tests': (crypto) =>
    [
      1621n ** 2n,
      6763n * 10627n * 29947n, // A strong pseudoprime to the first five prime bases.
      399165290221n * 798330580441n, // To the first twelve.
      2n ** 67n - 1n,
      2n ** 128n + 1n,
    ].map((candidate) => crypto.checkPrimeSync(candidate, { checks: 1 })),
  'primes just above a multiple of a high power of two': (crypto) =>
    [65537n, 2n ** 64n - 2n ** 32n + 1n, 2n ** 224n - 2n ** 96n + 1n].map((prime) => crypto.checkPrimeSync(prime)),
  'each form of candidate': (crypto) => {
    const padded = new Uint8Array([4, 0, 1, 1, 4]);
    const forms = [
      hex(''),
      hex('0007'),
      padded.subarray(1, 4),
      new DataView(padded.buffer, 2, 2),
      padded.buffer,
      new Uint16Array([0x0101]),
      -7n,
    ];
    return tryEach(forms, (candidate) => crypto.checkPrimeSync(candidate));
  },

  'tiny sizes': (crypto) => tryEach([1, 2, 3, 4], (size) => generate(crypto, size)),
  'tiny safe primes': (crypto) => tryEach([1, 2, 3, 4, 5, 6, 7], (size) => generate(crypto, size, { safe: true })),
  'a form that one prime has': (crypto) => generate(crypto, 4, { add: 15n, rem: 13n }),
  'a form that only a longer prime has': (crypto) => generate(crypto, 8, { add: 200n, rem: 21n }),
  'each size': (crypto) =>
    byItem([8, 9, 17, 64, 255, 512], (size) => {
      const prime = crypto.generatePrimeSync(size);
      return [
        prime instanceof ArrayBuffer,
        prime.byteLength,
        toBigInt(prime) >> BigInt(size - 2),
        crypto.checkPrimeSync(prime),
      ];
    }),
  ...each(
    'options',
    {
      safe: { safe: true },
      add: { add: 12n },
      'an odd add': { add: 35n, rem: 4n },
      'add and rem': { add: 30n, rem: 11n },
      'safe and add': { safe: true, add: 20n },
      'safe, add and rem': { safe: true, add: 24n, rem: 23n },
      'rem alone': { rem: 2n },
    },
    (crypto, options) => {
      const prime = generate(crypto, 96, options);
      const half = options.safe && crypto.checkPrimeSync(prime >> 1n);
      return [prime >> 95n, prime % (options.add ?? 2n), crypto.checkPrimeSync(prime), half];
    },
  ),
  'add and rem as bytes': (crypto) =>
    generate(crypto, 64, { add: fromBigInt(1000n), rem: new Uint8Array([7]).buffer }) % 1000n,
  'options out of range': (crypto) =>
    tryEach([{ add: 256n }, { add: 4n, rem: 4n }, { add: 0n }, { add: -1n }, { rem: -1n }], (options) =>
      generate(crypto, 8, options),
    ),

  ...eachArgument('checkPrimeSync', { candidate: 7n, options: {} }, (crypto, ...args) =>
    crypto.checkPrimeSync(...args),
  ),
  ...eachArgument('checkPrime', { candidate: 7n, options: {}, callback: () => {} }, (crypto, ...args) =>
    crypto.checkPrime(...args),
  ),
  ...eachArgument(
    'generatePrimeSync',
    { size: 8, options: {} },
    (crypto, ...args) => crypto.generatePrimeSync(...args).byteLength,
  ),
  ...eachArgument('generatePrime', { size: 8, options: {}, callback: () => {} }, (crypto, ...args) =>
    crypto.generatePrime(...args),
  ),
  'checks of any type': (crypto) => withAnyType((checks) => crypto.checkPrimeSync(7n, { checks })),
  ...each('an option of any type', ['safe', 'bigint', 'add', 'rem'], (crypto, option) =>
    withAnyType((value) => typeof crypto.generatePrimeSync(32, { [option]: value })),
  ),

  ...each(
    'with a callback',
    {
      'a prime': (crypto, done) => crypto.checkPrime(2n ** 127n - 1n, done),
      'a composite': (crypto, done) => crypto.checkPrime(hex('09'), { checks: 3 }, done),
      'the candidate changed meanwhile': (crypto, done) => {
        const candidate = hex('07');
        crypto.checkPrime(candidate, done);
        candidate.fill(8);
      },
      generatePrime: (crypto, done) => crypto.generatePrime(4, done),
      'a BigInt': (crypto, done) => crypto.generatePrime(7, { safe: true, bigint: true }, done),
      'too few bits': (crypto, done) => crypto.generatePrime(1, done),
      'a zero add': (crypto, done) => crypto.generatePrime(8, { add: 0n }, done),
      'too large an add': (crypto, done) => crypto.generatePrime(8, { add: 256n }, done),
    },
    (crypto, start) => viaCallback((done) => start(crypto, done)),
  ),
};
