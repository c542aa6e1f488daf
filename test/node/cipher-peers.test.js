import { execFileSync } from 'node:child_process';
import nodeCrypto from 'node:crypto';
import polyfill from 'browserify-cipher/browser.js';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { argumentsFor, feed, isRetired, open, seal } from '../support/ciphers.js';
import { bytes } from '../support/samples.js';

const PLAINTEXT = bytes(45);
const run = (cipher, data) => Buffer.concat(feed(cipher, [data])).toString('hex');

/** Encrypts each `[name, key, iv]` in a Node that has OpenSSL's legacy provider. */
function withLegacyProvider(jobs) {
  const script = `
    for (const [name, key, iv] of ${JSON.stringify(jobs)}) {
      const cipher = crypto.createCipheriv(name, Buffer.from(key), Buffer.from(iv));
      console.log(cipher.update('${PLAINTEXT.toString('hex')}', 'hex', 'hex') + cipher.final('hex'));
    }`;
  return execFileSync(process.execPath, ['--openssl-legacy-provider', '-e', script], { encoding: 'utf8' }).split('\n');
}

describe('ciphers beside other implementations', () => {
  it("cover crypto-browserify's names, with a key and with a password", () => {
    assert.lengthOf(polyfill.listCiphers(), 35);
    assert.includeMembers(crypto.listCiphers(), polyfill.listCiphers());
    for (const name of polyfill.listCiphers()) {
      const [, key, iv] = argumentsFor(crypto, name);
      assert.equal(
        run(crypto.createCipheriv(name, key, iv), PLAINTEXT),
        run(polyfill.createCipheriv(name, key, iv), PLAINTEXT),
        name,
      );
      assert.equal(
        run(crypto.createCipher(name, 'secret'), PLAINTEXT),
        run(polyfill.createCipher(name, 'secret'), PLAINTEXT),
        name,
      );
    }
  });

  it("read crypto-browserify's ciphertext once a password beyond ASCII is given as it took it, in Latin-1", () => {
    const sealed = Buffer.from(run(polyfill.createCipher('aes-256-ctr', 'pässword'), PLAINTEXT), 'hex');
    const opened = (password) => run(crypto.createDecipher('aes-256-ctr', password), sealed);
    assert.equal(opened(Buffer.from('pässword', 'latin1')), PLAINTEXT.toString('hex'));
    assert.notEqual(opened('pässword'), PLAINTEXT.toString('hex'));
  });

  it("equal OpenSSL's DES, RC2 and RC4", () => {
    const jobs = crypto
      .getCiphers()
      .filter(isRetired)
      .flatMap((name) => {
        const [, key, iv] = argumentsFor(crypto, name);
        const otherKeys = name.startsWith('rc') ? [1, 7, 128, 129, 300].map((length) => bytes(length)) : [];
        return [key, ...otherKeys].map((each) => [name, each, iv]);
      });
    const expected = withLegacyProvider(jobs);
    assert.lengthOf(jobs, 79);
    jobs.forEach((args, i) => {
      assert.equal(run(crypto.createCipheriv(...args), PLAINTEXT), expected[i], args[0]);
      assert.deepEqual(open(crypto, args, { text: Buffer.from(expected[i], 'hex') }).text, PLAINTEXT, args[0]);
    });
  });

  it('wrap with Triple DES so that Node unwraps, and the reverse', () => {
    const args = argumentsFor(crypto, 'des3-wrap');
    for (const length of [8, 24, 64]) {
      assert.deepEqual(open(nodeCrypto, args, seal(crypto, args, bytes(length))).text, bytes(length));
      assert.deepEqual(open(crypto, args, seal(nodeCrypto, args, bytes(length))).text, bytes(length));
    }
    assert.notDeepEqual(seal(crypto, args, bytes(24)).text, seal(crypto, args, bytes(24)).text);
  });
});
