// A public key that is used often gets a table of its own. These rows take turns among many keys, as a server does.
import { p256 } from '@noble/curves/nist.js';
import crypto from 'crypto-anywhere';
import { Buffer } from 'crypto-anywhere/buffer';
import { sample, withSodium } from '../support/jobs.js';

const KEYS = 200;
const MESSAGE = sample(64);

function signers(nodeCrypto, hash, type, options) {
  return Array.from({ length: KEYS }, () => {
    const { privateKey, publicKey } = nodeCrypto.generateKeyPairSync(type, options);
    return [publicKey.export({ type: 'spki', format: 'der' }), nodeCrypto.sign(hash, MESSAGE, privateKey)].map(
      (bytes) => bytes.toString('hex'),
    );
  });
}

/** `load` turns a SubjectPublicKeyInfo into a key, untimed; `verify` is timed. */
function inTurn(hexPairs, load, verify) {
  const pairs = hexPairs.map(([key, signature]) => [load(Buffer.from(key, 'hex')), Buffer.from(signature, 'hex')]);
  let turn = 0;
  return () => verify(...pairs[turn++ % KEYS]);
}

function job(name, hash, peers) {
  const withNodeApi = (api, inputs) =>
    inTurn(
      inputs[name],
      (key) => api.createPublicKey({ key, format: 'der', type: 'spki' }),
      (key, signature) => api.verify(hash, MESSAGE, key, signature),
    );
  return {
    name: `${name} verify, ${KEYS} keys`,
    ours: (inputs) => withNodeApi(crypto, inputs),
    node: withNodeApi,
    peers,
  };
}

export default {
  title: 'Verification with a different key each time',
  makeInputs: (nodeCrypto) => ({
    'P-256': signers(nodeCrypto, 'sha256', 'ec', { namedCurve: 'prime256v1' }),
    Ed25519: signers(nodeCrypto, null, 'ed25519'),
  }),
  jobs: [
    job('P-256', 'sha256', {
      noble: (inputs) =>
        inTurn(
          inputs['P-256'],
          (key) => key.subarray(-65),
          (key, signature) => p256.verify(signature, MESSAGE, key, { format: 'der', lowS: false, prehash: true }),
        ),
    }),
    job('Ed25519', null, {
      libsodium: withSodium((sodium, inputs) =>
        inTurn(
          inputs.Ed25519,
          (key) => key.subarray(-32),
          (key, signature) => sodium.crypto_sign_verify_detached(signature, MESSAGE, key),
        ),
      ),
    }),
  ],
};
