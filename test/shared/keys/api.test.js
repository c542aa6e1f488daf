// What recordings cannot show of keys: where we differ from Node on purpose, and what must hold for any input.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { ENCRYPTED, ENCRYPTED_WITH_RETIRED_CIPHERS, PASSPHRASE, PLAIN } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { toPem } from '../../support/certificate-builder.js';
import { bits, element, fromPem, octets, sequence } from '../../support/key-samples.js';
import { attempt } from '../../support/outcome.js';
import { bytes, seededNumbers } from '../../support/samples.js';

const PKCS8 = { format: 'der', type: 'pkcs8' };
const ecKey = () => crypto.createPrivateKey(KEYS.p256.privateKey);
const codeOf = (action) => attempt(action).thrown?.code;

describe('keys, unlike in Node', () => {
  for (const [name, key] of Object.entries(ENCRYPTED_WITH_RETIRED_CIPHERS)) {
    it(`are read when encrypted with ${name}`, () => {
      assert.isTrue(crypto.createPrivateKey({ key, passphrase: PASSPHRASE }).equals(ecKey()));
    });
  }

  it('are not written in forms that nobody can read back, or that drop a tag', () => {
    const write = (type, cipher) => codeOf(() => ecKey().export({ format: 'pem', type, cipher, passphrase: 'a' }));
    for (const cipher of ['aes-128-gcm', 'aes-128-ocb', 'chacha20-poly1305', 'aes-128-wrap-pad']) {
      assert.equal(write('sec1', cipher), 'ERR_OSSL_PEM_UNSUPPORTED_CIPHER');
    }
    for (const cipher of ['rc2-cbc', 'rc4']) assert.equal(write('pkcs8', cipher), 'ERR_OSSL_EVP_UNSUPPORTED_CIPHER');
  });

  it('are not generated unencrypted when a passphrase is given', () => {
    const privateKeyEncoding = { format: 'jwk', cipher: 'aes128', passphrase: 'a' };
    assert.throws(
      () => crypto.generateKeyPairSync('ed25519', { privateKeyEncoding }),
      /jwk does not support encryption/,
    );
  });

  it('are refused with a scalar out of range, or a point at infinity', () => {
    const raw = { asymmetricKeyType: 'ec', namedCurve: 'P-256' };
    for (const key of [Buffer.alloc(32), Buffer.alloc(32, 255)]) {
      assert.throws(() => crypto.createPrivateKey({ ...raw, key, format: 'raw-private' }), 'Invalid key data');
    }
    assert.throws(
      () => crypto.createPublicKey({ ...raw, key: Buffer.alloc(1), format: 'raw-public' }),
      'Invalid key data',
    );
  });

  it('tell the hash that restricts them also where it cannot be written', () => {
    const { publicKey } = crypto.generateKeyPairSync('rsa-pss', { modulusLength: 512, hashAlgorithm: 'sha3-256' });
    assert.equal(publicKey.asymmetricKeyDetails.hashAlgorithm, 'sha3-256');
    assert.throws(() => publicKey.export({ format: 'der', type: 'spki' }), 'Failed to encode public key');
  });

  it('are not quoted when given as a string where none belongs', () => {
    for (const format of ['jwk', 'raw-private']) {
      assert.throws(() => crypto.createPrivateKey({ key: bytes(32).toString('hex'), format }), /string \('\.\.\.'\)$/);
    }
  });

  it('cannot pass to or from a CryptoKey, and say what to do', async () => {
    const algorithm = { name: 'HMAC', hash: 'SHA-256' };
    const secret = await crypto.subtle.importKey('raw', bytes(32), algorithm, true, ['sign']);
    const pair = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, true, ['sign']);
    const unextractable = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign']);
    const refusals = [
      () => crypto.sign('sha256', bytes(1), pair.privateKey),
      () => crypto.sign('sha256', bytes(1), unextractable.privateKey, assert.fail),
      () => crypto.createSecretKey(bytes(32)).toCryptoKey(algorithm, true, ['sign']),
      () => crypto.KeyObject.from(secret).export(),
      () => crypto.KeyObject.from(pair.publicKey).export({ format: 'jwk' }),
      () => crypto.createHmac('sha256', secret),
      () => crypto.createPublicKey(pair.privateKey),
    ];
    for (const { thrown } of refusals.map(attempt)) {
      assert.deepEqual([thrown.name, thrown.code], ['Error', 'ERR_CRYPTO_UNSUPPORTED_OPERATION']);
      assert.match(thrown.message, /subtle\.(im|ex)portKey/);
    }
  });
});

describe('keys', () => {
  it('are read from the expanded forms of ML-DSA and ML-KEM', async () => {
    const { ml_dsa44 } = await import('@noble/post-quantum/ml-dsa.js');
    const { ml_kem512 } = await import('@noble/post-quantum/ml-kem.js');
    for (const [asymmetricKeyType, scheme, arcs] of [
      ['ml-dsa-44', ml_dsa44, '0311'],
      ['ml-kem-512', ml_kem512, '0401'],
    ]) {
      const seed = bytes(scheme.lengths.seed);
      const { secretKey, publicKey } = scheme.keygen(seed);
      const wrap = (key) => sequence('020100', sequence(`060960864801650304${arcs}`), octets(key));
      const read = (key) => crypto.createPrivateKey({ key: wrap(key), ...PKCS8 });
      const expected = crypto.createPrivateKey({ key: seed, format: 'raw-seed', asymmetricKeyType });
      assert.deepEqual(read(sequence(octets(seed), octets(secretKey))).export(PKCS8), expected.export(PKCS8));
      for (const key of [octets(secretKey), secretKey, octets(secretKey, publicKey)].map(read)) {
        assert.isTrue(key.equals(expected));
        assert.deepEqual(key.export(PKCS8), wrap(octets(secretKey)));
        assert.throws(() => key.export({ format: 'jwk' }), 'key does not have an available seed');
        assert.throws(() => key.export({ format: 'raw-seed' }), 'Failed to get raw seed');
      }
    }
  });

  for (const name of ['rsa-1024', 'p256-explicit', 'ed25519', 'ml-kem-512', 'slh-dsa-sha2-128f']) {
    it(`share no memory with their input or their exports: ${name}`, () => {
      const der = fromPem(KEYS[name].privateKey);
      const input = Buffer.concat([bytes(3), der, bytes(3)]).subarray(3, -3);
      const key = crypto.createPrivateKey({
        key: new DataView(input.buffer, input.byteOffset, input.length),
        ...PKCS8,
      });
      assert.deepEqual(input, der);
      input.fill(0);
      for (const format of ['der', 'raw-private', 'raw-seed']) attempt(() => key.export({ ...PKCS8, format }).fill(0));
      attempt(() => crypto.createPublicKey(key).export({ format: 'raw-public' }).fill(0));
      assert.deepEqual(key.export(PKCS8), der);
      assert.equal(crypto.createPublicKey(key).export({ format: 'pem', type: 'spki' }), KEYS[name].publicKey);
    });
  }

  it('are encrypted afresh each time, and leave the passphrase as it was', () => {
    const passphrase = Buffer.from('passphrase');
    const write = (type) => ecKey().export({ format: 'pem', type, cipher: 'aes128', passphrase });
    for (const type of ['pkcs8', 'sec1']) assert.notEqual(write(type), write(type));
    crypto.createPrivateKey({ key: write('pkcs8'), passphrase });
    assert.equal(passphrase.toString(), 'passphrase');
  });

  it('are generated while the page goes on', async () => {
    let turns = 0;
    const timer = setInterval(() => turns++);
    await new Promise((done) => crypto.generateKeyPair('slh-dsa-sha2-128s', done));
    clearInterval(timer);
    assert.isAbove(turns, 2);
  });

  it('come as a pair through the hook of util.promisify', async () => {
    const promised = crypto.generateKeyPair[Symbol.for('nodejs.util.promisify.custom')];
    const { publicKey, privateKey } = await promised('ed25519');
    assert.isTrue(crypto.createPublicKey(privateKey).equals(publicKey));
    assert.equal(await promised('other').catch((error) => error.code), 'ERR_INVALID_ARG_VALUE');
  });

  it('are read up to the limit of an RSA modulus, and not generated past it', () => {
    const spki = (n) => sequence(sequence('06092a864886f70d010101'), bits(sequence(element(2, n), '020103')));
    const read = (n) => crypto.createPublicKey(toPem(spki(n), 'PUBLIC KEY'));
    assert.equal(read(`00${'ff'.repeat(2048)}`).asymmetricKeyDetails.modulusLength, 16384);
    assert.throws(() => read(`01${'ff'.repeat(2048)}`), RangeError, 'An RSA modulus exceeds the limit of 16,384 bits');
    assert.throws(() => crypto.generateKeyPairSync('rsa', { modulusLength: 16385 }), RangeError, '16384 bits at most');
    assert.throws(() => crypto.generateKeyPairSync('dsa', { modulusLength: 10001 }), RangeError, '10000 bits at most');
  });

  const SEEDS = [
    ...['rsa-pss-sha256', 'dsa-1024', 'dh-512', 'p256-explicit', 'ed25519', 'ml-kem-512'].map(
      (name) => KEYS[name].privateKey,
    ),
    ...['RSA, three primes', 'DSA, traditional', 'DH, X9.42', 'EC, explicit pentanomial', 'certificate'].map(
      (name) => PLAIN[name],
    ),
    ...['scrypt', 'PBE-SHA1-3DES', 'aes-128-cbc'].map((name) => ENCRYPTED[name]),
  ];
  SEEDS.forEach((pem, seed) => {
    const label = [...pem.matchAll(/BEGIN (.*?)-/g)].pop()[1];
    it(`end in a key or a deliberate error when damaged: ${seed}, ${label}`, () => {
      const next = seededNumbers(seed);
      for (let round = 0; round < 40; round++) {
        const der = fromPem(pem);
        der[next() % Math.min(der.length, round % 2 ? 100 : Infinity)] = next();
        const { thrown } = attempt(() =>
          crypto
            .createPublicKey({ key: toPem(der, label), passphrase: PASSPHRASE })
            .export({ format: 'der', type: 'spki' }),
        );
        if (thrown) assert.isString(thrown.cause?.kind, thrown.stack);
      }
    });
  });
});
