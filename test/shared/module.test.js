import { assert } from 'chai';
import crypto, * as named from 'crypto-anywhere';
import { attempt } from '../support/outcome.js';

describe('the default export', () => {
  it('has the same members as the named exports', () => {
    const names = Object.keys(named).filter((name) => name !== 'default');
    assert.sameMembers(Object.getOwnPropertyNames(crypto), names);
    for (const name of names) assert.strictEqual(crypto[name], named[name], name);
  });

  it('can be patched', () => {
    const { randomBytes } = crypto;
    crypto.randomBytes = () => 'patched';
    const result = crypto.randomBytes(1);
    crypto.randomBytes = randomBytes;
    assert.equal(result, 'patched');
  });

  it('passes DEFAULT_ENCODING on to the named exports', () => {
    crypto.DEFAULT_ENCODING = 'hex';
    const seen = [named.DEFAULT_ENCODING, named.createHash('md5').digest()];
    crypto.DEFAULT_ENCODING = 'buffer';
    assert.deepEqual(seen, ['hex', 'd41d8cd98f00b204e9800998ecf8427e']);
  });

  it('refuses FIPS mode and every engine', () => {
    const codeOf = (action) => attempt(action).thrown.code;
    assert.equal(
      codeOf(() => crypto.setFips(true)),
      'ERR_CRYPTO_FIPS_UNAVAILABLE',
    );
    assert.equal(
      codeOf(() => (crypto.fips = 1)),
      'ERR_CRYPTO_FIPS_UNAVAILABLE',
    );
    assert.equal(
      codeOf(() => crypto.setEngine('dynamic')),
      'ERR_CRYPTO_ENGINE_UNKNOWN',
    );
    assert.equal(crypto.getFips(), 0);
  });
});
