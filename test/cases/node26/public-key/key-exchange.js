import { Buffer } from 'buffer';
import { ENCAPSULATIONS } from '../../../fixtures/public-key.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';
import { byItem, fromBigInt, KINDS, labelled, pem, toBigInt, withBitFlipped } from '../../../support/public-key.js';
import { bytes } from '../../../support/samples.js';

const ALL = [
  ...KINDS,
  'dh',
  'dh-x942',
  'dh-ffdhe2048',
  'p384',
  'p521',
  'p256-explicit',
  'secp256k1',
  'sect233k1',
  'x448',
];
const X25519 = pem('x25519');

/** The key's own public key with another value in it, which must be as long. */
function withPublicValue(crypto, name, change) {
  const der = crypto.createPublicKey(pem(name)).export({ type: 'spki', format: 'der' });
  der[der.length - 1] ^= change;
  return { key: der, type: 'spki', format: 'der' };
}

/** The SPKI of a PKCS #3 key with the generator 2. */
function dhPublicKey(p, y) {
  const element = (tag, ...parts) => {
    const content = Buffer.concat(parts);
    const length = fromBigInt(BigInt(content.length));
    return Buffer.concat([Buffer.from(content.length < 128 ? [tag] : [tag, 128 + length.length]), length, content]);
  };
  const integer = (value) => element(2, Buffer.alloc(fromBigInt(value)[0] >> 7), fromBigInt(value));
  const algorithm = element(48, element(6, fromBigInt(0x2a864886f70d010301n)), element(48, integer(p), integer(2n)));
  return { key: element(48, algorithm, element(3, Buffer.alloc(1), integer(y))), type: 'spki', format: 'der' };
}

export default {
  'function names and lengths': (crypto) =>
    ['diffieHellman', 'encapsulate', 'decapsulate'].map((name) => [crypto[name].name, crypto[name].length]),

  'diffieHellman with each kind of key': (crypto) =>
    byItem(ALL, (name) => crypto.diffieHellman({ privateKey: pem(name), publicKey: pem(name) })),
  'diffieHellman with each kind of KeyObject': (crypto) =>
    byItem(ALL, (name) => {
      const key = crypto.createPrivateKey(pem(name));
      return [key, { key }].map((form) =>
        attempt(() => crypto.diffieHellman({ privateKey: form, publicKey: form }).length),
      );
    }),
  ...each('diffieHellman with unlike keys', ['p256', 'x25519', 'dh'], (crypto, own) =>
    byItem(ALL, (other) =>
      tryEach(
        [pem, (name) => crypto.createPrivateKey(pem(name))],
        (read) => crypto.diffieHellman({ privateKey: read(own), publicKey: read(other) }).length,
      ),
    ),
  ),
  ...each("diffieHellman with a peer's value at the edge", ['modp1', 'modp14'], (crypto, group) => {
    const p = toBigInt(crypto.getDiffieHellman(group).getPrime());
    const { privateKey } = crypto.generateKeyPairSync('dh', { group });
    return tryEach(
      [0n, 1n, 2n, p - 2n, p - 1n, p],
      (y) => crypto.diffieHellman({ privateKey, publicKey: dhPublicKey(p, y) }).length,
    );
  }),
  "diffieHellman with a peer's value outside the subgroup": (crypto) =>
    crypto.diffieHellman({ privateKey: pem('dh-x942'), publicKey: withPublicValue(crypto, 'dh-x942', 1) }),
  'diffieHellman with a point of small order': (crypto) =>
    crypto.diffieHellman({
      privateKey: X25519,
      publicKey: { format: 'jwk', key: { kty: 'OKP', crv: 'X25519', x: 'A'.repeat(43) } },
    }),
  'diffieHellman with the wrong KeyObjects': (crypto) =>
    [crypto.createPublicKey(X25519), crypto.createSecretKey(bytes(4))].map((key) =>
      tryEach(
        [
          [key, X25519],
          [X25519, key],
          [key, key],
          [key, 'junk'],
          [7, 7],
          ['junk', 7],
        ],
        ([privateKey, publicKey]) => crypto.diffieHellman({ privateKey, publicKey }),
      ),
    ),
  ...eachArgument(
    'diffieHellman',
    { privateKey: X25519, publicKey: X25519, callback: undefined },
    (crypto, privateKey, publicKey, callback) => crypto.diffieHellman({ privateKey, publicKey }, callback),
  ),
  'diffieHellman: options of any type': (crypto) => withAnyType((options) => crypto.diffieHellman(options)),

  ...each("Node's encapsulation", labelled(ENCAPSULATIONS), (crypto, { key, data }) =>
    tryEach(
      [data, withBitFlipped(data, 9), data.subarray(1), Buffer.alloc(data.length), Buffer.alloc(data.length, 255)],
      (ciphertext) => crypto.decapsulate(key, ciphertext),
    ),
  ),
  'encapsulate with each kind of key': (crypto) =>
    byItem(ALL, (name) => {
      const result = crypto.encapsulate(pem(name));
      const { sharedKey, ciphertext } = result;
      return [
        Object.keys(result),
        sharedKey.length,
        ciphertext.length,
        sharedKey.equals(crypto.decapsulate(pem(name), ciphertext)),
      ];
    }),
  'decapsulate with each kind of key': (crypto) => byItem(KINDS, (name) => crypto.decapsulate(pem(name), bytes(32))),
  'RSA ciphertexts at the edge': (crypto) => {
    const key = crypto.createPrivateKey(pem('rsa-512'));
    const n = toBigInt(Buffer.from(key.export({ format: 'jwk' }).n, 'base64'));
    return tryEach([1n, 2n, n - 2n, n - 1n], (value) => crypto.decapsulate(key, fromBigInt(value, 64)));
  },
  ...eachArgument(
    'encapsulate',
    { key: X25519, callback: undefined },
    (crypto, ...args) => typeof crypto.encapsulate(...args),
  ),
  ...eachArgument('decapsulate', { key: X25519, ciphertext: bytes(32), callback: undefined }, (crypto, ...args) =>
    crypto.decapsulate(...args),
  ),

  ...each(
    'with a callback',
    {
      diffieHellman: (crypto, done) => crypto.diffieHellman({ privateKey: X25519, publicKey: X25519 }, done),
      'unlike keys': (crypto, done) => crypto.diffieHellman({ privateKey: X25519, publicKey: pem('x448') }, done),
      'unreadable key': (crypto, done) => crypto.diffieHellman({ privateKey: X25519, publicKey: 'junk' }, done),
      encapsulate: (crypto, done) =>
        crypto.encapsulate(X25519, (error, result) => done(error, result.ciphertext.length)),
      'failed encapsulation': (crypto, done) => crypto.encapsulate(pem('ed25519'), done),
      'decapsulate, with the ciphertext changed meanwhile': (crypto, done) => {
        const ciphertext = bytes(32);
        crypto.decapsulate(X25519, ciphertext, done);
        ciphertext.fill(0);
      },
      'failed decapsulation': (crypto, done) => crypto.decapsulate(X25519, bytes(3), done),
    },
    (crypto, start) => viaCallback((done) => start(crypto, done)),
  ),
};
