import { assert } from 'chai';
import * as native from 'node:crypto';
import * as ours from 'crypto-anywhere';
import { bytes } from '../support/samples.js';

const FORMS = ['uncompressed', 'compressed', 'hybrid'];
const ENCODINGS = {
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
};
const BOTH_WAYS = [
  [ours, native],
  [native, ours],
];

describe('curves, against native Node', () => {
  it('are the same', () => assert.deepEqual(ours.getCurves(), native.getCurves()));

  // Node computes no secret on SM2, and no signature on the Oakley groups.
  for (const curve of native.getCurves().filter((name) => name !== 'SM2')) {
    it(`${curve}: fresh keys agree`, () => {
      const [alice, bob] = [ours.createECDH(curve), native.createECDH(curve)];
      const form = FORMS[curve.length % 3];
      const [ourPoint, theirPoint] = [alice.generateKeys(null, form), bob.generateKeys(null, form)];
      assert.deepEqual(alice.computeSecret(theirPoint), bob.computeSecret(ourPoint));
    });

    if (curve.startsWith('Oakley')) continue;
    it(`${curve}: each verifies the other's signatures`, () => {
      const { privateKey, publicKey } = native.generateKeyPairSync('ec', { namedCurve: curve, ...ENCODINGS });
      for (const [signer, verifier] of BOTH_WAYS) {
        const hash = signer === ours ? 'sha512' : 'sha256';
        assert.isTrue(verifier.verify(hash, bytes(9), publicKey, signer.sign(hash, bytes(9), privateKey)));
      }
    });
  }

  for (const curve of ['prime256v1', 'secp256k1', 'secp112r1', 'sect113r1']) {
    it(`${curve}: keys and secrets keep their leading zeros`, () => {
      const peer = native.createECDH(curve).setPrivateKey(bytes(13)).getPublicKey();
      const keySize = curve.includes('256') ? 32 : 13;
      let [zeroSecrets, zeroCoordinates] = [0, 0];
      for (let seed = 0; zeroSecrets < 2 || zeroCoordinates < 2; seed++) {
        const [our, their] = [ours, native].map((crypto) => {
          const ecdh = crypto.createECDH(curve).setPrivateKey(bytes(keySize, seed));
          return [ecdh.getPrivateKey('hex'), ecdh.getPublicKey('hex'), ecdh.computeSecret(peer, null, 'hex')];
        });
        assert.deepEqual(our, their);
        zeroCoordinates += their[1].startsWith('0400');
        zeroSecrets += their[2].startsWith('00');
      }
    });
  }

  for (const type of ['ed25519', 'ed448']) {
    it(`${type}: signatures are equal, with and without a context`, () => {
      for (let round = 0; round < (type === 'ed448' ? 12 : 600); round++) {
        const { privateKey, publicKey } = native.generateKeyPairSync(type, ENCODINGS);
        const [message, context] = [bytes(round), bytes([0, 1, 255][round % 3])];
        const signature = native.sign(null, message, { key: privateKey, context });
        assert.deepEqual(ours.sign(null, message, { key: privateKey, context }), signature);
        assert.isTrue(ours.verify(null, message, { key: publicKey, context }, signature));
      }
    });
  }
});
