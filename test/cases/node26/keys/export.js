import { KEYS } from '../../../fixtures/keys.js';
import { PLAIN } from '../../../fixtures/key-files.js';
import { tryEach, withAnyType } from '../../../support/arguments.js';
import { describeKey } from '../../../support/key-samples.js';
import { attempt, each } from '../../../support/outcome.js';

const ENCODINGS = [
  ...['pkcs1', 'spki', 'pkcs8', 'sec1'].flatMap((type) => ['pem', 'der'].map((format) => ({ format, type }))),
  ...['jwk', 'raw-public', 'raw-private', 'raw-seed'].map((format) => ({ format })),
  { format: 'raw-public', type: 'compressed' },
];

/** Each encoding of the key, and whether reading it back gives the same key. */
function everyEncoding(crypto, key) {
  const create = key.type === 'public' ? crypto.createPublicKey : crypto.createPrivateKey;
  const { asymmetricKeyType, asymmetricKeyDetails } = key;
  const outcomes = { details: [asymmetricKeyType, asymmetricKeyDetails] };
  for (const { format, type } of ENCODINGS) {
    if (key.type === 'public' ? /pkcs8|sec1|private|seed/.test(type ?? format) : /spki|public/.test(format + type))
      continue;
    outcomes[`${format} ${type ?? ''}`] = attempt(() => {
      const exported = key.export({ format, type });
      const input = { key: exported, format, type, asymmetricKeyType, namedCurve: asymmetricKeyDetails.namedCurve };
      return [exported, attempt(() => create(input).equals(key))];
    });
  }
  return outcomes;
}

const bothHalves = (crypto, text) =>
  [crypto.createPrivateKey, crypto.createPublicKey].map((create) => attempt(() => everyEncoding(crypto, create(text))));

const privateEc = (crypto) => crypto.createPrivateKey(KEYS.p256.privateKey);
const shape = (result) => (typeof result === 'string' ? result.split('\n')[0] : (result.kty ?? result.length));

const ENCRYPTION_OPTIONS = [
  { cipher: 'aes128' },
  { cipher: 'aes128', passphrase: 'a' },
  { cipher: 'AES-256-CBC', passphrase: new ArrayBuffer(2) },
  { cipher: '2.16.840.1.101.3.4.1.2', passphrase: 'a' },
  { cipher: 'aes128', passphrase: '' },
  { cipher: 'aes128', passphrase: 1 },
  { cipher: 'aes128', passphrase: 'a', encoding: 'other' },
  { cipher: 'other', passphrase: 'a' },
  { cipher: null, passphrase: 'a' },
  { cipher: null },
  { cipher: 1 },
  { passphrase: 'a' },
  { passphrase: null },
];

export default {
  ...each('every encoding', KEYS, (crypto, { privateKey }) => bothHalves(crypto, privateKey)),
  ...each('the public file', KEYS, (crypto, { publicKey }) => describeKey(crypto.createPublicKey(publicKey))),
  ...each("every encoding of openssl's file", PLAIN, bothHalves),
  ...each('options of any type', ['format', 'type'], (crypto, name) =>
    [privateEc(crypto), crypto.createPublicKey(privateEc(crypto))].map((key) =>
      withAnyType((value) => key.export({ format: 'pem', type: 'spki', [name]: value }), ['Buffer', 'ArrayBuffer']),
    ),
  ),
  ...each('formats and types together', ['p256', 'ed25519'], (crypto, name) =>
    [crypto.createPrivateKey, crypto.createPublicKey].map((create) =>
      ['jwk', 'raw-public', 'raw-private', 'raw-seed'].map((format) =>
        tryEach(['pkcs1', 'pkcs8', 'uncompressed', 'hybrid', null], (type) =>
          shape(create(KEYS[name].privateKey).export({ format, type })),
        ),
      ),
    ),
  ),
  ...each(
    'encryption options',
    ['pem pkcs8', 'der pkcs8', 'pem sec1', 'der sec1', 'jwk', 'raw-private'],
    (crypto, encoding) => {
      const [format, type] = encoding.split(' ');
      return tryEach(ENCRYPTION_OPTIONS, (options) => shape(privateEc(crypto).export({ format, type, ...options })));
    },
  ),
  'a public key is never encrypted': (crypto) =>
    crypto
      .createPublicKey(KEYS.p256.publicKey)
      .export({ format: 'pem', type: 'spki', cipher: 'aes128', passphrase: 'a' }),
};
