import { assert } from 'chai';
import ours from 'crypto-anywhere';
import nodes from 'node:crypto';
import { encapsulateEachWay, encryptEachWay, signEachWay } from '../support/public-key-peer.js';
import { MESSAGE, pem } from '../support/public-key.js';
import { bytes } from '../support/samples.js';

describe('public-key operations beside Node 26', () => {
  for (const name of ['ml-dsa-44', 'ml-dsa-65', 'ml-dsa-87']) signEachWay(name, null, { context: bytes(1) }, 3);
  signEachWay('slh-dsa-sha2-128f', null, { context: bytes(1) }, 1);
  signEachWay('sm2', 'sm3', {}, 30);
  signEachWay('rsa-1024', 'sha256', { padding: 5 }, 20);
  signEachWay('rsa-pss', 'sha3-256', {}, 3);
  encryptEachWay('rsa-512', { padding: 1 }, 600);
  encryptEachWay('rsa', { oaepHash: 'sha512', mgf1Hash: 'sha1' }, 3);
  encapsulateEachWay('rsa-512', 600);
  for (const name of ['p256', 'p384', 'p521', 'x25519', 'x448', 'ml-kem-512', 'ml-kem-768', 'ml-kem-1024']) {
    encapsulateEachWay(name, 3);
  }

  it('implicit rejection makes up the same messages', () => {
    const [ourKey, theirKey] = [ours, nodes].map((crypto) => ({
      key: crypto.createPrivateKey(pem('rsa-512')),
      padding: 1,
    }));
    for (let seed = 0; seed < 600; seed++) {
      assert.deepEqual(ours.privateDecrypt(ourKey, bytes(63, seed)), nodes.privateDecrypt(theirKey, bytes(63, seed)));
    }
  });

  it('Sign and Verify agree on SM2, where they leave the identity out', () => {
    for (const [maker, checker] of [
      [ours, nodes],
      [nodes, ours],
    ]) {
      const signature = maker.createSign('sm3').update(MESSAGE).sign(pem('sm2'));
      assert.isTrue(checker.createVerify('sm3').update(MESSAGE).verify(pem('sm2'), signature));
    }
  });

  for (const family of ['sha2', 'shake']) {
    for (const size of [128, 192, 256]) {
      it(`Node signs with our fresh key, and we verify: slh-dsa-${family}-${size}f`, () => {
        const { privateKey, publicKey } = ours.generateKeyPairSync(`slh-dsa-${family}-${size}f`);
        const signature = nodes.sign(null, MESSAGE, privateKey.export({ type: 'pkcs8', format: 'pem' }));
        assert.isTrue(ours.verify(null, MESSAGE, publicKey, signature));
      });
    }
  }
});
