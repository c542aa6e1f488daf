import { Buffer } from 'buffer';
import { binary, eachArgument, ENCODINGS, tried, triedEach } from '../../support/node4.js';
import { each } from '../../support/outcome.js';
import { bytes, hex } from '../../support/samples.js';

const number = (value) => Buffer.from([value]);
const modp = (crypto, name) => crypto.getDiffieHellman(name).getPrime();
const NAMES = ENCODINGS.filter((name) => name !== 'BUFFER');

function party(crypto) {
  return crypto.createDiffieHellman(hex('fffffffffffffa43')).setPrivateKey(bytes(7));
}

const P256_BASE = hex(`04 6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296
  4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5`);

function curveParty(crypto) {
  const ecdh = crypto.createECDH('prime256v1');
  ecdh.generateKeys();
  return ecdh.setPrivateKey(bytes(32)).setPublicKey(P256_BASE);
}

export default {
  ...each(
    'the group',
    ['modp1', 'modp2', 'modp5', 'modp14', 'modp15', 'MODP1', 'modp3', 'ffdhe2048'],
    (crypto, name) => {
      const group = crypto.getDiffieHellman(name);
      return [group.getPrime(), group.getGenerator(), group.verifyError, typeof group.setPrivateKey];
    },
  ),
  'a private key is one bit shorter than the prime': (crypto) => {
    const group = crypto.getDiffieHellman('modp5');
    group.generateKeys();
    return [group.getPrivateKey().length, group.getPrivateKey()[0] >> 6];
  },
  ...each('a small prime is made', [16, 64, 128, 256], (crypto, bits) => {
    const alice = crypto.createDiffieHellman(bits);
    const bob = crypto.createDiffieHellman(alice.getPrime());
    const [a, b] = [alice.generateKeys(), bob.generateKeys()];
    return [
      bits > 16 && alice.getPrime().length,
      alice.verifyError,
      bob.verifyError,
      alice.computeSecret(b).equals(bob.computeSecret(a)),
    ];
  }),
  'tiny sizes': (crypto) =>
    [2, 3, 5].map((generator) =>
      triedEach(crypto, [-1, 0, 1, 2, 8, 14], (bits) => crypto.createDiffieHellman(bits, generator).getPrime()),
    ),
  'generators for a new prime': (crypto) =>
    triedEach(crypto, [0, 1, -1, 3, 5, 7, '\x02', number(2)], (generator) => {
      const made = crypto.createDiffieHellman(32, generator);
      return [
        made.getGenerator(),
        made.verifyError,
        crypto.createDiffieHellman(made.getPrime(), generator).verifyError,
      ];
    }),
  'verifyError of small numbers': (crypto) =>
    [1, 2, 3, 5].map((g) =>
      [0, 1, 2, 3, 5, 7, 11, 13, 23, 24, 35, 47, 59, 83].map(
        (p) => crypto.createDiffieHellman(number(p), g).verifyError,
      ),
    ),
  "verifyError of modp2's prime": (crypto) =>
    [2, 3, 5].map((g) => crypto.createDiffieHellman(modp(crypto, 'modp2'), g).verifyError),
  'verifyError of a composite': (crypto) => crypto.createDiffieHellman(Buffer.alloc(128, 255)).verifyError,
  'keys on tiny primes': (crypto) =>
    triedEach(crypto, [0, 1, 2, 3, 4, 23, 24], (p) => crypto.createDiffieHellman(number(p)).generateKeys().length),
  'before there are keys': (crypto) => {
    const dh = crypto.createDiffieHellman(number(23));
    return triedEach(crypto, [
      () => dh.getPublicKey(),
      () => dh.getPrivateKey(),
      () => dh.computeSecret(number(5)),
      () => dh.computeSecret(number(1)),
    ]);
  },
  'trivial secrets and bad peers': (crypto) =>
    [0, 11].map((secret) => {
      const dh = crypto.createDiffieHellman(number(23)).setPrivateKey(number(secret));
      return [
        dh.getPrivateKey(),
        dh.generateKeys(),
        dh.setPublicKey(number(0)).getPublicKey(),
        triedEach(crypto, [0, 1, 2, 5, 22, 23], (y) => dh.computeSecret(number(y))),
      ];
    }),
  'a secret is padded, and a public key is not': (crypto) => {
    const dh = crypto.createDiffieHellman(hex('010001')).setPrivateKey(number(2));
    return [dh.generateKeys(), dh.computeSecret(number(3))];
  },
  'strings with no encoding': (crypto) => {
    const dh = crypto.createDiffieHellman(binary(modp(crypto, 'modp1')), 'ÿ€').setPrivateKey('ÿ€é');
    return [dh.getGenerator(), dh.generateKeys(), dh.computeSecret('ÿ€é'), dh.setPublicKey('ÿ€é').getPublicKey()];
  },
  'the places of the encodings': (crypto) =>
    triedEach(
      crypto,
      [
        ['17', 'hex'],
        ['17', 'hex', 5],
        ['17', 'hex', '05', 'hex'],
        ['\x17', '05', 'hex'],
        ['\x17', 'buffer', '\x05'],
        ['\x17', 'latin1'],
        ['\x17', -1],
        ['017', 'hex'],
      ],
      (args) => {
        const dh = crypto.createDiffieHellman(...args);
        return [dh.getPrime(), dh.getGenerator()];
      },
    ),
  encodings: (crypto) => [
    triedEach(crypto, NAMES, (encoding) => party(crypto).generateKeys(encoding)),
    triedEach(crypto, NAMES, (encoding) => party(crypto).computeSecret('c0é0', encoding, 'hex')),
  ],
  ...eachArgument('getDiffieHellman', { name: 'modp1' }, (crypto, name) => crypto.getDiffieHellman(name)),
  ...eachArgument('DiffieHellman', { prime: 2 }, (crypto, prime) => crypto.createDiffieHellman(prime).getPrime(), {
    prime: ['fraction', 'NaN', 'empty string'],
  }),
  ...eachArgument(
    'computeSecret',
    { key: 'ab', input: 'hex', output: 'hex' },
    (crypto, ...args) => party(crypto).computeSecret(...args),
    { output: ['Buffer', 'Uint8Array'] },
  ),
  ...eachArgument('setPrivateKey', { key: 'ab' }, (crypto, key) => party(crypto).setPrivateKey(key).getPrivateKey()),

  getCurves: (crypto) => crypto.getCurves(),
  'every curve is there': (crypto) =>
    crypto.getCurves().filter((name) => tried(crypto, () => crypto.createECDH(name)).thrown),
  ...each('ECDH on', ['secp112r2', 'secp256k1', 'secp521r1', 'sect163k1', 'brainpoolP256t1'], (crypto, name) =>
    ['compressed', 'uncompressed', 'hybrid'].map((format) => {
      const [alice, bob] = [crypto.createECDH(name), crypto.createECDH(name)];
      const [a, b] = [alice.generateKeys(null, format), bob.generateKeys('base64', format)];
      return [a.length, a[0] >> 1, alice.computeSecret(b, 'base64', 'hex') === bob.computeSecret(a, null, 'hex')];
    }),
  ),
  'names of later versions': (crypto) =>
    triedEach(crypto, ['P-256', 'secp256r1', 'SM2', 'PRIME256V1', 'curve25519'], crypto.createECDH),
  'ECDH derives no public key': (crypto) => {
    const ecdh = crypto.createECDH('prime256v1');
    const getters = () => triedEach(crypto, [() => ecdh.getPublicKey(), () => ecdh.getPrivateKey()]);
    return [
      getters(),
      ecdh.setPrivateKey(bytes(32)).computeSecret(P256_BASE),
      getters(),
      ecdh.setPublicKey(P256_BASE) === ecdh,
      getters(),
    ];
  },
  'ECDH keeps an unrelated public key': (crypto) => {
    const ecdh = curveParty(crypto).setPrivateKey('ÿ€é');
    return [
      ecdh.getPrivateKey(),
      ecdh.computeSecret(binary(P256_BASE)),
      ['compressed', 'hybrid'].map((format) => ecdh.getPublicKey('hex', format)),
    ];
  },
  'ECDH reads points in each form': (crypto) =>
    ['compressed', 'hybrid'].map((format) =>
      curveParty(crypto).computeSecret(curveParty(crypto).getPublicKey(null, format)),
    ),
  'ECDH takes private keys out of range': (crypto) => [
    [number(0), bytes(0)].map((key) => curveParty(crypto).setPrivateKey(key).getPrivateKey()),
    [32, 40].map((length) => {
      const ecdh = curveParty(crypto).setPrivateKey(Buffer.alloc(length, 255));
      return [ecdh.getPrivateKey(), ecdh.computeSecret(P256_BASE)];
    }),
  ],
  'ECDH with bad points': (crypto) => [
    curveParty(crypto).setPublicKey(number(0)).getPublicKey(),
    triedEach(crypto, [bytes(0), Buffer.alloc(65, 4)], (point) => curveParty(crypto).computeSecret(point)),
  ],
  ...eachArgument('createECDH', { curve: 'prime256v1' }, (crypto, curve) => crypto.createECDH(curve)),
  ...eachArgument('ECDH.computeSecret', { key: P256_BASE }, (crypto, key) => curveParty(crypto).computeSecret(key)),
  ...eachArgument('ECDH.setPublicKey', { key: P256_BASE }, (crypto, key) => curveParty(crypto).setPublicKey(key)),
  ...eachArgument('ECDH.setPrivateKey', { key: 'ab' }, (crypto, key) =>
    curveParty(crypto).setPrivateKey(key).getPrivateKey(),
  ),
  ...eachArgument(
    'ECDH.getPublicKey',
    { format: 'hybrid' },
    (crypto, format) => curveParty(crypto).getPublicKey(null, format)[0],
    { format: ['Buffer'] },
  ),
};
