import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { PLAIN_HTTP_CRYPTO, turnsDuring, withPlatformCrypto } from '../../support/platform.js';
import { toHex } from '../../support/samples.js';

const later = (name, ...args) =>
  new Promise((resolve, reject) =>
    crypto[name](...args, (error, key) => (error ? reject(error) : resolve(toHex(key)))),
  );

describe('PBKDF2', () => {
  // RFC 6070 §2, the second vector.
  const INPUTS = ['password', 'salt', 2, 20];
  const KEY = 'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957';

  it('uses SHA-1 when no digest is given', async () => {
    for (const none of [[], [undefined], [null]]) {
      assert.equal(toHex(crypto.pbkdf2Sync(...INPUTS, ...none)), KEY);
      assert.equal(await later('pbkdf2', ...INPUTS, ...none), KEY);
    }
  });

  it('hands the callback form to WebCrypto', async () => {
    const { subtle } = globalThis.crypto;
    const asked = [];
    const watched = {
      importKey: (...args) => subtle.importKey(...args),
      deriveBits: (...args) => asked.push(args[0].hash) && subtle.deriveBits(...args),
    };
    await withPlatformCrypto({ subtle: watched }, async () => {
      assert.equal(await later('pbkdf2', ...INPUTS, 'RSA-SHA1'), KEY);
      await later('pbkdf2', ...INPUTS, 'sha512-256');
    });
    assert.deepEqual(asked, ['SHA-1']);
  });

  const refusing = { subtle: { importKey: () => Promise.reject(new Error('refused')) } };
  for (const [title, platform] of Object.entries({ 'is missing': PLAIN_HTTP_CRYPTO, refuses: refusing })) {
    it(`does the work itself when WebCrypto ${title}`, async () => {
      assert.equal(await withPlatformCrypto(platform, () => later('pbkdf2', ...INPUTS, 'sha1')), KEY);
    });
  }
});

describe('long derivations let the page run', () => {
  const WORK = {
    pbkdf2: ['password', 'salt', 30_000, 32, 'sm3'],
    scrypt: ['password', 'salt', 32, { N: 16384, p: 3 }],
    argon2: [
      'argon2id',
      { message: 'password', nonce: 'some salt', parallelism: 1, tagLength: 32, memory: 32768, passes: 3 },
    ],
  };
  for (const [name, args] of Object.entries(WORK)) {
    it(name, async () => assert.isAtLeast(await turnsDuring(later(name, ...args)), 2));
  }
});
