// Calls with a callback, given the platform's keys.
import { KEYS } from '../../../fixtures/keys.js';
import { each, viaCallback } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const ECDSA = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const ECDH = { name: 'ECDH', namedCurve: 'P-256' };
const FORMS = { CryptoKey: (crypto, key) => key, 'KeyObject.from': (crypto, key) => crypto.KeyObject.from(key) };

async function importPair(crypto, algorithm, privateUsages, publicUsages) {
  const toCryptoKey = (key, type, usages) =>
    crypto.subtle.importKey(type, key.export({ type, format: 'der' }), algorithm, true, usages);
  return {
    privateKey: await toCryptoKey(crypto.createPrivateKey(KEYS.p256.privateKey), 'pkcs8', privateUsages),
    publicKey: await toCryptoKey(crypto.createPublicKey(KEYS.p256.publicKey), 'spki', publicUsages),
  };
}

const resultOf = async (start) => (await viaCallback(start)).callback[1];

export default {
  ...each('sign and verify', FORMS, async (crypto, form) => {
    const { privateKey, publicKey } = await importPair(crypto, ECDSA, ['sign'], ['verify']);
    const withOptions = (key) => ({ key: form(crypto, key), dsaEncoding: 'ieee-p1363' });
    const signature = await resultOf((done) => crypto.sign('sha256', bytes(9), withOptions(privateKey), done));
    const verify = (data, key) =>
      viaCallback((done) => crypto.verify('sha256', data, withOptions(key), signature, done));
    return Promise.all([
      crypto.subtle.verify(ECDSA, publicKey, signature, bytes(9)),
      verify(bytes(9), publicKey),
      verify(bytes(9), privateKey),
      verify(bytes(8), publicKey),
      viaCallback((done) => crypto.sign('sha256', bytes(9), form(crypto, publicKey), done)),
    ]);
  }),
  ...each('agree and encapsulate', FORMS, async (crypto, form) => {
    const pair = await importPair(crypto, ECDH, ['deriveBits'], []);
    const [privateKey, publicKey] = [form(crypto, pair.privateKey), form(crypto, pair.publicKey)];
    const { sharedKey, ciphertext } = await resultOf((done) => crypto.encapsulate(publicKey, done));
    return [
      sharedKey.equals(await resultOf((done) => crypto.decapsulate(privateKey, ciphertext, done))),
      await viaCallback((done) => crypto.diffieHellman({ privateKey, publicKey }, done)),
    ];
  }),
};
