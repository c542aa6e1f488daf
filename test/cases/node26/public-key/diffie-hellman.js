import { Buffer } from 'buffer';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each } from '../../../support/outcome.js';
import { byItem, fromBigInt, shapeOf, toBigInt } from '../../../support/public-key.js';
import { bytes, hex } from '../../../support/samples.js';

const GROUPS = ['modp1', 'modp2', 'modp5', 'modp14', 'modp15', 'modp16', 'modp17', 'modp18'];
/** The first primes above 2^511 that are safe, and that are not. */
const [SAFE, UNSAFE] = [(1n << 511n) + 1299n, (1n << 511n) + 111n];
const PRIME = fromBigInt(SAFE);

const opened = (party) => [party.verifyError, party.getGenerator(), attempt(() => party.generateKeys().length > 0)];

function withKey(crypto, secret, prime = PRIME) {
  return crypto.createDiffieHellman(prime).setPrivateKey(secret);
}

export default {
  shapes: (crypto) => ['DiffieHellman', 'DiffieHellmanGroup'].map((name) => shapeOf(crypto[name])),
  'function names and lengths': (crypto) =>
    ['createDiffieHellman', 'createDiffieHellmanGroup', 'getDiffieHellman'].map((name) => [
      crypto[name].name,
      crypto[name].length,
    ]),
  'what an object shows': (crypto) => {
    const [own, group] = [crypto.DiffieHellman(PRIME), crypto.DiffieHellmanGroup('modp1')];
    own.generateKeys();
    return [
      JSON.stringify(own),
      Object.getOwnPropertyDescriptor(group, 'verifyError'),
      group instanceof crypto.DiffieHellman,
      Reflect.set(own, 'verifyError', 5),
    ];
  },

  ...each('a known group', GROUPS, (crypto, name) => {
    const group = crypto.getDiffieHellman(name);
    return [group.getPrime(), group.getGenerator(), group.verifyError];
  }),
  'the names of groups': (crypto) =>
    byItem(['MODP14', 'modp3', 'ffdhe2048'], (name) => crypto.getDiffieHellman(name).verifyError),
  'a group name of any type': (crypto) => withAnyType((name) => crypto.getDiffieHellman(name)),
  ...each('two parties agree', ['modp1', 'modp5', 'modp14'], (crypto, name) => {
    const [alice, bob] = [crypto.getDiffieHellman(name), crypto.getDiffieHellman(name)];
    const [a, b] = [alice.generateKeys(), bob.generateKeys('base64')];
    const secret = alice.computeSecret(b, 'base64');
    return [secret.length, secret.equals(bob.computeSecret(a)), Math.ceil(alice.getPrivateKey().length / 16)];
  }),
  'keys lose their leading zeros and secrets keep them': (crypto) => {
    const party = crypto.createDiffieHellman(PRIME);
    return Array.from({ length: 300 }, (_, seed) => party.setPrivateKey(bytes(8, seed)).generateKeys())
      .map((key, seed) => [key, seed])
      .filter(([key]) => key.length < PRIME.length)
      .map(([key, seed]) => [key, party.setPrivateKey(bytes(8, seed)).computeSecret(hex('02'))]);
  },
  'each encoding': (crypto) =>
    byItem(['hex', 'base64', 'base64url', 'latin1', 'buffer', 'unknown'], (encoding) => {
      const party = crypto.createDiffieHellman(PRIME.toString('base64'), 'base64', '05', 'hex');
      party.setPrivateKey('0123', 'hex');
      const key = party.generateKeys(encoding);
      return [key, party.getPrivateKey(encoding), party.computeSecret(key, encoding, encoding)];
    }),

  'a fresh prime': (crypto) =>
    tryEach([2, 5], (generator) => {
      const party = crypto.createDiffieHellman(512, generator);
      const prime = toBigInt(party.getPrime());
      return [
        ...opened(party),
        prime >> 511n,
        prime % (generator === 2 ? 24n : 60n),
        crypto.checkPrimeSync(prime),
        crypto.checkPrimeSync(prime >> 1n),
      ];
    }),
  'sizes that are refused': (crypto) =>
    byItem([-1, 0, 1, 2, 511, 10001, 2 ** 31], (size) =>
      tryEach([2, 1, -1, '02'], (g) => crypto.createDiffieHellman(size, g)),
    ),
  'each prime': (crypto) => {
    const primes = [0n, 1n, 2n, 3n, 4n, 5n, 7n, 13n, 15n, 23n, 59n, SAFE, SAFE + 1n, SAFE + 2n, UNSAFE];
    return tryEach(primes, (prime) => {
      const party = withKey(crypto, hex('03'), fromBigInt(prime));
      return [...opened(party), attempt(() => party.getPrime().length), attempt(() => party.computeSecret(hex('02')))];
    });
  },
  'huge primes': (crypto) =>
    tryEach([Buffer.alloc(1251, 255), Buffer.alloc(4096, 254), Buffer.alloc(4097, 255)], (prime) =>
      opened(crypto.createDiffieHellman(prime)),
    ),
  ...each(
    'each generator',
    { 'tiny prime': 23n, '511 bits': (1n << 511n) - 1n, '512 bits': (1n << 511n) + 1n },
    (crypto, p) =>
      tryEach(
        [-1, 0, 1, 2, 23, bytes(0), ...[0n, 1n, p - 2n, p - 1n, p, p << 8n].map((g) => fromBigInt(g))],
        (g) => crypto.createDiffieHellman(fromBigInt(p), g).verifyError,
      ),
  ),
  'a known prime with another generator': (crypto) =>
    byItem([2, 3, 5], (g) => crypto.createDiffieHellman(crypto.getDiffieHellman('modp2').getPrime(), g).verifyError),
  "each peer's key": (crypto) => {
    const numbers = [0n, 1n, 2n, SAFE - 2n, SAFE - 1n, SAFE, SAFE << 8n].map((value) => fromBigInt(value));
    return tryEach([...numbers, bytes(0), fromBigInt(4n, 300)], (peer) =>
      withKey(crypto, bytes(9)).computeSecret(peer),
    );
  },

  ...each(
    'state',
    {
      'no keys': (party) => [
        ...byKeyGetter(party),
        ...tryEach([hex('02'), hex('00')], (peer) => party.computeSecret(peer)),
      ],
      'a private key alone': (party) => byKeyGetter(party.setPrivateKey(hex('0003'))),
      'a public key alone': (party) => byKeyGetter(party.setPublicKey(hex('0003'))),
      'a zero private key': (party) => [
        party.setPrivateKey(hex('00')).generateKeys(),
        ...byKeyGetter(party),
        attempt(() => party.computeSecret(hex('02'))),
      ],
      'a key that gives a trivial secret': (party) =>
        party.setPrivateKey(fromBigInt(SAFE - 1n)).computeSecret(hex('02')),
      'a key longer than the prime': (party) => party.setPrivateKey(bytes(100)).generateKeys(),
      'generateKeys twice': (party) => party.generateKeys().equals(party.generateKeys()),
      'a new private key': (party) => {
        party.setPrivateKey(hex('05')).generateKeys();
        return [party.setPrivateKey(hex('06')).getPublicKey(), party.generateKeys()];
      },
      'a public key that does not match': (party) =>
        party.setPrivateKey(hex('05')).setPublicKey(hex('07')).generateKeys(),
    },
    (crypto, run) => run(crypto.createDiffieHellman(PRIME)),
  ),

  ...eachArgument(
    'createDiffieHellman',
    { prime: 'fb', encoding: 'hex', generator: '05', generatorEncoding: 'hex' },
    (crypto, ...args) => opened(crypto.createDiffieHellman(...args)),
  ),
  ...each('a key of any type', ['computeSecret', 'setPublicKey', 'setPrivateKey'], (crypto, method) =>
    withAnyType((key) => Buffer.isBuffer(withKey(crypto, bytes(2))[method](key))),
  ),
};

function byKeyGetter(party) {
  return tryEach(['getPublicKey', 'getPrivateKey'], (method) => party[method]());
}
