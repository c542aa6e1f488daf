import { KEYS } from '../../../fixtures/keys.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const ARGON2 = { message: 'pässword', nonce: 'some salt', parallelism: 1, tagLength: 8, memory: 8, passes: 1 };
const CHEAP = { N: 4, r: 1 };
const ignore = () => {};

/** The outcomes of the synchronous form and the callback form. */
const both = async (crypto, name, ...args) => [
  attempt(() => crypto[`${name}Sync`](...args)),
  await viaCallback((callback) => crypto[name](...args, callback)),
];
const bothForEach = (crypto, name, argumentLists) =>
  Promise.all(argumentLists.map((args) => both(crypto, name, ...args)));

/** Wipes the inputs as soon as the call has returned. */
function withFleetingInputs(start) {
  const inputs = [bytes(16, 1), bytes(16, 2), bytes(16, 3), bytes(16, 4)];
  const outcome = viaCallback((callback) => start(inputs, callback));
  for (const input of inputs) input.fill(0);
  return outcome;
}

export default {
  'pbkdf2: every name': (crypto) => tryEach(crypto.getHashes(), (name) => crypto.pbkdf2Sync('pw', 'salt', 3, 70, name)),
  ...each('pbkdf2', ['sha1', 'SHA256', 'sha384', 'RSA-SHA512', 'sha224', 'sha512-256', 'md5', 'sm3'], (crypto, name) =>
    bothForEach(crypto, 'pbkdf2', [
      ['pässword', 'sält', 1, 1, name],
      ['', '', 2, 20, name],
      [bytes(200), bytes(200, 1), 300, 65, name],
      [new ArrayBuffer(4), new Uint16Array([1, 2]), 2, 300, name],
    ]),
  ),
  'pbkdf2: bounds': (crypto) =>
    bothForEach(crypto, 'pbkdf2', [
      ['', '', 0, 1, 'sha1'],
      ['', '', 2 ** 31, 1, 'sha1'],
      ['', '', 1, 0, 'sha1'],
      ['', '', 1, 2 ** 31, 'sha1'],
      ['', '', Infinity, 1, 'sha1'],
      ['', '', 1, 1, 'shake128'],
      ['', '', 1, 1, 'md4'],
      ['', '', 1, 0, 'md4'],
      ['', '', 1, 0, 'shake128'],
      ['', '', 1, 1, 'none'],
    ]),
  ...eachArgument(
    'pbkdf2Sync',
    { password: 'pw', salt: 'salt', iterations: 1, keylen: 4, digest: 'md5' },
    (crypto, ...args) => crypto.pbkdf2Sync(...args),
    { digest: ['undefined', 'null'] },
  ),
  'pbkdf2: callback of any type': (crypto) => withAnyType((callback) => crypto.pbkdf2('', '', 1, 1, 'none', callback)),
  ...each('pbkdf2: inputs may change after the call', ['sha256', 'md5'], (crypto, name) =>
    withFleetingInputs(([password, salt], callback) => crypto.pbkdf2(password, salt, 2, 16, name, callback)),
  ),

  'hkdf: every name': (crypto) =>
    tryEach(crypto.getHashes(), (name) => crypto.hkdfSync(name, 'key', 'salt', 'info', 70)),
  hkdf: (crypto) =>
    bothForEach(crypto, 'hkdf', [
      ['sha256', '', '', '', 1],
      ['sha512', 'clé', 'sält', 'ïnfo', 64],
      ['sha1', crypto.createSecretKey(bytes(20)), new ArrayBuffer(200), bytes(1024), 255 * 20],
    ]),
  'hkdf: bounds': (crypto) =>
    bothForEach(crypto, 'hkdf', [
      ['sha1', 'key', '', '', 0],
      ['sha1', 'key', '', '', 255 * 20 + 1],
      ['sha1', 'key', '', bytes(1025), 1],
      ['sha1', 'key', '', '', 2 ** 53],
      ['shake128', 'key', '', '', 1],
      ['md4', 'key', '', '', 1],
      ['none', 'key', '', '', 1],
      ['sha1', crypto.createPublicKey(KEYS.ed25519.publicKey), '', '', 1],
    ]),
  ...eachArgument('hkdfSync', { digest: 'md5', ikm: 'key', salt: 'salt', info: 'info', keylen: 4 }, (crypto, ...args) =>
    crypto.hkdfSync(...args),
  ),
  'hkdf: callback of any type': (crypto) => withAnyType((callback) => crypto.hkdf('none', '', '', '', 1, callback)),
  'hkdf: inputs may change after the call': (crypto) =>
    withFleetingInputs(([key, salt, info], callback) => crypto.hkdf('sha256', key, salt, info, 16, callback)),
  'hkdf leaves a KeyObject whole': (crypto) => {
    const key = crypto.createSecretKey(bytes(8));
    return [crypto.hkdfSync('sha256', key, '', '', 8), key.export()];
  },

  'scrypt: the default cost': (crypto) => viaCallback((callback) => crypto.scrypt('pässword', 'sält', 32, callback)),
  scrypt: (crypto) =>
    bothForEach(crypto, 'scrypt', [
      ['', '', 1, { N: 2, r: 1, p: 1 }],
      [bytes(100), new ArrayBuffer(5), 100, { cost: 64, blockSize: 3, parallelization: 2 }],
      ['pw', 'salt', 16, { N: 16, r: 0, p: 0, maxmem: 0 }],
      ['pw', 'salt', 0, CHEAP],
    ]),
  'scrypt: bounds': (crypto) =>
    bothForEach(
      crypto,
      'scrypt',
      [
        { N: 1 },
        { N: 3 },
        { N: 2 ** 32 },
        { N: 2 ** 31 },
        { N: 32768 },
        { N: 65536, r: 1 },
        { p: 2 ** 30, r: 1, maxmem: 2 ** 50 },
        { p: 2 ** 24, r: 1, maxmem: 2 ** 50 },
        { N: 2, r: 1, maxmem: 639 },
        { N: 2, r: 1, maxmem: 640 },
        { maxmem: 2 ** 53 },
        { N: 2, cost: 2 },
        { r: 1, blockSize: 1 },
        { p: 1, parallelization: 1 },
        { N: 2 ** 31, r: 1024, maxmem: 2 ** 52 },
      ].map((options) => ['', '', 4, options]),
    ),
  ...eachArgument('scryptSync', { password: 'pw', salt: 'salt', keylen: 4 }, (crypto, ...args) =>
    crypto.scryptSync(...args, CHEAP),
  ),
  'scrypt: options of any type': (crypto) => withAnyType((options) => crypto.scryptSync('', '', 0, options)),
  ...each('scrypt: of any type', ['N', 'cost', 'r', 'blockSize', 'p', 'parallelization', 'maxmem'], (crypto, name) =>
    withAnyType((value) => crypto.scryptSync('', '', 0, { [name]: value })),
  ),
  'scrypt: callback of any type': (crypto) =>
    withAnyType((callback) => crypto.scrypt('', '', 1, { N: 32768 }, callback)),
  'scrypt: inputs may change after the call': (crypto) =>
    withFleetingInputs(([password, salt], callback) => crypto.scrypt(password, salt, 16, CHEAP, callback)),

  ...each('argon2', ['argon2d', 'argon2i', 'argon2id'], (crypto, name) =>
    bothForEach(
      crypto,
      'argon2',
      [
        {},
        { message: '', tagLength: 4, secret: '', associatedData: '' },
        { parallelism: 3, memory: 37, passes: 2, tagLength: 65, secret: bytes(40), associatedData: 'data' },
        { memory: 600, tagLength: 1025 },
      ].map((changes) => [name, { ...ARGON2, ...changes }]),
    ),
  ),
  'argon2: bounds': (crypto) =>
    bothForEach(
      crypto,
      'argon2',
      [
        { nonce: '7 bytes' },
        { parallelism: 0 },
        { parallelism: 2 ** 24 },
        { parallelism: 2 },
        { tagLength: 3 },
        { tagLength: 2 ** 32 },
        { memory: 7 },
        { memory: 2 ** 32 },
        { memory: 2 ** 32 - 1 },
        { passes: 0 },
        { passes: 2 ** 32 },
      ].map((changes) => ['argon2id', { ...ARGON2, ...changes }]),
    ),
  ...eachArgument('argon2', { algorithm: 'argon2id', parameters: ARGON2, callback: ignore }, (crypto, ...args) =>
    crypto.argon2(...args),
  ),
  ...each('argon2: of any type', [...Object.keys(ARGON2), 'secret', 'associatedData'], (crypto, name) =>
    withAnyType((value) => crypto.argon2Sync('argon2id', { ...ARGON2, [name]: value })),
  ),
  'argon2: inputs may change after the call': (crypto) =>
    withFleetingInputs(([message, nonce, secret, associatedData], callback) =>
      crypto.argon2('argon2id', { ...ARGON2, message, nonce, secret, associatedData }, callback),
    ),
};
