import { accepts, argumentsFor, seal } from '../../../support/ciphers.js';
import { attempt, each } from '../../../support/outcome.js';
import { ANY_TYPE, bytes } from '../../../support/samples.js';

const [KEY, IV] = [bytes(16, 1), bytes(16, 2)];
const both = (crypto, ...args) =>
  [crypto.createCipheriv, crypto.createDecipheriv].map((create) => accepts(() => create(...args)));
const gcm = (crypto) => crypto.createCipheriv('aes-128-gcm', KEY, IV);
const tagAfter = (cipher) => [cipher.final(), cipher.getAuthTag()];
const arrayBuffer = (data) => new Uint8Array(data).buffer;
/** Node prints the contents of a buffer in some messages, and we never do. */
const PRINTABLE = Object.fromEntries(Object.entries(ANY_TYPE).filter(([type]) => !type.endsWith('Buffer')));
const NUMBERS = { ...PRINTABLE, 'minus zero': -0, large: 2 ** 31, most: 2 ** 32 - 1, past: 2 ** 32, digits: '16' };

export default {
  'no arguments': (crypto) => both(crypto),
  ...each('the name', ANY_TYPE, (crypto, name) => both(crypto, name, KEY, IV)),
  ...each('the key', ANY_TYPE, (crypto, key) => both(crypto, 'aes128', key, IV)),
  ...each('the iv', ANY_TYPE, (crypto, iv) => ['aes128', 'aes-128-ecb'].map((name) => both(crypto, name, KEY, iv))),
  ...each('the options', ANY_TYPE, (crypto, options) => both(crypto, 'aes128', KEY, IV, options)),
  ...each('authTagLength', NUMBERS, (crypto, authTagLength) =>
    ['aes-128-gcm', 'aes128'].map((name) => accepts(() => crypto.createCipheriv(name, KEY, IV, { authTagLength }))),
  ),
  ...each('the options that take a string', ANY_TYPE, (crypto, value) =>
    ['encoding', 'ctsMode', 'xtsStandard'].map((key) =>
      accepts(() => crypto.createCipheriv('aes-128-cbc-cts', 'k'.repeat(16), IV, { [key]: value })),
    ),
  ),
  ...each('options of other modes', ['AES-128-CBC', 'aes-128-cbc-cts', 'aes-128-xts', 'sm4-xts'], (crypto, name) =>
    [{ ctsMode: 'CS2' }, { xtsStandard: 'GB' }].map((options) => both(crypto, ...argumentsFor(crypto, name, options))),
  ),
  ...each(
    'a key or an iv one byte off',
    [
      'aes-256-cbc',
      'aes-128-siv',
      'aes-128-gcm-siv',
      'aes-256-xts',
      'aes128-wrap',
      'des-ede',
      'chacha20',
      'chacha20-poly1305',
    ],
    (crypto, name) => {
      const [, key, iv] = argumentsFor(crypto, name);
      return [-1, 1].map((off) => [
        accepts(() => crypto.createCipheriv(name, bytes(key.length + off), iv)),
        accepts(() => crypto.createCipheriv(name, key, bytes(Math.abs(iv.length + off)))),
      ]);
    },
  ),
  ...each(
    'which of two faults is told',
    {
      'name and key type': ['none', 1, IV],
      'name and option type': ['none', KEY, IV, { authTagLength: 'x', ctsMode: 1 }],
      'iv type and option type': ['aes128', KEY, 1, { authTagLength: 'x' }],
      'key and iv length': ['aes128', bytes(1), bytes(1)],
      'iv length and no tag length': ['aes-128-ccm', KEY, bytes(1)],
      'key length and no tag length': ['AES-128-OCB', bytes(1), bytes(12)],
      'key and tag length': ['aes-128-ccm', bytes(1), bytes(12), { authTagLength: 1 }],
      'iv length and variant': ['aes128', KEY, bytes(1), { ctsMode: 'CS1' }],
      'tag length and variant': ['aes-128-gcm', KEY, IV, { ctsMode: 'CS1', authTagLength: 1 }],
    },
    (crypto, args) => both(crypto, ...args),
  ),
  ...each(
    'forms of key and iv',
    {
      strings: () => ['é'.repeat(8), 'ü'.repeat(8)],
      'strings with an encoding, which is for the key alone': () => [
        'ab'.repeat(16),
        'ab'.repeat(8),
        { encoding: 'hex' },
      ],
      ArrayBuffers: () => [arrayBuffer(KEY), arrayBuffer(IV)],
      'other views': () => [new Uint32Array(arrayBuffer(bytes(24)), 4, 4), new DataView(arrayBuffer(bytes(20)), 3, 16)],
      'a secret KeyObject': (crypto) => [crypto.createSecretKey(KEY), IV],
      'a KeyObject as the iv': (crypto) => [KEY, crypto.createSecretKey(IV)],
      'a public KeyObject': (crypto) => [crypto.generateKeyPairSync('ed25519').publicKey, IV],
    },
    (crypto, make) => seal(crypto, ['aes128', ...make(crypto)], bytes(5)),
  ),

  ...each('update with the data', ANY_TYPE, (crypto, data) => gcm(crypto).update(data)),
  ...each('update with the input encoding', ANY_TYPE, (crypto, encoding) => gcm(crypto).update('é', encoding)),
  ...each(
    'the output encoding',
    { ...PRINTABLE, buffer: 'buffer', BUFFER: 'BUFFER', function: 'hex' },
    (crypto, encoding) => [
      attempt(() => gcm(crypto).update(KEY, null, encoding)),
      attempt(() => gcm(crypto).final(encoding)),
    ],
  ),
  'update with hex of odd length': (crypto) => gcm(crypto).update('abc', 'hex'),
  ...each('setAAD with the data', ANY_TYPE, (crypto, aad) => tagAfter(gcm(crypto).setAAD(aad))),
  ...each('setAAD with the options', ANY_TYPE, (crypto, options) => tagAfter(gcm(crypto).setAAD('é', options))),
  ...each('setAAD with the encoding', { ...ANY_TYPE, hex: 'hex' }, (crypto, encoding) =>
    tagAfter(gcm(crypto).setAAD('abcd', { encoding })),
  ),
  ...each('setAAD with plaintextLength', { ...PRINTABLE, most: 65535, past: 65536 }, (crypto, plaintextLength) =>
    accepts(() =>
      crypto.createCipheriv('aes-128-ccm', KEY, bytes(13), { authTagLength: 8 }).setAAD(IV, { plaintextLength }),
    ),
  ),
  ...each('setAuthTag with the tag', ANY_TYPE, (crypto, tag) =>
    accepts(() => crypto.createDecipheriv('aes-128-gcm', KEY, IV).setAuthTag(tag)),
  ),
  ...each('setAuthTag with the encoding', ['hex', 'base64', 'base64url', 'latin1', 'none'], (crypto, encoding) => {
    const tag = tagAfter(gcm(crypto))[1].toString(encoding === 'none' ? 'hex' : encoding);
    return crypto.createDecipheriv('aes-128-gcm', KEY, IV).setAuthTag(tag, encoding).final();
  }),
  ...each('setAuthTag with another length', ['aes-128-gcm', 'aes-128-ocb', 'chacha20-poly1305'], (crypto, name) =>
    [undefined, 12].map((authTagLength) =>
      [0, 4, 12, 16, 17].map((length) =>
        accepts(() =>
          crypto.createDecipheriv(...argumentsFor(crypto, name, { authTagLength })).setAuthTag(bytes(length)),
        ),
      ),
    ),
  ),
  ...each('setAutoPadding with', ANY_TYPE, (crypto, value) =>
    crypto.createCipheriv('aes128', KEY, IV).setAutoPadding(value).final(),
  ),
};
