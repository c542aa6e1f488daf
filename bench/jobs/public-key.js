// Every library loads its keys before it is timed, where its API lets it. Each call hashes the message.
import { ed25519 } from '@noble/curves/ed25519.js';
import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import * as asmcrypto from 'asmcrypto.js';
import forge from 'node-forge';
import { binaryString, decode, nodeApiJob, sample, withSodium } from '../support/jobs.js';

const MESSAGE = sample(64);
const MESSAGE_TEXT = binaryString(MESSAGE);
const NOBLE_ECDSA = { format: 'der', lowS: false, prehash: true };

/** Runs in Node. */
export function makeKeys(crypto) {
  function signer(hash, type, options) {
    const { privateKey, publicKey } = crypto.generateKeyPairSync(type, options);
    return {
      privatePem: privateKey.export({ type: 'pkcs8', format: 'pem' }),
      publicPem: publicKey.export({ type: 'spki', format: 'pem' }),
      jwk: privateKey.export({ format: 'jwk' }),
      signature: crypto.sign(hash, MESSAGE, privateKey).toString('base64'),
    };
  }
  function exchange(curve) {
    const [own, other] = [crypto.createECDH(curve), crypto.createECDH(curve)];
    own.generateKeys();
    return { secret: own.getPrivateKey('hex').padStart(64, '0'), otherPoint: other.generateKeys('hex') };
  }
  return {
    rsa: signer('sha256', 'rsa', { modulusLength: 2048 }),
    p256: signer('sha256', 'ec', { namedCurve: 'prime256v1' }),
    ed25519: signer(null, 'ed25519'),
    prime256v1: exchange('prime256v1'),
    secp256k1: exchange('secp256k1'),
  };
}

const fromBase64 = (text) => decode(text, 'base64');
const jwkFields = ({ jwk }, ...names) => names.map((name) => fromBase64(jwk[name]));

/** `peers` gives for each library a function of the key that prepares both `sign` and `verify`. */
function signatureJobs(name, keyName, hash, peers) {
  const calls = (operation) =>
    Object.fromEntries(
      Object.entries(peers).map(([peer, prepare]) => [
        peer,
        async ({ [keyName]: key }) => (await prepare({ ...key, signature: fromBase64(key.signature) }))[operation],
      ]),
    );
  // crypto-browserify has no key objects, and no Ed25519.
  const legacy = (prepare) => hash !== null && ((crypto, inputs) => prepare(crypto, inputs[keyName]));
  return [
    nodeApiJob({
      name: `${name} sign`,
      prepare(crypto, inputs) {
        const key = crypto.createPrivateKey(inputs[keyName].privatePem);
        return () => crypto.sign(hash, MESSAGE, key);
      },
      accepts: (signature, crypto, inputs) => crypto.verify(hash, MESSAGE, inputs[keyName].publicPem, signature),
      browserify: legacy((crypto, key) => () => crypto.createSign(hash).update(MESSAGE).sign(key.privatePem)),
      peers: calls('sign'),
    }),
    nodeApiJob({
      name: `${name} verify`,
      prepare(crypto, inputs) {
        const key = crypto.createPublicKey(inputs[keyName].publicPem);
        const signature = fromBase64(inputs[keyName].signature);
        return () => crypto.verify(hash, MESSAGE, key, signature);
      },
      browserify: legacy(
        (crypto, key) => () => crypto.createVerify(hash).update(MESSAGE).verify(key.publicPem, key.signature, 'base64'),
      ),
      peers: calls('verify'),
    }),
  ];
}

function exchangeJob(name, curveName, noble) {
  const keysOf = ({ [curveName]: { secret, otherPoint } }) => [secret, otherPoint].map((hex) => decode(hex, 'hex'));
  return nodeApiJob({
    name,
    prepare(crypto, inputs) {
      const [secret, otherPoint] = keysOf(inputs);
      const ecdh = crypto.createECDH(curveName);
      ecdh.setPrivateKey(secret);
      return () => ecdh.computeSecret(otherPoint);
    },
    peers: {
      noble(inputs) {
        const [secret, otherPoint] = keysOf(inputs);
        return () => noble.getSharedSecret(secret, otherPoint).subarray(1);
      },
    },
  });
}

const RSA_PEERS = {
  'node-forge'({ privatePem, publicPem, signature }) {
    const [privateKey, publicKey] = [forge.pki.privateKeyFromPem(privatePem), forge.pki.publicKeyFromPem(publicPem)];
    const signatureText = binaryString(signature);
    const hashed = () => forge.md.sha256.create().update(MESSAGE_TEXT);
    return {
      sign: () => privateKey.sign(hashed()),
      verify: () => publicKey.verify(hashed().digest().getBytes(), signatureText),
    };
  },
  asmcrypto(key) {
    const fields = jwkFields(key, 'n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi');
    const hash = new asmcrypto.Sha256();
    const signer = new asmcrypto.RSA_PKCS1_v1_5(fields, hash);
    const verifier = new asmcrypto.RSA_PKCS1_v1_5(fields.slice(0, 2), hash);
    return {
      sign() {
        hash.reset();
        return signer.sign(MESSAGE);
      },
      verify() {
        hash.reset();
        verifier.verify(key.signature, MESSAGE); // Throws on a bad signature.
        return true;
      },
    };
  },
};

const P256_PEERS = {
  noble(key) {
    const [secret] = jwkFields(key, 'd');
    const point = p256.getPublicKey(secret, false);
    return {
      sign: () => p256.sign(MESSAGE, secret, NOBLE_ECDSA),
      verify: () => p256.verify(key.signature, MESSAGE, point, NOBLE_ECDSA),
    };
  },
};

const ED25519_PEERS = {
  noble(key) {
    const [seed, point] = jwkFields(key, 'd', 'x');
    return { sign: () => ed25519.sign(MESSAGE, seed), verify: () => ed25519.verify(key.signature, MESSAGE, point) };
  },
  libsodium: withSodium((sodium, key) => {
    const { privateKey, publicKey } = sodium.crypto_sign_seed_keypair(...jwkFields(key, 'd'));
    return {
      sign: () => sodium.crypto_sign_detached(MESSAGE, privateKey),
      verify: () => sodium.crypto_sign_verify_detached(key.signature, MESSAGE, publicKey),
    };
  }),
  'node-forge'(key) {
    const { privateKey, publicKey } = forge.ed25519.generateKeyPair({ seed: jwkFields(key, 'd')[0] });
    return {
      sign: () => forge.ed25519.sign({ message: MESSAGE, privateKey }),
      verify: () => forge.ed25519.verify({ message: MESSAGE, signature: key.signature, publicKey }),
    };
  },
};

export const publicKeyJobs = [
  ...signatureJobs('RSA-2048', 'rsa', 'sha256', RSA_PEERS),
  ...signatureJobs('P-256', 'p256', 'sha256', P256_PEERS),
  exchangeJob('P-256 ECDH', 'prime256v1', p256),
  exchangeJob('secp256k1 ECDH', 'secp256k1', secp256k1),
  ...signatureJobs('Ed25519', 'ed25519', null, ED25519_PEERS),
];
