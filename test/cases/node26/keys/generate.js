import { Buffer } from 'buffer';
import { KEYS } from '../../../fixtures/keys.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { fromPem } from '../../../support/key-samples.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';

/** What does not depend on chance: the details, the halves' agreement, and the size of the SPKI, roughly. */
function describePair(crypto, publicKey, privateKey) {
  const reread = attempt(() => {
    const key = crypto.createPrivateKey(privateKey.export({ format: 'pem', type: 'pkcs8' }));
    return [
      key.asymmetricKeyDetails,
      crypto.createPublicKey(key).equals(crypto.createPublicKey(publicKey.export({ format: 'pem', type: 'spki' }))),
    ];
  });
  return [publicKey.type, privateKey.type, publicKey.asymmetricKeyType, publicKey.asymmetricKeyDetails, reread];
}

function generate(crypto, ...args) {
  const { publicKey, privateKey } = crypto.generateKeyPairSync(...args);
  return describePair(crypto, publicKey, privateKey);
}

const prime = fromPem(KEYS['dh-512'].publicKey).subarray(21, 86);
const pss = (options) => ({ modulusLength: 512, ...options });

const OPTIONS = {
  rsa: [
    ...[0, 511, 512, 513, 2 ** 32].map((modulusLength) => ({ modulusLength })),
    ...[null, 0, 1, 2, 3, 2 ** 32 - 1].map((publicExponent) => ({ modulusLength: 512, publicExponent })),
  ],
  'rsa-pss': [
    {},
    { saltLength: 0 },
    { mgf1HashAlgorithm: 'sha256' },
    { hashAlgorithm: 'sha1' },
    { hashAlgorithm: 'RSA-SHA512/224' },
    { hashAlgorithm: 'sha384', mgf1HashAlgorithm: 'sha1', saltLength: 300 },

    { hash: 'sha256' },
    { mgf1Hash: 'sha256' },
  ].map(pss),
  dsa: [[0], [511], [512], [960], [961], [1024, 0], [1024, 256], [1024, 200], [1025, 160]].map(
    ([modulusLength, divisorLength]) => ({ modulusLength, divisorLength }),
  ),
  ec: [
    ...[
      'P-256',
      'p-256',
      'PRIME256V1',
      'secp256r1',
      'K-163',
      'Oakley-EC2N-3',
      'ED25519',
      'ed25519',
      'X448',
      'sha256',
    ].map((namedCurve) => ({ namedCurve })),
    ...['secp224r1', 'sect163k1', 'Oakley-EC2N-3', 'wap-wsg-idm-ecid-wtls3'].map((namedCurve) => ({
      namedCurve,
      paramEncoding: 'explicit',
    })),
  ],
  dh: [
    { group: 'MODP2' },
    { group: 'modp5' },
    { group: 'ffdhe2048' },
    { group: 'modp2', prime },
    { group: 'modp2', primeLength: 512 },
    { group: 'modp2', generator: 2 },
    { prime },
    { prime, generator: 5 },
    { prime, primeLength: 512 },
    ...[Buffer.alloc(0), Buffer.from([23]), Buffer.alloc(64, 254), Buffer.alloc(1300, 255)].map((other) => ({
      prime: other,
    })),
    ...[0, 511, 20000].map((primeLength) => ({ primeLength })),
    { primeLength: 512, generator: 1 },
  ],
};

/** For each option, a call that fails later than the option's check, so that no key need be made. */
const BASES = {
  'rsa modulusLength': {},
  'rsa publicExponent': { modulusLength: 8 },
  'rsa-pss hashAlgorithm': { modulusLength: 8 },
  'rsa-pss mgf1HashAlgorithm': { modulusLength: 8 },
  'rsa-pss saltLength': { modulusLength: 8 },
  'dsa modulusLength': {},
  'dsa divisorLength': { modulusLength: 8 },
  'ec namedCurve': {},
  'ec paramEncoding': { namedCurve: 'other' },
  'dh group': {},
  'dh prime': {},
  'dh primeLength': {},
  'dh generator': { primeLength: 8 },
};

const ENCODINGS = [
  null,
  1,
  {},
  { format: 'pem' },
  ...['pkcs1', 'spki', 'pkcs8', 'sec1'].flatMap((type) => ['pem', 'der', 'jwk'].map((format) => ({ format, type }))),
  ...['jwk', 'raw-public', 'raw-private', 'raw-seed'].flatMap((format) => [{ format }, { format, type: 'compressed' }]),
  { format: 'pem', type: 'pkcs8', cipher: 'aes128', passphrase: 'a' },
  { format: 'pem', type: 'pkcs8', cipher: 'other', passphrase: 'a' },
  { format: 'der', type: 'sec1', cipher: 'aes128', passphrase: 'a' },
  { format: 'jwk', cipher: 'aes128' },
  { format: 'raw-private', cipher: 'aes128', passphrase: 'a' },
  { format: 'raw-private', passphrase: 'a' },
];

function shape(result) {
  if (typeof result === 'string') return result.split('\n')[0];
  return Buffer.isBuffer(result) ? result.length : (result.type ?? Object.keys(result).join());
}

const CALLS = {
  rsa: ['rsa', { modulusLength: 1024 }],
  'rsa of an odd size': ['rsa', { modulusLength: 515, publicExponent: 5 }],
  'rsa-pss': ['rsa-pss', pss({ hashAlgorithm: 'sha256' })],
  ec: ['ec', { namedCurve: 'P-256' }],
  'without options': ['ed25519'],
  'undefined options': ['x25519', undefined],
  dh: ['dh', { group: 'modp1' }],
  'a small modulus': ['rsa', { modulusLength: 10 }],
  'an even exponent': ['rsa', { modulusLength: 512, publicExponent: 2 }],
  'a zero exponent': ['rsa', { modulusLength: 512, publicExponent: 0 }],
  'a small DSA modulus': ['dsa', { modulusLength: 512 }],
  'a small prime': ['dh', { primeLength: 5 }],
  'an unknown group': ['dh', { group: 'other' }],
  'an unknown curve': ['ec', { namedCurve: 'other' }],
  'an unknown cipher': [
    'ed25519',
    { privateKeyEncoding: { format: 'pem', type: 'pkcs8', cipher: 'other', passphrase: '' } },
  ],
  'no JWK for the curve': ['ec', { namedCurve: 'secp224r1', publicKeyEncoding: { format: 'jwk' } }],
  'no seed': ['ed25519', { privateKeyEncoding: { format: 'raw-seed' } }],
  'no raw form': ['dh', { group: 'modp1', publicKeyEncoding: { format: 'raw-public' } }],
};

const QUICK_OCTET_TYPES = Object.keys(KEYS).filter((name) => /^(ed|x|ml-|slh-dsa-.*-128f)/.test(name));

export default {
  ...eachArgument('generateKeyPairSync', { type: 'ed25519', options: {} }, generate),
  'without options': (crypto) =>
    tryEach(['rsa', 'dsa', 'ec', 'dh', 'RSA', 'Ed25519', 'constructor'], (type) => generate(crypto, type)),
  ...each('without parameters', QUICK_OCTET_TYPES, generate),
  ...each('options', Object.keys(OPTIONS), (crypto, type) =>
    tryEach(OPTIONS[type], (options) => generate(crypto, type, options)),
  ),
  ...each('an option of any type', Object.keys(BASES), (crypto, name) => {
    const [type, option] = name.split(' ');
    const printsBytes = option === 'paramEncoding' ? ['Buffer', 'ArrayBuffer'] : [];
    return withAnyType((value) => generate(crypto, type, { ...BASES[name], [option]: value }), printsBytes);
  }),
  ...each('encodings', ['ec publicKey', 'ec privateKey', 'ed25519 publicKey', 'ed25519 privateKey'], (crypto, name) => {
    const [type, half] = name.split(' ');
    return tryEach(ENCODINGS, (encoding) =>
      shape(crypto.generateKeyPairSync(type, { namedCurve: 'P-256', [`${half}Encoding`]: encoding })[half]),
    );
  }),
  ...each('with a callback', CALLS, async (crypto, args) => {
    const outcome = await viaCallback((done) => crypto.generateKeyPair(...args, done));
    return outcome.callback?.[0] === null ? describePair(crypto, ...outcome.callback.slice(1)) : outcome;
  }),
  'a callback of any type': (crypto) => withAnyType((callback) => crypto.generateKeyPair('ed25519', {}, callback)),

  'DSA of 1024 bits chooses its divisor': (crypto) =>
    crypto.generateKeyPairSync('dsa', { modulusLength: 1024 }).publicKey.asymmetricKeyDetails,
};
