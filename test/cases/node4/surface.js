import { Buffer } from 'buffer';
import { eachArgument, ENCODINGS, TEXT, triedEach } from '../../support/node4.js';
import { each, viaCallback } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

const CLASSES = {
  Hash: ['md5'],
  Hmac: ['md5', 'key'],
  Cipher: ['rc4', 'key'],
  Cipheriv: ['rc4', 'key', ''],
  Decipher: ['rc4', 'key'],
  Decipheriv: ['rc4', 'key', ''],
  Sign: ['md5'],
  Verify: ['md5'],
  DiffieHellman: [bytes(2)],
  DiffieHellmanGroup: ['modp1'],
  Certificate: [],
};

const methodsOf = (prototype) => Object.keys(prototype).map((name) => `${name}/${prototype[name].length}`);

export default {
  exports: (crypto) => Object.keys(crypto).map((name) => `${name}: ${typeof crypto[name]}/${crypto[name].length}`),
  'what later versions added': (crypto) =>
    ['constants', 'ECDH', 'timingSafeEqual', 'createSecretKey', 'scrypt'].map((name) => name in crypto),
  aliases: (crypto) => [
    ['pseudoRandomBytes', 'prng', 'rng'].map((name) => crypto[name] === crypto.randomBytes),
    crypto.getDiffieHellman === crypto.DiffieHellmanGroup,
  ],
  ...each('the class', Object.keys(CLASSES), (crypto, name) => {
    const Class = crypto[name];
    const made = [new Class(...CLASSES[name]), Class(...CLASSES[name])];
    return [
      Class.name,
      Class === crypto[`create${name}`],
      methodsOf(Class.prototype),
      made.map((one) => [one instanceof Class, one.constructor === Class, 'copy' in one]),
    ];
  }),
  'the class of ECDH': (crypto) => {
    const ecdh = crypto.createECDH('secp256k1');
    return [ecdh.constructor.name, methodsOf(Object.getPrototypeOf(ecdh))];
  },
  ...each('a subclass in the style of util.inherits', ['Hash', 'Hmac', 'Cipher'], (crypto, name) => {
    function Subclass() {
      crypto[name].apply(this, CLASSES[name]);
    }
    Subclass.prototype = Object.create(crypto[name].prototype);
    const stream = new Subclass();
    stream.end(TEXT);
    return stream.read();
  }),
  ...eachArgument(
    'randomBytes',
    { size: 3, callback: undefined },
    (crypto, ...args) => crypto.randomBytes(...args).length,
  ),
  'sizes at the edges': (crypto) =>
    triedEach(crypto, [0, -0, 70000, 2147483648, 4294967296], (size) => crypto.randomBytes(size).length),
  ...each('random bytes through a callback', [0, 5, -1], (crypto, size) =>
    viaCallback((done) =>
      crypto.pseudoRandomBytes(size, (error, data) => done(error, Buffer.isBuffer(data), data.length)),
    ),
  ),
  ...eachArgument('setEngine', { id: 'no-such-engine', flags: 65535 }, (crypto, ...args) => crypto.setEngine(...args)),
  ...eachArgument('_toBuf', { value: TEXT }, (crypto, value) => crypto._toBuf(value)),
  '_toBuf with an encoding': (crypto) => triedEach(crypto, ENCODINGS, (encoding) => crypto._toBuf(TEXT, encoding)),
};
