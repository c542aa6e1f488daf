import { Buffer } from 'buffer';
import { KEYS } from '../../../fixtures/keys.js';
import { PLAIN } from '../../../fixtures/key-files.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { readBoth } from '../../../support/key-samples.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const MAKERS = {
  secret: (crypto) => crypto.createSecretKey(bytes(16)),
  public: (crypto) => crypto.createPublicKey(KEYS.p256.publicKey),
  private: (crypto) => crypto.createPrivateKey(KEYS.p256.privateKey),
};

function prototypeChain(object) {
  const chain = [];
  for (let at = Object.getPrototypeOf(object); at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    const names = Object.getOwnPropertyNames(at);
    if (at.constructor.name) chain.push([at.constructor.name, names.sort(), Object.keys(at)]);
  }
  return chain;
}

const describeSecret = (key) => [key.type, key.symmetricKeySize, key.export()];

const PLATFORM_KEYS = {
  HMAC: [{ name: 'HMAC', hash: 'SHA-256' }, ['sign']],
  AES: [{ name: 'AES-GCM', length: 256 }, ['encrypt']],
  ECDSA: [{ name: 'ECDSA', namedCurve: 'P-384' }, ['sign']],
  RSA: [{ name: 'RSA-PSS', hash: 'SHA-256', modulusLength: 1024, publicExponent: Uint8Array.of(1, 0, 1) }, ['sign']],
};

export default {
  ...each('what a program sees of a key', MAKERS, (crypto, make) => {
    const key = make(crypto);
    return {
      chain: prototypeChain(key),
      own: Reflect.ownKeys(key),
      shown: [String(key), JSON.stringify(key)],
      isKeyObject: key instanceof crypto.KeyObject,
      getters: [key.type, key.symmetricKeySize, key.asymmetricKeyType, key.asymmetricKeyDetails],
    };
  }),
  'names and lengths': (crypto) =>
    'KeyObject createSecretKey createPublicKey createPrivateKey generateKey generateKeySync generateKeyPair generateKeyPairSync'
      .split(' ')
      .map((name) => [crypto[name].name, crypto[name].length]),
  'the constructor is not for callers': (crypto) =>
    tryEach(
      [[], ['other', {}], ['secret'], ['secret', {}], ['public', { type: 'public' }]],
      (args) => new crypto.KeyObject(...args),
    ),
  'methods on another object': (crypto) => [
    attempt(() => crypto.KeyObject.prototype.type),
    attempt(() => MAKERS.secret(crypto).export.call({})),
    attempt(() => MAKERS.public(crypto).export.call({}, { format: 'jwk' })),
  ],
  'details are a fresh object': (crypto) => {
    const key = MAKERS.public(crypto);
    key.asymmetricKeyDetails.namedCurve = 'changed';
    return key.asymmetricKeyDetails;
  },
  ...each('a KeyObject as input', MAKERS, (crypto, make) =>
    [make(crypto), { key: make(crypto) }, { key: make(crypto), format: 'jwk' }].map((input) => readBoth(crypto, input)),
  ),
  ...each('export options of any type', MAKERS, (crypto, make) => withAnyType((value) => make(crypto).export(value))),
  'equals, with any type': (crypto) => withAnyType((value) => MAKERS.secret(crypto).equals(value)),
  'equals, each with each': (crypto) => {
    const files = ['RSA, traditional', 'EC, compressed', 'EC, explicit trinomial', 'DSA, traditional'].map(
      (name) => PLAIN[name],
    );
    const names = [
      'rsa',
      'rsa-1024',
      'rsa-pss',
      'p256',
      'p256-explicit',
      'sect233k1',
      'dsa-1024',
      'dh-512',
      'ed25519',
      'x25519',
    ];
    const texts = [...files, ...names.map((name) => KEYS[name].privateKey)];
    const keys = [
      ...[bytes(16), bytes(16), bytes(16, 1), bytes(17), bytes(0)].map((secret) => crypto.createSecretKey(secret)),
      ...texts.flatMap((text) => [crypto.createPrivateKey(text), crypto.createPublicKey(text)]),
    ];
    return keys.map((a) => keys.map((b) => Number(a.equals(b))).join(''));
  },

  ...eachArgument('createSecretKey', { key: 'abcd', encoding: 'hex' }, (crypto, ...args) =>
    describeSecret(crypto.createSecretKey(...args)),
  ),
  'createSecretKey takes encodings and views': (crypto) =>
    tryEach(
      [
        ['é'],
        ['é', 'latin1'],
        ['_-8', 'base64url'],
        ['abc', 'buffer'],
        [new DataView(Uint8Array.of(1, 2, 3, 4).buffer, 1, 2)],
        [Uint16Array.of(1, 2)],
      ],
      (args) => describeSecret(crypto.createSecretKey(...args)),
    ),
  'createSecretKey refuses a KeyObject': (crypto) => crypto.createSecretKey(MAKERS.secret(crypto)),
  'a secret key shares no memory': (crypto) => {
    const source = Buffer.from('secret');
    const key = crypto.createSecretKey(source);
    source.fill(0);
    key.export().fill(1);
    return key.export();
  },
  'formats of a secret key': (crypto) =>
    tryEach([undefined, null, 'buffer', 'jwk', 'pem', 'raw-secret'], (format) =>
      MAKERS.secret(crypto).export({ format }),
    ),

  ...eachArgument(
    'generateKeySync',
    { type: 'aes', options: { length: 128 } },
    (crypto, ...args) => crypto.generateKeySync(...args).symmetricKeySize,
  ),
  ...each('generateKeySync lengths', ['hmac', 'aes'], (crypto, type) =>
    tryEach(
      [undefined, '128', -1, 0, 7, 8, 9, 8.5, 128, 192, 256, 512, 2 ** 31],
      (length) => crypto.generateKeySync(type, { length }).symmetricKeySize,
    ),
  ),
  generateKey: async (crypto) => {
    const { callback } = await viaCallback((done) => crypto.generateKey('hmac', { length: 123 }, done));
    return [callback.length, callback[0], callback[1].symmetricKeySize];
  },
  'generateKey throws for bad arguments': (crypto) =>
    Promise.all([
      viaCallback(() => crypto.generateKey('aes', { length: 128 })),
      viaCallback((done) => crypto.generateKey('aes', done)),
      viaCallback((done) => crypto.generateKey('des', {}, done)),
    ]),

  'KeyObject.from, with any type': (crypto) => withAnyType((value) => crypto.KeyObject.from(value)),
  ...each('KeyObject.from describes a CryptoKey', PLATFORM_KEYS, async (crypto, [algorithm, usages]) => {
    const made = await crypto.subtle.generateKey(algorithm, true, usages);
    return (made.type ? [made] : [made.publicKey, made.privateKey]).map((cryptoKey) => {
      const key = crypto.KeyObject.from(cryptoKey);
      const same = key.equals(crypto.KeyObject.from(cryptoKey));
      return [
        key.constructor.name,
        key.type,
        key.symmetricKeySize,
        key.asymmetricKeyType,
        key.asymmetricKeyDetails,
        same,
      ];
    });
  }),
};
