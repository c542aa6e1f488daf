// Holds the watcher's idea of a retired name to what the real Node 26 refuses.
import { assert } from 'chai';
import * as native from 'node:crypto';
import legacy from 'crypto-anywhere/legacy';
import { CIPHER_NAMES, HASH_NAMES } from '../support/node4.js';
import { attempt } from '../support/outcome.js';

/** The names for which `use` is reported although Node takes them, or the reverse. */
const misjudged = (names, use) =>
  names.filter((name) => {
    let reported = false;
    const stop = legacy.watchMigration(() => (reported = true));
    use(legacy, name);
    stop();
    return reported !== Boolean(attempt(() => use(native, name)).thrown);
  });

describe('the migration watcher and Node 26', () => {
  const USES = {
    createHash: (crypto, name) => crypto.createHash(name),
    createHmac: (crypto, name) => crypto.createHmac(name, 'key'),
    createSign: (crypto, name) => crypto.createSign(name),
    pbkdf2Sync: (crypto, name) => crypto.pbkdf2Sync('a', 'b', 1, 1, name),
  };
  for (const [title, use] of Object.entries(USES)) {
    it(`agree on the hashes of ${title}`, () => assert.deepEqual(misjudged([...HASH_NAMES, 'DSS1'], use), []));
  }

  it('agree on the ciphers', () => {
    const use = (crypto, name) => {
      const { key, iv } = legacy.bytesToKey(name, 'password');
      return crypto.createCipheriv(name, key, iv);
    };
    assert.deepEqual(misjudged(CIPHER_NAMES, use), []);
  });
});
