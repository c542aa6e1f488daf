import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const FAMILIES = `md5 md5-sha1 ripemd160 sha1 sha224 sha256 sha256-192 sha384 sha512 sha512-224 sha512-256 sha3-224
  sha3-256 sha3-384 sha3-512 shake128 shake256 keccak-224 keccak-256 keccak-384 keccak-512 keccak-kmac-128
  keccak-kmac-256 blake2b512 blake2s256 sm3`.split(/\s+/);

const OIDS = `1.2.840.113549.2.5 1.3.14.3.2.26 1.3.36.3.2.1 1.2.156.10197.1.401 1.3.6.1.4.1.1722.12.2.1.16
  1.3.6.1.4.1.1722.12.2.2.8`.split(/\s+/);
for (let arc = 1; arc <= 13; arc++) OIDS.push(`2.16.840.1.101.3.4.2.${arc}`);

const RETIRED = ['md4', 'RSA-MD4', 'md4WithRSAEncryption', 'mdc2', 'RSA-MDC2', 'mdc2WithRSA', 'whirlpool'];
const UNKNOWN = ['', 'sha-257', ' sha256', 'sha_256', 'constructor', '__proto__', '\u212Aeccak-256', 'cshake128'];

const MESSAGE = bytes(300);
const byName = (names, run) => Object.fromEntries(names.map((name) => [name, attempt(() => run(name))]));

export default {
  getHashes: (crypto) => crypto.getHashes(),
  'getHashes gives a new list each time': (crypto) => [crypto.getHashes().pop(), crypto.getHashes().pop()],
  'every name': (crypto) => byName(crypto.getHashes(), (name) => crypto.createHash(name).update('abc').digest('hex')),
  'every name in either case': (crypto) =>
    crypto
      .getHashes()
      .map((name) => crypto.hash(name.toUpperCase(), 'a') + crypto.hash(name.toLowerCase(), 'b'))
      .join(),
  'unlisted names': (crypto) => byName([...OIDS, 'dss1', 'DSS1'], (name) => crypto.hash(name, 'abc')),
  ...each('refused name', [...RETIRED, ...UNKNOWN], (crypto, name) => [
    attempt(() => crypto.createHash(name)),
    attempt(() => crypto.hash(name, '')),
    attempt(() => crypto.createHmac(name, 'key')),
  ]),

  ...each('every length to 300', FAMILIES, (crypto, name) =>
    Array.from({ length: 301 }, (_, length) => crypto.hash(name, MESSAGE.subarray(0, length))).join(),
  ),
  ...each('copy', FAMILIES, (crypto, name) => {
    const first = crypto.createHash(name).update(MESSAGE.subarray(0, 201));
    const second = first.copy().update('second');
    const third = second.copy();
    return [first.update('first').digest(), second.digest(), third.update(MESSAGE).digest()];
  }),

  ...each('outputLength', ['shake128', 'shake256', 'keccak-kmac128', 'sha256', 'blake2b512'], (crypto, name) =>
    tryEach([0, 1, 32, 64, 168, 169, 1000, -1, 2 ** 32], (outputLength) => [
      attempt(() => crypto.createHash(name, { outputLength }).update('abc').digest()),
      attempt(() => crypto.createHash(name).update('abc').copy({ outputLength }).digest('hex')),
      attempt(() => crypto.hash(name, 'abc', { outputLength })),
    ]),
  ),
  'a copy goes back to the default length': (crypto) =>
    crypto.createHash('shake256', { outputLength: 5 }).copy().digest(),
  ...each('option of any type', ['outputLength', 'functionName', 'customization'], (crypto, option) => [
    withAnyType((value) => crypto.createHash('shake128', { [option]: value }).digest(), ['ArrayBuffer']),
    withAnyType((value) =>
      crypto
        .createHash('shake128')
        .copy({ [option]: value })
        .digest(),
    ),
    withAnyType((value) => crypto.hash('shake128', '', { [option]: value }), ['ArrayBuffer']),
  ]),
  'a NUL in a customization': (crypto) =>
    attempt(() => crypto.createHash('shake128', { customization: 'a\0' })).thrown.code,
  'hash: outputEncoding of any type': (crypto) =>
    withAnyType((outputEncoding) => crypto.hash('md5', '', { outputEncoding })),

  ...eachArgument('createHash', { algorithm: 'md5', options: {} }, (crypto, ...args) =>
    crypto.createHash(...args).digest(),
  ),
  ...eachArgument('update', { data: 'é', encoding: 'latin1' }, (crypto, ...args) =>
    crypto
      .createHash('md5')
      .update(...args)
      .digest(),
  ),
  // A symbol fails with the engine's own message.
  ...eachArgument('digest', { encoding: 'hex' }, (crypto, encoding) => crypto.createHash('md5').digest(encoding), {
    encoding: ['symbol'],
  }),
  ...eachArgument('copy', { options: {} }, (crypto, options) => crypto.createHash('md5').copy(options).digest()),
  ...eachArgument('hash', { algorithm: 'md5', input: 'é', options: 'hex' }, (crypto, ...args) => crypto.hash(...args)),
  'digest turns its argument into a string': (crypto) => crypto.createHash('md5').digest({ toString: () => 'hex' }),

  'views with offsets': (crypto) => {
    const { buffer } = new Uint8Array(MESSAGE);
    const views = [Uint8Array, Uint8ClampedArray, Int16Array, Float64Array, BigInt64Array, DataView];
    return views.map((View) => crypto.hash('sha1', new View(buffer, 8, 5)));
  },
  'after digest': (crypto) => {
    const hash = crypto.createHash('sha256');
    hash.digest();
    return [() => hash.digest(), () => hash.update('a'), () => hash.update(7), () => hash.copy()].map(attempt);
  },
  'a refused update changes nothing': (crypto) => {
    const hash = crypto.createHash('sha256').update('a');
    return [attempt(() => hash.update(7)), attempt(() => hash.update('abc', 'hex')), hash.digest()];
  },
};
