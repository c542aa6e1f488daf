import { assert } from 'chai';
import { createPrivateKey } from 'crypto-anywhere';
import { Buffer } from 'crypto-anywhere/buffer';
import crypto, { aes, hmac, keys } from 'crypto-anywhere/libp2p';
import fc from 'fast-check';
import { SECP256K1 } from '../../../dist/esm/primitives/ec/common-curves.js';
import { derIntegers } from '../../../dist/esm/formats/der-writer.js';
import { openSequence } from '../../../dist/esm/formats/der-reader.js';
import { ENCRYPTED, PASSPHRASE } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { STYLES, viaCallback } from '../../support/libp2p.js';
import { PLAIN_HTTP_CRYPTO, withPlatformCrypto } from '../../support/platform.js';
import { bytes, hex, toHex } from '../../support/samples.js';

const TYPES = { RSA: 'Rsa', ed25519: 'Ed25519', SECP256K1: 'Secp256k1' };
const COUNTING = hex('000102030405060708090a0b0c0d0e0f');
const HELLO_ENCRYPTED = '42f167d92e42d0329eb1f83ce7';
const DATA = bytes(40);
const RSA_PEM = KEYS['rsa-1024'].privateKey;

const same = (actual, expected) => assert.equal(toHex(actual), toHex(expected));

for (const [style, call] of Object.entries(STYLES)) {
  describe(`libp2p with ${style}`, () => {
    it('encrypts and decrypts', async () => {
      const cipher = await call((...end) => aes.create(COUNTING, COUNTING, ...end));
      const encrypted = await call((...end) => cipher.encrypt(Buffer.from('Hello, world!'), ...end));
      assert.equal(encrypted.toString('hex'), HELLO_ENCRYPTED);
      assert.equal(String(await call((...end) => cipher.decrypt(encrypted, ...end))), 'Hello, world!');
    });

    it('authenticates (RFC 2202 §3, case 2)', async () => {
      const mac = await call((...end) => hmac.create('SHA1', Buffer.from('Jefe'), ...end));
      const tag = await call((...end) => mac.digest('what do ya want for nothing?', ...end));
      assert.equal(tag.toString('hex'), 'effcdf6ae5eb2fa2d27416d5f184df9c259a7c79');
    });

    it('makes a key from a seed (RFC 8032 §7.1, test 1)', async () => {
      const seed = hex('9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60');
      for (const start of [
        (...end) => crypto.generateKeyPairFromSeed('Ed25519', seed, ...end),
        (...end) => keys.generateKeyPairFromSeed('Ed25519', seed, 512, ...end),
        (...end) => keys.supportedKeys.ed25519.generateKeyPairFromSeed(seed, ...end),
      ]) {
        same(
          (await call(start)).public.marshal(),
          hex('d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a'),
        );
      }
    });

    it('agrees on a secret and stretches it', async () => {
      const one = await call((...end) => crypto.generateEphemeralKeyPair('P-256', ...end));
      const other = await keys.generateEphemeralKeyPair('P-256');
      const secret = await call((...end) => one.genSharedKey(other.key, ...end));
      same(secret, await other.genSharedKey(one.key));
      const { k1, k2 } = await call((...end) => crypto.keyStretcher('Blowfish', 'SHA256', secret, ...end));
      const sizes = [k1, k2].flatMap(({ iv, cipherKey, macKey }) =>
        [iv, cipherKey, macKey].map((key) => key.buffer.byteLength),
      );
      assert.deepEqual(sizes, [8, 32, 20, 8, 32, 20]);
    });

    for (const [type, name] of Object.entries(TYPES)) {
      it(`makes, uses and marshals a key of type ${type}`, async () => {
        const family = keys.supportedKeys[type.toLowerCase()];
        const key = await call((...end) => crypto.generateKeyPair(type, 512, ...end));
        const other = await call((...end) => family.generateKeyPair(512, ...end));
        assert.instanceOf(key, family[`${name}PrivateKey`]);
        assert.instanceOf(key.public, family[`${name}PublicKey`]);
        assert.isFalse(key.equals(other) || key.public.equals(other.public) || key.equals(key.public));

        const signature = await call((...end) => key.sign(DATA, ...end));
        assert.isTrue(await call((...end) => key.public.verify(DATA, signature, ...end)));
        assert.isFalse(await call((...end) => other.public.verify(DATA, signature, ...end)));
        assert.match(await call((...end) => key.id(...end)), /^Qm\w{44}$/);
        assert.match(toHex(await call((...end) => key.public.hash(...end))), /^1220\w{64}$/);
        assert.lengthOf(key.genSecret(), 16);

        assert.isTrue(
          key.equals(await call((...end) => crypto.unmarshalPrivateKey(crypto.marshalPrivateKey(key), ...end))),
        );
        assert.isTrue(key.public.equals(crypto.unmarshalPublicKey(crypto.marshalPublicKey(key.public, type))));
        assert.isTrue(key.equals(await family[`unmarshal${name}PrivateKey`](key.marshal())));
        assert.isTrue(key.equals(await viaCallback((end) => family[`unmarshal${name}PrivateKey`](key.marshal(), end))));
        assert.isTrue(key.public.equals(family[`unmarshal${name}PublicKey`](key.public.marshal())));
      });
    }

    it('exports in both argument orders and both formats', async () => {
      const key = await keys.import(RSA_PEM);
      const pem = /^-----BEGIN ENCRYPTED PRIVATE KEY-----\r\n/;
      for (const [args, form] of [
        [['word'], pem],
        [['word', 'pkcs-8'], pem],
        [['pkcs-8', 'word'], pem],
        [['word', 'libp2p-key'], /^[\w+/]+$/],
        [['libp2p-key', 'word'], /^[\w+/]+$/],
      ]) {
        const text = await call((...end) => key.export(...args, ...end));
        assert.match(text, form);
        assert.isTrue(key.equals(await call((...end) => crypto.import(text, 'word', ...end))));
      }
    });

    it("takes its own generation's order where the password names a format too", async () => {
      const key = await keys.import(RSA_PEM);
      const text = await call((...end) => key.export('pkcs-8', 'libp2p-key', ...end));
      assert.isTrue(key.equals(await keys.import(text, style === 'callbacks' ? 'libp2p-key' : 'pkcs-8')));
    });
  });
}

describe('libp2p', () => {
  it('has every member of keys at the top level too, and the platform as webcrypto', () => {
    assert.include(crypto, keys);
    assert.deepEqual(keys.supportedKeys, { rsa: keys.rsa, ed25519: keys.ed25519, secp256k1: keys.secp256k1 });
    assert.strictEqual(crypto.webcrypto, globalThis.crypto);
  });

  it('finishes nested callbacks in time for programs that await a call with a callback', async () => {
    let encrypted, decrypted;
    await aes.create(COUNTING, COUNTING, (_, cipher) => cipher.encrypt('Hello', (_, result) => (encrypted = result)));
    await aes.create(COUNTING, COUNTING, (_, cipher) => (decrypted = cipher.decrypt(encrypted)));
    assert.equal(String(await decrypted), 'Hello');
  });

  it('answers at once, or through a callback, where the versions differ', async () => {
    const key = await keys.import(RSA_PEM);
    assert.equal(String(key.decrypt(await viaCallback((end) => key.public.encrypt('text', end)))), 'text');
    same(await viaCallback((end) => key.decrypt(key.public.encrypt(DATA), end)), DATA);
    same(await viaCallback((end) => crypto.marshalPublicKey(key.public, end)), key.public.bytes);
    assert.notEqual(toHex(crypto.randomBytes(16)), toHex(await viaCallback((end) => crypto.randomBytes(16, end))));
    assert.lengthOf(crypto.randomBytes(70_000), 70_000);
  });

  it('keeps the place of each AES direction over any chunks, with no call awaited', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.nat(150), { maxLength: 8 }), fc.constantFrom(16, 32), async (lengths, size) => {
        const [whole, chunked] = [await aes.create(bytes(size), COUNTING), await aes.create(bytes(size), COUNTING)];
        const chunks = lengths.map((length, i) => bytes(length, i));
        const results = await Promise.all(chunks.flatMap((chunk) => [chunked.encrypt(chunk), chunked.decrypt(chunk)]));
        const expected = await whole.encrypt(Buffer.concat(chunks));
        for (const side of [0, 1]) same(Buffer.concat(results.filter((_, i) => i % 2 === side)), expected);
      }),
      { seed: 1, numRuns: 40 },
    ));

  it('reads its inputs within the call, through any view, and shares no memory with its results', async () => {
    const wiped = (data, use) => {
      const padded = Buffer.concat([bytes(3), data, bytes(2)]);
      const result = use(new DataView(padded.buffer, padded.byteOffset + 3, data.length));
      padded.fill(0);
      return result;
    };
    const cipher = await wiped(COUNTING, (view) => aes.create(view, view));
    same(await wiped(Buffer.from('Hello, world!'), cipher.encrypt), hex(HELLO_ENCRYPTED));
    for (const type of Object.keys(TYPES)) {
      const original = await keys.generateKeyPair(type, 512);
      const key = await wiped(original.bytes, keys.unmarshalPrivateKey);
      const publicKey = wiped(original.public.bytes, keys.unmarshalPublicKey);
      for (const result of [key.marshal(), key.bytes, publicKey.marshal(), publicKey.bytes]) result.fill(0);
      assert.isTrue(publicKey.equals(original.public));
      const text = await wiped(DATA, (view) => key.export(view, 'libp2p-key'));
      assert.isTrue(original.equals(await wiped(DATA, (view) => keys.import(text, view))));
      assert.equal(JSON.stringify(key), '{}');
    }
  });

  it('makes RSA keys of 2048 bits unless told otherwise', async () => {
    assert.lengthOf(await (await keys.generateKeyPair('RSA')).sign(DATA), 256);
  });

  it('works on a page without WebCrypto', () =>
    withPlatformCrypto(PLAIN_HTTP_CRYPTO, async () => {
      const key = await keys.generateKeyPair('RSA', 512);
      assert.isTrue(key.equals(await keys.import(await key.export('word', 'libp2p-key'), 'word')));
    }));

  it('reads Ed25519 private keys of 64 and 96 bytes, and writes 96', async () => {
    const key = await keys.generateKeyPair('Ed25519');
    const { KeyType, PrivateKey } = keys.keysPBM;
    const { Type, Data } = PrivateKey.decode(key.bytes);
    assert.deepEqual([Type, Data.length], [KeyType.Ed25519, 96]);
    assert.isTrue(key.equals(await keys.unmarshalPrivateKey(PrivateKey.encode({ Type, Data: Data.subarray(0, 64) }))));
  });

  it('takes only the low s of a secp256k1 signature', async () => {
    const key = await keys.generateKeyPair('secp256k1');
    const fields = openSequence(await key.sign(DATA));
    const [r, s] = [fields.unsigned(), fields.unsigned()];
    assert.isTrue(await key.public.verify(DATA, derIntegers(r, s)));
    assert.isFalse(await key.public.verify(DATA, derIntegers(r, SECP256K1.domain.n - s)));
  });

  it('uses a forced private key for that call alone', async () => {
    const { x, y, d } = createPrivateKey(KEYS.p384.privateKey).export({ format: 'jwk' });
    const [point, scalar] = [[hex('04'), x, y], [d]].map((parts) =>
      Buffer.concat(parts.map((part) => Buffer.from(part, 'base64'))),
    );
    const [one, other] = [await keys.generateEphemeralKeyPair('P-384'), await keys.generateEphemeralKeyPair('P-384')];
    same(await one.genSharedKey(other.key, { private: scalar, public: point }), await other.genSharedKey(point));
    same(await one.genSharedKey(other.key), await other.genSharedKey(one.key));
  });

  it('reads RSA keys as a JWK, and as OpenSSL encrypts them, with a password in UTF-8', async () => {
    const [key, source] = [await keys.import(RSA_PEM), createPrivateKey(RSA_PEM)];
    assert.isTrue(key.equals(await keys.rsa.fromJwk(source.export({ format: 'jwk' }))));
    assert.isTrue(key.equals(await keys.import(ENCRYPTED['DEK-Info RSA'], PASSPHRASE)));
    for (const type of ['pkcs1', 'pkcs8']) {
      for (const cipher of ['aes-128-cbc', 'aes-192-cbc', 'des-ede3-cbc']) {
        const pem = source.export({ type, format: 'pem', cipher, passphrase: PASSPHRASE });
        assert.isTrue(key.equals(await keys.import(Buffer.from(pem), PASSPHRASE)));
      }
    }
  });

  it('exports PEM that Node reads, given a password in ASCII or as bytes', async () => {
    const key = await keys.import(RSA_PEM);
    for (const passphrase of ['word', Buffer.from(PASSPHRASE)]) {
      assert.isTrue(
        createPrivateKey({ key: await key.export(passphrase), passphrase }).equals(createPrivateKey(RSA_PEM)),
      );
    }
  });
});
