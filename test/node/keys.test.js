import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inspect, promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { KEYS } from '../fixtures/keys.js';

describe('keys on Node', () => {
  it('refuses what passes a limit, under a capped heap', () => {
    const script = fileURLToPath(new URL('../support/oversized-keys.js', import.meta.url));
    const limit = (what, most) => `ERR_OUT_OF_RANGE: ${what} exceeds the limit of ${most}`;
    const size = limit('A key, certificate or PKCS#12 file', '1,048,576 bytes');
    const rounds = limit('Key derivation named in a file', '10,000,000 rounds');
    const group = limit('A DH or DSA modulus', '10,000 bits');
    assert.deepEqual(JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=96', script])), {
      nesting: limit('ASN.1 nesting', '64 levels'),
      length: 'ERR_OSSL_ASN1_TOO_LONG: Malformed ASN.1: the data ends too soon',
      'size of bytes': size,
      'size of text': size,
      PBKDF2: rounds,
      'PKCS#12': rounds,
      'scrypt memory': limit('scrypt named in a file', '268,435,456 bytes'),
      'scrypt work': rounds,
      'DH modulus': group,
      'DH secret': group,
      'RSA JWK': limit('An RSA modulus', '16,384 bits'),
      'BEGIN lines': 'ERR_OSSL_UNSUPPORTED: The line "-----END PRIVATE KEY-----" is missing',
      blocks: 'ERR_OSSL_UNSUPPORTED: Malformed ASN.1: the data ends too soon',
      dashes: 'ERR_OSSL_UNSUPPORTED: Expected a private key, but found no PEM BEGIN line',
      backslashes: 'ERR_OSSL_UNSUPPORTED: Malformed ASN.1: the data ends too soon',
    });
  });

  it('shows nothing of a key in the console', () => {
    const shown = [crypto.createSecretKey('secret'), crypto.createPrivateKey(KEYS.rsa.privateKey)].map((key) =>
      inspect(key),
    );
    assert.deepEqual(shown, ['SecretKeyObject [KeyObject] {}', 'PrivateKeyObject [KeyObject] {}']);
  });

  it('works with util.promisify', async () => {
    assert.hasAllKeys(await promisify(crypto.generateKeyPair)('x25519'), ['publicKey', 'privateKey']);
    assert.equal((await promisify(crypto.generateKey)('aes', { length: 192 })).symmetricKeySize, 24);
  });

  it('takes bytes from another realm', () => {
    const foreign = runInNewContext('Uint8Array').from(Buffer.from(KEYS.ed25519.privateKey));
    for (const key of [foreign, foreign.buffer]) {
      assert.equal(crypto.createPrivateKey(key).asymmetricKeyType, 'ed25519');
      assert.equal(crypto.createSecretKey(key).export().toString(), KEYS.ed25519.privateKey);
    }
  });
});
