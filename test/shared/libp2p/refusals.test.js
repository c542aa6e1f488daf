import { assert } from 'chai';
import { createPrivateKey, createPublicKey } from 'crypto-anywhere';
import { Buffer } from 'crypto-anywhere/buffer';
import { aes, hmac, keys, pbkdf2, randomBytes } from 'crypto-anywhere/libp2p';
import fc from 'fast-check';
import { ENCRYPTED, ENCRYPTED_WITH_RETIRED_CIPHERS, PASSPHRASE } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { rejection, STYLES } from '../../support/libp2p.js';
import { ANY_TYPE, bytes, hex, toHex } from '../../support/samples.js';

const SECRET = 'open sesame';
const RSA_PEM = KEYS['rsa-1024'].privateKey;

const message = (Type, Data) => keys.keysPBM.PrivateKey.encode({ Type, Data });
const flipped = (data, at) => Buffer.from(data).fill(data[at] ^ 1, at, at + 1);

describe('libp2p refusals', () => {
  let rsa, ed25519, secp256k1, ephemeral, pem, sealed;
  before(async () => {
    rsa = await keys.import(RSA_PEM);
    ed25519 = await keys.generateKeyPairFromSeed('Ed25519', bytes(32));
    secp256k1 = await keys.unmarshalPrivateKey(message(2, bytes(32)));
    ephemeral = await keys.generateEphemeralKeyPair('P-256');
    [pem, sealed] = [await rsa.export(SECRET), await ed25519.export(SECRET)];
  });

  const jwk = () => createPrivateKey(RSA_PEM).export({ format: 'jwk' });
  const method = (object, name) => object[name].bind(object);

  /** By code, each case gives a function and its arguments. */
  const ASYNCHRONOUS = {
    ERR_UNSUPPORTED_KEY_TYPE: {
      'an unknown type': () => [keys.generateKeyPair, 'DSA', 1024],
      "a name from Object's prototype": () => [keys.generateKeyPair, 'constructor'],
      'no type': () => [keys.generateKeyPairFromSeed, undefined, bytes(32)],
      'an unknown type in a protobuf': () => [keys.unmarshalPrivateKey, message(3, bytes(32))],
    },
    ERR_UNSUPPORTED_KEY_DERIVATION_TYPE: { 'a seed for RSA': () => [keys.generateKeyPairFromSeed, 'RSA', bytes(32)] },
    ERR_INVALID_CURVE: { 'an unknown curve': () => [keys.generateEphemeralKeyPair, 'P-224'] },
    ERR_INVALID_CIPHER_TYPE: { 'an unknown cipher': () => [keys.keyStretcher, 'DES', 'SHA1', SECRET] },
    ERR_MISSING_HASH_TYPE: { 'no hash': () => [keys.keyStretcher, 'AES-128', '', SECRET] },
    ERR_UNSUPPORTED_HASH_TYPE: {
      'an unknown hash for stretching': () => [keys.keyStretcher, 'AES-128', 'MD5', SECRET],
      'swapped arguments': () => [hmac.create, SECRET, 'SHA1'],
    },
    ERR_INVALID_KEY_LENGTH: {
      'AES-192': () => [aes.create, bytes(24), bytes(16)],
      'a tiny RSA key': () => [keys.generateKeyPair, 'RSA', 511],
      'a huge RSA key': () => [keys.generateKeyPair, 'RSA', 16385],
      'a size that is no whole number': () => [keys.generateKeyPair, 'RSA', 1024.5],
    },
    ERR_CRYPTO_INVALID_IV: { 'a short iv': () => [aes.create, bytes(16), bytes(12)] },
    ERR_INVALID_KEY_TYPE: {
      'a long seed': () => [keys.generateKeyPairFromSeed, 'Ed25519', ed25519.marshal().subarray(0, 64)],
      'a protobuf of over 1 MiB': () => [keys.unmarshalPrivateKey, message(0, Buffer.alloc(1 << 20))],
      'a length of 2^32': () => [keys.unmarshalPrivateKey, hex('0801 12 8080808010')],
      'a bare seed': () => [keys.unmarshalPrivateKey, message(1, bytes(32))],
      'a wrong first public key': () => [keys.unmarshalPrivateKey, message(1, flipped(ed25519.marshal(), 40))],
      'a wrong second public key': () => [keys.unmarshalPrivateKey, message(1, flipped(ed25519.marshal(), 70))],
      'a scalar of zero': () => [keys.unmarshalPrivateKey, message(2, Buffer.alloc(32))],
      'a scalar above the order': () => [keys.unmarshalPrivateKey, message(2, Buffer.alloc(32, 255))],
      'a damaged modulus': () => [keys.unmarshalPrivateKey, message(0, flipped(rsa.marshal(), 40))],
      'a public JWK': () => [keys.rsa.fromJwk, { ...jwk(), d: undefined }],
      'a JWK of another type': () => [keys.rsa.fromJwk, { ...jwk(), kty: 'EC' }],
      'a key for RSASSA-PSS': () => [keys.import, KEYS['rsa-pss'].privateKey],
    },
    ERR_MISSING_KEY: { 'no JWK': () => [keys.rsa.fromJwk, null] },
    ERR_INVALID_KEY_FORMAT: {
      'a point off the curve': () => [ephemeral.genSharedKey, flipped(ephemeral.key, 64)],
      'the point at infinity': () => [ephemeral.genSharedKey, hex('00')],
      'a forced key of zero': () => [ephemeral.genSharedKey, ephemeral.key, { private: Buffer.alloc(32) }],
      'a forced key of two pairs': () => [
        ephemeral.genSharedKey,
        ephemeral.key,
        { private: bytes(32), public: ephemeral.key },
      ],
    },
    ERR_INVALID_SIGNATURE: {
      'a short Ed25519 signature': () => [method(ed25519.public, 'verify'), 'data', bytes(63)],
      'a secp256k1 signature that is not DER': () => [method(secp256k1.public, 'verify'), 'data', bytes(64)],
    },
    ERR_INVALID_EXPORT_FORMAT: {
      'an unknown format last': () => [method(rsa, 'export'), SECRET, 'jwk'],
      'an unknown format first': () => [method(rsa, 'export'), 'jwk', SECRET],
      'PKCS#8 of an Ed25519 key': () => [method(ed25519, 'export'), SECRET, 'pkcs-8'],
    },
    ERR_INVALID_ARG_TYPE: {
      'no password': () => [method(ed25519, 'export')],
      'a format and no password': () => [method(rsa, 'export'), 'pkcs-8', undefined],
      'a number as data': () => [method(rsa, 'sign'), 7],
    },
    ERR_CANNOT_DECRYPT_PEM: {
      'a wrong password for PEM': () => [keys.import, pem, `${SECRET}é`],
      'no password for PEM': () => [keys.import, pem],
      'a wrong password for libp2p-key': () => [keys.import, sealed, `${SECRET}!`],
      'a truncated libp2p-key': () => [keys.import, sealed.slice(0, -4), SECRET],
      'text that is no key': () => [keys.import, 'text', SECRET],
      'a key of another type in PEM': () => [keys.import, ENCRYPTED['aes-128-cbc'], PASSPHRASE],
      'a retired cipher': () => [keys.import, ENCRYPTED_WITH_RETIRED_CIPHERS['rc2-cbc'], PASSPHRASE],
    },
  };

  const SYNCHRONOUS = {
    ERR_INVALID_LENGTH: {
      'no random bytes': () => randomBytes(0),
      'a length as text': () => randomBytes('16'),
      'no iterations': () => pbkdf2(SECRET, 'salt', 0, 16, 'sha1'),
      'a negative key size': () => pbkdf2(SECRET, 'salt', 1, -1, 'sha1'),
      'too much for RSA to encrypt': () => rsa.public.encrypt(bytes(118)),
      'too much for RSA to decrypt': () => rsa.decrypt(bytes(129)),
    },
    ERR_UNSUPPORTED_HASH_TYPE: { "Node's name of a hash": () => pbkdf2(SECRET, 'salt', 1, 16, 'sha256') },
    ERR_UNSUPPORTED_KEY_TYPE: { 'an unknown type to marshal': () => keys.marshalPrivateKey(rsa, 'DSA') },
    ERR_INVALID_KEY_TYPE: {
      'a private key to marshal as public': () => keys.marshalPublicKey(rsa),
      'a private key to unmarshal as public': () => keys.unmarshalPublicKey(rsa.bytes),
      'a secp256k1 point off the curve': () => keys.unmarshalPublicKey(message(2, hex(`02${'00'.repeat(31)}05`))),
      'a public key of another algorithm': () =>
        keys.unmarshalPublicKey(
          message(0, createPublicKey(KEYS.p256.publicKey).export({ type: 'spki', format: 'der' })),
        ),
      'an even modulus': () => new keys.rsa.RsaPublicKey({ kty: 'RSA', n: '//8A', e: 'AQAB' }),
      "another's public JWK": () => new keys.rsa.RsaPrivateKey(jwk(), { ...jwk(), e: 'Aw' }),
      "another's secp256k1 point": () =>
        new keys.secp256k1.Secp256k1PrivateKey(bytes(32, 1), secp256k1.public.marshal()),
    },
  };

  function check(error, code) {
    assert.instanceOf(error, Error);
    assert.equal(error.code, code, error.message);
    assert.notInclude(error.message, SECRET);
  }

  const eachCase = (table, test) => {
    for (const [code, cases] of Object.entries(table)) {
      for (const [title, prepare] of Object.entries(cases)) it(`${code} for ${title}`, () => test(prepare, code));
    }
  };

  eachCase(ASYNCHRONOUS, async (prepare, code) => {
    const [action, ...args] = prepare();
    for (const call of Object.values(STYLES)) check(await rejection(call((...end) => action(...args, ...end))), code);
  });

  eachCase(SYNCHRONOUS, (action, code) => check(assert.throws(action), code));

  it('refuses every truncation of a protobuf, bytes after it, and bytes after the key in it', async () => {
    const readers = [rsa, ed25519, secp256k1].flatMap((key) => [
      [key, keys.unmarshalPrivateKey],
      [key.public, async (data) => keys.unmarshalPublicKey(data)],
    ]);
    for (const [key, read] of readers) {
      const whole = key.bytes;
      const damaged = [
        ...Array.from(whole, (_, length) => whole.subarray(0, length)),
        Buffer.concat([whole, hex('00')]),
        message(whole[1], Buffer.concat([key.marshal(), hex('00')])),
        message(whole[1], key.marshal().subarray(0, -1)),
      ];
      for (const data of damaged) check(await rejection(read(data)), 'ERR_INVALID_KEY_TYPE');
    }
  });

  it('gives a coded error or a key that works, whatever byte of a private key is changed', () =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom(rsa, ed25519, secp256k1), fc.nat(), fc.nat(255), async (key, at, byte) => {
        const data = key.bytes;
        data[at % data.length] = byte;
        const use = async (read) => read.public.verify('data', await read.sign('data'));
        const outcome = await keys
          .unmarshalPrivateKey(data)
          .then(use)
          .catch((error) => error.code);
        assert.oneOf(outcome, [true, 'ERR_INVALID_KEY_TYPE', 'ERR_UNSUPPORTED_KEY_TYPE']);
      }),
      { seed: 1, numRuns: 60 },
    ));

  it('gives a coded error for a first argument of any type', async () => {
    const actions = [
      aes.create,
      hmac.create,
      keys.import,
      keys.rsa.fromJwk,
      ephemeral.genSharedKey,
      method(rsa, 'equals'),
    ];
    actions.push(
      ...Object.keys(keys)
        .filter((name) => /marshal|generate|Stretcher/.test(name))
        .map((name) => keys[name]),
    );
    for (const action of actions) {
      for (const value of Object.values(ANY_TYPE)) {
        assert.match((await rejection((async () => action(value, 'text'))())).code, /^ERR_/);
      }
    }
  });

  it('finds an RSA signature of the wrong length false', async () => {
    assert.isFalse(await rsa.public.verify('data', (await rsa.sign('data')).subarray(1)));
  });

  it('hides bad RSA padding behind made-up bytes, the same on each call', () => {
    const damaged = flipped(rsa.public.encrypt(SECRET), 127);
    assert.notEqual(String(rsa.decrypt(damaged)), SECRET);
    assert.equal(toHex(rsa.decrypt(damaged)), toHex(rsa.decrypt(damaged)));
  });
});
