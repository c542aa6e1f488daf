import { attempt, each, viaCallback } from '../../support/outcome.js';

const SETTINGS = { binary: 'binary', hex: 'hex', base64: 'base64', buffer: 'buffer', unknown: 'none', undefined };

/** One case per value of `DEFAULT_ENCODING`. */
const underEachSetting = (title, run) =>
  each(title, SETTINGS, (crypto, setting) => {
    crypto.DEFAULT_ENCODING = setting;
    return run(crypto);
  });

const BOTH = [(crypto) => crypto.createHash('md5'), (crypto) => crypto.createHmac('md5', 'clé')];

export default {
  'the property': (crypto) => [crypto.DEFAULT_ENCODING, Object.keys(crypto).includes('DEFAULT_ENCODING')],
  ...underEachSetting('reads back', (crypto) => crypto.DEFAULT_ENCODING),
  ...underEachSetting('update and digest', (crypto) =>
    BOTH.map((make) => [
      make(crypto).update('c0ffeeéé').digest(),
      make(crypto).update('é', 'utf8').digest('buffer'),
      make(crypto).update('é', 'latin1').digest('hex'),
      attempt(() => make(crypto).update('abc').digest('hex')),
    ]),
  ),
  ...underEachSetting('streams', (crypto) =>
    BOTH.map((make) => [
      attempt(() => make(crypto).end('c0ffeeéé').read()),
      attempt(() => make(crypto).end('é', 'utf8').read()),
    ]),
  ),
  ...underEachSetting('a second HMAC digest', (crypto) => {
    const hmac = crypto.createHmac('md5', 'key');
    hmac.digest();
    return attempt(() => hmac.digest());
  }),
  ...underEachSetting('key derivation', (crypto) => [
    attempt(() => crypto.pbkdf2Sync('pässword', 'sält', 1, 8, 'sha1')),
    attempt(() => crypto.scryptSync('pässword', 'sält', 8, { N: 2 })),
    crypto.hkdfSync('sha1', 'clé', 'sält', 'ïnfo', 8),
  ]),
  ...underEachSetting('randomBytes', (crypto) => typeof crypto.randomBytes(4)),
  'callbacks use the setting at the time of the call': (crypto) => {
    crypto.DEFAULT_ENCODING = 'hex';
    const outcomes = [
      viaCallback((done) => crypto.pbkdf2('pw', 'salt', 1, 8, 'sha1', done)),
      viaCallback((done) => crypto.scrypt('pw', 'salt', 8, { N: 2 }, done)),
    ];
    crypto.DEFAULT_ENCODING = 'base64';
    return Promise.all(outcomes);
  },
};
