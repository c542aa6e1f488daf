// What recorded cases cannot show: where we differ from Node on purpose, and the safeguards behind equal results.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import fc from 'fast-check';
import { FFDHE_GROUPS } from '../../../dist/esm/primitives/dh/groups.js';
import { signDsa } from '../../../dist/esm/primitives/dsa.js';
import { handleOf } from '../../../dist/esm/node/keys/handle.js';
import { modPow } from '../../../dist/esm/primitives/number/modular.js';
import { OCTET_SCHEMES } from '../../../dist/esm/primitives/octet/table.js';
import { rsaPrivate, rsaPublic } from '../../../dist/esm/primitives/rsa/core.js';
import { generateRsaKey, generateRsaKeyInBackground } from '../../../dist/esm/primitives/rsa/generate.js';
import { decryptPkcs1OrElse, encryptPkcs1 } from '../../../dist/esm/primitives/rsa/pkcs1-encryption.js';
import { runToEnd } from '../../../dist/esm/primitives/task.js';
import { fromBigInt, MESSAGE, pem, withBitFlipped } from '../../support/public-key.js';
import { bytes, toHex } from '../../support/samples.js';

const plainKey = (name) => handleOf(crypto.createPrivateKey(pem(name))).key;
const withSecret = (key, changes) => ({ ...key, secret: { ...key.secret, ...changes } });

/** Runs `action` with another source of random bytes. */
function withRandomSource(source, action) {
  Object.defineProperty(globalThis.crypto, 'getRandomValues', { value: source, configurable: true });
  try {
    return action();
  } finally {
    delete globalThis.crypto.getRandomValues;
  }
}

describe('private RSA operations', () => {
  const block = bytes(60);

  it('are blinded, so they need randomness even where the result has none', () =>
    withRandomSource(undefined, () => {
      assert.throws(() => crypto.sign('sha1', MESSAGE, pem('rsa-512')), /No secure random source/);
    }));

  it('never give out a faulty CRT result', () => {
    const key = plainKey('rsa-512');
    const faulty = withSecret(key, { dP: key.secret.dP + 2n });
    assert.deepEqual(rsaPrivate(faulty, block), rsaPrivate(key, block));
    assert.throws(() => rsaPrivate(withSecret(faulty, { d: 3n }), block), /does not match its public key/);
  });

  it('use the primes, however many', () => {
    for (const key of ['rsa-512', 'rsa-3-primes'].map(plainKey)) {
      assert.deepEqual(rsaPrivate(withSecret(key, { d: 0n }), block), rsaPrivate(key, block));
    }
  });

  it('refuse a key whose halves do not match, where Node gives a signature that cannot verify', () => {
    const key = { ...crypto.createPrivateKey(pem('rsa-512')).export({ format: 'jwk' }), e: 'Aw' };
    const error = assert.throws(() => crypto.sign('sha1', MESSAGE, { key, format: 'jwk' }), /does not match/);
    assert.equal(error.code, 'ERR_CRYPTO_OPERATION_FAILED');
  });

  it('spend no work on secret values that are longer than the modulus', () => {
    const [key, huge] = [plainKey('rsa-512'), (1n << 500000n) + 1n];
    assert.throws(() => rsaPrivate(withSecret(key, { p: huge, dP: huge - 2n, d: huge }), block), /does not match/);
  });

  it('hold the limits on a key', () => {
    const key = (n, e) => ({ type: 'rsa', n, e });
    assert.throws(() => rsaPublic(key((1n << 16384n) + 1n, 3n), block), /16384 bits at most/);
    assert.throws(() => rsaPublic(key((1n << 3072n) + 1n, (1n << 64n) + 1n), block), /exponent/);
    assert.throws(() => rsaPublic(key((1n << 512n) + 1n, 0n), block), /exponent/);
    assert.throws(() => rsaPublic(key(1n << 512n, 3n), block), /even/);
  });

  it('give the fallback for a premaster secret of bad padding or length', () => {
    const [key, secret, fallback] = [plainKey('rsa-1024'), bytes(48, 1), bytes(48, 2)];
    const open = (ciphertext) => toHex(decryptPkcs1OrElse(key, ciphertext, fallback));
    assert.equal(open(encryptPkcs1(key, secret)), toHex(secret));
    for (const bad of [encryptPkcs1(key, bytes(47)), encryptPkcs1(key, bytes(49)), bytes(127)]) {
      assert.equal(open(bad), toHex(fallback));
    }
  });
});

describe('generated RSA keys', () => {
  function assertSound({ n, e, secret: { d, p, q, dP, dQ, qInv } }, bits) {
    assert.equal(n >> BigInt(bits - 1), 1n);
    const residues = [(e * dP) % (p - 1n), (e * dQ) % (q - 1n), (q * qInv) % p];
    assert.deepEqual([p * q, d % (p - 1n), d % (q - 1n), ...residues], [n, dP, dQ, 1n, 1n, 1n]);
  }

  it('are sound', () => {
    for (const [bits, e] of [
      [512, 65537n],
      [513, 3n],
      [519, 15n],
    ])
      assertSound(runToEnd(generateRsaKey(bits, e)), bits);
  });

  it('are sound whether or not the platform makes such a key', async () => {
    for (const [bits, e] of [
      [1024, 65537n],
      [521, 5n],
    ])
      assertSound(await generateRsaKeyInBackground(bits, e), bits);
  });
});

describe('signatures', () => {
  it("take crypto-browserify's names", () => {
    const names = {
      'dsa-1024': {
        DSA: 'sha1',
        'DSA-SHA': 'sha1',
        'DSA-SHA1': 'sha1',
        'DSA-SHA224': 'sha224',
        'DSA-WITH-SHA512': 'sha512',
        'DSA-RIPEMD160': 'DSA-RIPEMD160',
      },
      p256: { 'ecdsa-with-SHA1': 'sha1' },
    };
    for (const [key, pairs] of Object.entries(names)) {
      for (const [name, digest] of Object.entries(pairs)) {
        assert.isTrue(
          crypto.verify(digest, MESSAGE, pem(key), crypto.createSign(name).update(MESSAGE).sign(pem(key))),
          name,
        );
      }
    }
  });

  for (const name of ['rsa-512', 'dsa-1024', 'p256', 'sm2']) {
    it(`that are damaged make verify false, and never throw: ${name}`, () => {
      const key = crypto.createPrivateKey(pem(name));
      const good = crypto.sign(null, MESSAGE, key);
      const place = fc.nat(good.length - 1);
      const damaged = fc.oneof(
        place.map((at) => withBitFlipped(good, at)),
        place.map((at) => good.subarray(0, at)),
        fc.uint8Array({ maxLength: 80 }),
      );
      assert.isTrue(crypto.verify(null, MESSAGE, key, good));
      fc.assert(
        fc.property(damaged, (signature) => !crypto.verify(null, MESSAGE, key, signature)),
        { seed: 1, numRuns: 40 },
      );
    });
  }

  it('by DSA end in an error on parameters that allow none', () => {
    const key = plainKey('dsa-1024');
    for (const changes of [{ g: 0n }, { g: key.p }, { q: 1n }, { p: key.p + 1n }]) {
      assert.throws(() => signDsa({ ...key, ...changes }, bytes(20)), /parameters are not valid/);
    }
    assert.throws(() => signDsa({ ...key, p: (1n << 10000n) + 1n }, bytes(20)), /10000 bits at most/);
  });

  it('by a post-quantum key need a random source, and say so', () =>
    withRandomSource(undefined, () => {
      assert.throws(() => crypto.sign(null, MESSAGE, pem('ml-dsa-44')), /No secure random source/);
      assert.throws(() => crypto.encapsulate(pem('ml-kem-512')), /No secure random source/);
    }));
});

describe('results', () => {
  it('own their memory, and inputs stay as they were', () => {
    const key = pem('rsa-512');
    const inputs = [bytes(9), crypto.publicEncrypt(key, 'a'), crypto.privateEncrypt(key, 'a'), bytes(32)];
    const before = inputs.map(toHex);
    const results = [
      crypto.sign('sha1', inputs[0], key),
      crypto.privateDecrypt(key, inputs[1]),
      crypto.privateDecrypt({ key, padding: 1 }, inputs[1]),
      crypto.publicDecrypt(key, inputs[2]),
      crypto.decapsulate(pem('x25519'), inputs[3]),
      ...['x25519', 'p256', 'ml-kem-512'].flatMap((name) => Object.values(crypto.encapsulate(pem(name)))),
    ];
    assert.deepEqual(inputs.map(toHex), before);
    for (const result of results) assert.equal(result.buffer.byteLength, result.length);
  });
});

describe('Diffie-Hellman', () => {
  it('computes the primes of RFC 7919', () => {
    // Each ends as the RFC prints it, before its 64 ones; a wrong digit further up would make the first composite.
    const endings = FFDHE_GROUPS.rows().map((group) => group.prime().toString(16).slice(-24, -16));
    assert.deepEqual(endings, ['61285c97', '66c62e37', '5e655f6a', 'd0e40e65', 'c5c6424c']);
    const p = FFDHE_GROUPS.find('ffdhe2048').prime();
    assert.equal(modPow(2n, p >> 1n, p), 1n);
  });

  it('is blinded, so it needs randomness even with a given private key', () => {
    const party = crypto.createDiffieHellman(crypto.getDiffieHellman('modp1').getPrime()).setPrivateKey(bytes(9));
    withRandomSource(undefined, () => assert.throws(() => party.computeSecret(bytes(9)), /No secure random source/));
  });

  it('tests no prime to open a known group, nor any before verifyError is read', () => {
    const prime = fromBigInt((1n << 127n) - 1n);
    const party = withRandomSource(undefined, () => {
      assert.equal(crypto.getDiffieHellman('modp18').verifyError, 0);
      assert.equal(crypto.createDiffieHellman(crypto.getDiffieHellman('modp14').getPrime()).verifyError, 0);
      return crypto.createDiffieHellman(prime);
    });
    assert.equal(party.verifyError, 130);
  });

  it('holds the limit on the prime even with a given private key, where Node does not', () => {
    const party = crypto.createDiffieHellman(Buffer.alloc(1251, 255)).setPrivateKey(bytes(2));
    assert.throws(() => party.generateKeys(), 'Key generation failed');
  });
});

describe('generatePrime', () => {
  it('refuses a form that no random prime has, where Node searches for ever', () => {
    for (const options of [
      { add: 6n, rem: 3n },
      { add: 12n, rem: 5n, safe: true },
      { add: 10n, rem: 1n, safe: true },
    ]) {
      assert.throws(() => crypto.generatePrimeSync(64, options), RangeError, 'invalid options.rem');
    }
  });
});

describe('SLH-DSA key generation', () => {
  it('pauses after each hash chain', () => {
    const task = OCTET_SCHEMES.find('slh-dsa-sha2-128f').generate();
    assert.lengthOf([...task], 8 * 35);
  });
});
