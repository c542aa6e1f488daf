import { slh_dsa_sha2_128s, slh_dsa_sha2_192f, slh_dsa_shake_128f } from '@noble/post-quantum/slh-dsa.js';
import { assert } from 'chai';
import ours from 'crypto-anywhere';
import nodes from 'node:crypto';
import { createRequire } from 'node:module';
import { OCTET_SCHEMES } from '../../dist/esm/primitives/octet/table.js';
import { runToEnd } from '../../dist/esm/primitives/task.js';
import { encryptEachWay, signEachWay } from '../support/public-key-peer.js';
import { MESSAGE, pem } from '../support/public-key.js';
import { bytes } from '../support/samples.js';

/** Enough to meet a value that starts with a zero byte, which one in 256 does. */
const MANY = 600;

describe('public-key operations beside this Node', () => {
  signEachWay('rsa-512', 'sha1', { padding: 6 }, MANY);
  signEachWay('rsa-1025-e3', 'sha256', { padding: 6, saltLength: -1 }, 10);
  signEachWay('rsa-pss-sha256', 'sha256', {}, 3);
  signEachWay('dsa-1024', 'sha256', {}, MANY / 2);
  signEachWay('dsa-1024', 'sha1', { dsaEncoding: 'ieee-p1363' }, MANY / 2);
  signEachWay('dsa', 'sha224', {}, 5);
  signEachWay('p256', 'sha512', {}, MANY / 2);
  signEachWay('p521', 'sha1', { dsaEncoding: 'ieee-p1363' }, 5);
  encryptEachWay('rsa-512', {}, MANY);
  encryptEachWay('rsa-3-primes', { oaepHash: 'sha256', oaepLabel: bytes(3) }, 5);

  it('Diffie-Hellman secrets agree, those with leading zeros too', () => {
    const prime = nodes.getDiffieHellman('modp1').getPrime();
    const [we, they] = [ours.createDiffieHellman(prime), nodes.createDiffieHellman(prime)];
    they.setPrivateKey(bytes(16));
    const theirKey = they.generateKeys();
    const secrets = Array.from({ length: MANY }, (_, seed) => {
      const ourKey = we.setPrivateKey(bytes(16, seed)).generateKeys();
      assert.deepEqual(we.computeSecret(theirKey), they.computeSecret(ourKey));
      return we.computeSecret(theirKey);
    });
    assert.isTrue(secrets.some((secret) => secret[0] === 0));
  });

  it('Node finds our primes prime', () => {
    const safe = ours.generatePrimeSync(256, { safe: true, bigint: true });
    for (const prime of [ours.generatePrimeSync(1024), safe, safe >> 1n]) assert.isTrue(nodes.checkPrimeSync(prime));
  });
});

describe("crypto-browserify's signatures", () => {
  // On Node, crypto-browserify hands over to Node's own; this is the code that it runs in a browser.
  const [polyfill, algorithms] = ['browserify-sign/browser', 'browserify-sign/algos'].map(
    createRequire(import.meta.url),
  );
  const KEY_NAMES = { rsa: 'rsa-1024', ecdsa: 'p256', dsa: 'dsa-1024' };

  it('verify here, under each of its names', () => {
    for (const [name, { sign }] of Object.entries(algorithms)) {
      for (const key of sign.split('/').map((type) => pem(KEY_NAMES[type]))) {
        const signature = polyfill.createSign(name).update(MESSAGE).sign(key);
        assert.isTrue(ours.createVerify(name).update(MESSAGE).verify(key, signature), name);
      }
    }
  });
});

describe('SLH-DSA keys', () => {
  const REFERENCES = {
    'sha2-128s': slh_dsa_sha2_128s,
    'sha2-192f': slh_dsa_sha2_192f,
    'shake-128f': slh_dsa_shake_128f,
  };
  for (const [set, reference] of Object.entries(REFERENCES)) {
    it(`are those that noble derives from the same seeds: ${set}`, () => {
      const { publicBytes, secret } = runToEnd(OCTET_SCHEMES.find(`slh-dsa-${set}`).generate());
      const expected = reference.keygen(secret.bytes.slice(0, reference.lengths.seed));
      assert.deepEqual({ publicKey: publicBytes, secretKey: secret.bytes }, expected);
    });
  }
});
