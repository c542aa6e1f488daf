// What no recording of Node 4 can show: the migration aids, the deliberate differences, and two entries side by side.
import { assert } from 'chai';
import modern from 'crypto-anywhere';
import { Buffer } from 'crypto-anywhere/buffer';
import crypto, * as named from 'crypto-anywhere/legacy';
import { CERTIFICATES, KEYS as CERTIFIED_KEYS } from '../../fixtures/certificates.js';
import { ENCRYPTED, PASSPHRASE } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { CIPHER_NAMES, TEXT } from '../../support/node4.js';
import { certificateBag, classicMac, keyBag, pfx, safe } from '../../support/pkcs12-builder.js';
import { bytes, hex } from '../../support/samples.js';

const { privateKey, publicKey } = KEYS['rsa-1024'];
const whole = (cipher, data) => Buffer.concat([cipher.update(data), cipher.final()]);

function reportsOf(action) {
  const reports = [];
  const stop = crypto.watchMigration((report) => reports.push(report));
  try {
    action();
  } finally {
    stop();
  }
  return reports;
}

const summaries = (action) => reportsOf(action).map((report) => `${report.kind} ${report.function} ${report.argument}`);

describe('the legacy entry', () => {
  afterEach(() => (crypto.DEFAULT_ENCODING = modern.DEFAULT_ENCODING = 'buffer'));

  it('has the same members as named exports', () => {
    const names = Object.keys(named).filter((name) => name !== 'default');
    assert.sameMembers(Object.getOwnPropertyNames(crypto), names);
    crypto.DEFAULT_ENCODING = 'hex';
    for (const name of names) assert.strictEqual(crypto[name], named[name], name);
  });

  it('and the main entry leave each other alone', () => {
    const md5 = (entry) => entry.createHash('md5').update('é').digest();
    const [binary, utf8] = ['3406877694691ddd1dfb0aca54681407', '66ddcd97cfdeabb2f6fb8a999b4bc76f'];
    crypto.DEFAULT_ENCODING = 'binary';
    assert.deepEqual([md5(crypto), md5(modern)], [hex(binary).toString('latin1'), hex(utf8)]);
    [crypto.DEFAULT_ENCODING, modern.DEFAULT_ENCODING] = ['buffer', 'utf8'];
    assert.deepEqual([md5(crypto), md5(modern)], [hex(binary), hex(utf8).toString()]);
    assert.throws(() => modern.createHash('md4'), /unsupported/);
    assert.throws(() => modern.createCipher('bf', 'key'), /Unknown cipher/);
    assert.isFunction(modern.createHash('md5').copy);
    assert.notProperty(modern.Decipher.prototype, 'finaltol');
  });

  it('changes no input, and gives results that own their memory', () => {
    const [key, data] = [bytes(16), bytes(40)];
    const results = [
      crypto.createHmac('mdc2', key).update(data).digest(),
      crypto.pbkdf2Sync(key, data, 2, 80, 'mdc2'),
      crypto.bytesToKey('aes256', key).key,
      crypto.createCipher('desx', key).update(data),
      crypto.createCipheriv('seed-ofb', key, key).update(data),
    ];
    assert.deepEqual([key, data], [bytes(16), bytes(40)]);
    for (const result of results) assert.equal(result.buffer.byteLength, result.length);
  });

  it('throws where Node 4 aborts', () => {
    assert.throws(() => crypto.createHash('md5').digest('ucs2'), /Node 4 aborts/);
    assert.throws(() => crypto.createCipher('id-aes128-wrap', 'key').update(bytes(16)), /Node 4 aborts/);
    assert.throws(() => crypto.createDiffieHellman(1.5), TypeError, /Node 4 aborts/);
    assert.throws(() => crypto.createDiffieHellman(bytes(2), true), TypeError, /Node 4 aborts/);
  });

  it('refuses an ECDH secret that would be junk, or would give away bits of the key', () => {
    const ecdh = crypto.createECDH('sect163k1');
    const peer = crypto.createECDH('sect163k1').generateKeys();
    const refuses = (point) => assert.throws(() => ecdh.computeSecret(point), /^Failed to compute ECDH key$/);
    refuses(peer);
    ecdh.generateKeys();
    refuses(hex('00'));
    refuses(hex(`04${'00'.repeat(41)}01`)); // (0, 1) has order 2.
    ecdh.setPrivateKey(hex('00'));
    refuses(peer);
  });

  it('takes an empty Buffer in GCM', () => {
    const [plain, interrupted] = [0, 1].map(() => crypto.createCipher('aes-128-gcm', 'key'));
    interrupted.update(crypto.createCipher('rc4', 'key').final());
    assert.deepEqual(whole(interrupted, TEXT), whole(plain, TEXT));
    assert.deepEqual(interrupted.getAuthTag(), plain.getAuthTag());
  });

  it('throws for an encrypted key with no passphrase', () => {
    assert.throws(() => crypto.createSign('sha1').sign(ENCRYPTED['DEK-Info RSA']), /0906A068.*bad password read/);
    assert.throws(() => crypto.createSign('sha1').sign(ENCRYPTED['aes-128-cbc']), /0907B068.*bad password read/);
  });

  it('reads a key file that is newer than Node 4', () => {
    assert.isNotEmpty(crypto.createSign('sha1').sign({ key: ENCRYPTED.scrypt, passphrase: PASSPHRASE }));
  });

  it('opens a pfx whose password OpenSSL 1.0 widened byte by byte', () => {
    const passphrase = Buffer.from('pä');
    const widened = Buffer.from([...passphrase, 0].flatMap((byte) => [0, byte]));
    const file = pfx(
      [safe(keyBag(CERTIFIED_KEYS.p256), certificateBag(CERTIFICATES.p256))],
      classicMac(modern, widened),
    );
    assert.isNotNull(crypto.createCredentials({ pfx: file, passphrase }).context.getCertificate());
    assert.throws(() => crypto.createCredentials({ pfx: file, passphrase: Buffer.from('pö') }), /^mac verify failure$/);
  });
});

describe('bytesToKey', () => {
  it('gives the key and iv of createCipher, for every cipher', () => {
    for (const name of CIPHER_NAMES.filter((name) => !/wrap/.test(name))) {
      const { key, iv } = crypto.bytesToKey(name, TEXT);
      assert.deepEqual(
        whole(crypto.createCipheriv(name, key, iv), TEXT),
        whole(crypto.createCipher(name, TEXT), TEXT),
        name,
      );
    }
  });

  it('opens old data on the main entry', () => {
    for (const name of ['aes192', 'aes-128-ecb', 'des3']) {
      const { key, iv } = crypto.bytesToKey(name, TEXT);
      const stored = whole(crypto.createCipher(name, TEXT), bytes(40));
      assert.deepEqual(whole(modern.createDecipheriv(name, key, iv), stored), bytes(40));
    }
  });

  it('refuses what createCipher refuses', () => {
    assert.throws(() => crypto.bytesToKey('none', 'password'), /Unknown cipher/);
    assert.throws(() => crypto.bytesToKey('aes128'), /Must give cipher-type, key/);
  });
});

describe('watchMigration', () => {
  afterEach(() => (crypto.DEFAULT_ENCODING = 'buffer'));

  const md5 = () => crypto.createHash('md5');
  const gcm = () => crypto.createDecipheriv('aes-128-gcm', bytes(16), bytes(12));
  const group = () => crypto.createDiffieHellman(crypto.getDiffieHellman('modp1').getPrime());
  const point = () => crypto.createECDH('secp256k1').generateKeys();
  function curve() {
    const ecdh = crypto.createECDH('secp256k1');
    ecdh.generateKeys();
    return ecdh;
  }
  const under = (setting, action) => () => {
    crypto.DEFAULT_ENCODING = setting;
    action();
  };

  const REPORTED = [
    ['binary-string Hash.update data', () => md5().update('é')],
    ['binary-string Hash.update data', () => md5().update('€', 'none')],
    ['binary-string Hash.write data', () => md5().write('é')],
    ['binary-string Hash.end data', () => md5().end('é')],
    ['binary-string Hash.digest encoding', () => md5().digest('none')],
    ['binary-string createHmac key', () => crypto.createHmac('md5', 'é')],
    ['binary-string createCipheriv iv', () => crypto.createCipheriv('aes128', bytes(16), 'é'.repeat(16))],
    ['binary-string Decipheriv.update data', () => gcm().update('é')],
    ['binary-string Sign.update data', () => crypto.createSign('md5').update('é')],
    ['binary-string Verify.verify signature', () => crypto.createVerify('md5').verify(publicKey, 'é')],
    ['binary-string DiffieHellman.setPrivateKey key', () => group().setPrivateKey('é')],
    ['binary-string ECDH.setPrivateKey key', () => crypto.createECDH('secp256k1').setPrivateKey('é')],
    ['binary-string pbkdf2 salt', () => crypto.pbkdf2('a', 'é', 1, 1, 'sha1', () => {})],
    ['default-encoding Hash.update data', under('hex', () => md5().update('ab'))],
    ['default-encoding Hash.update data', under('binary', () => md5().update('é'))],
    ['default-encoding Hash.digest encoding', under('binary', () => md5().digest())],
    ['default-encoding Sign.sign encoding', under('hex', () => crypto.createSign('md5').sign(privateKey))],
    ['password-cipher createDecipher password', () => crypto.createDecipher('aes128', 'é')],
    ['missing-digest pbkdf2Sync digest', () => crypto.pbkdf2Sync('a', 'b', 1, 1)],
    ['missing-digest pbkdf2 digest', () => crypto.pbkdf2('a', 'b', 1, 1, () => {})],
    ['retired-algorithm createHash algorithm', () => crypto.createHash('md4')],
    ['retired-algorithm createVerify algorithm', () => crypto.createVerify('dsaWithSHA1')],
    ['retired-algorithm pbkdf2Sync digest', () => crypto.pbkdf2Sync('a', 'b', 1, 1, 'whirlpool')],
    ['retired-algorithm createCipheriv algorithm', () => crypto.createCipheriv('bf-ecb', 'key', '')],
    ['retired-algorithm publicEncrypt padding', () => crypto.publicEncrypt({ key: publicKey, padding: 2 }, bytes(1))],
    ['changed-behaviour pbkdf2Sync iterations', () => crypto.pbkdf2Sync('a', 'b', 0, 1, 'sha1')],
    ['changed-behaviour Decipheriv.setAuthTag tag', () => gcm().setAuthTag(bytes(12))],
    ['changed-behaviour createDiffieHellman prime', () => crypto.createDiffieHellman(32)],
    ['changed-behaviour ECDH.getPublicKey key', () => curve().setPrivateKey(bytes(9)).getPublicKey()],
    ['changed-behaviour ECDH.computeSecret key', () => curve().setPublicKey(point()).computeSecret(point())],
    ['changed-behaviour createCredentials undefined', () => crypto.createCredentials()],
  ];

  REPORTED.forEach(([summary, action], i) =>
    it(`reports ${summary} (${i})`, () => assert.deepEqual(summaries(action), [summary])),
  );

  it('is silent about calls that are safe already', () => {
    const reports = summaries(() => {
      md5()
        .update('ascii')
        .update('é', 'latin1')
        .update('é', 'binary')
        .update('é', 'utf8')
        .update(bytes(9))
        .digest('latin1');
      md5().setDefaultEncoding('binary').end('é');
      crypto.createSign('RSA-SHA1').end('é').sign(privateKey, 'base64');
      crypto.createHmac('sha256', 'ascii').digest();
      crypto.pbkdf2Sync('a', 'b', 1, 1, 'sha1');
      crypto.bytesToKey('bf', 'é');
      gcm().setAuthTag(bytes(16));
      group().generateKeys();
      const stored = curve();
      const restored = curve().setPublicKey(stored.getPublicKey()).setPrivateKey(stored.getPrivateKey());
      restored.setPublicKey(restored.getPublicKey()).computeSecret(point());
      crypto.DEFAULT_ENCODING = 'binary';
      md5().update('ascii').digest('hex');
      crypto.DEFAULT_ENCODING = 'hex';
      md5().end('ab');
      modern.createHash('md5').update('é').digest();
    });
    assert.isEmpty(reports);
  });

  it('names the change and the call site, and holds no data', () => {
    const [[report], here] = [reportsOf(() => md5().update('sécret')), new Error()];
    const { site, ...rest } = report;
    assert.deepEqual(rest, {
      kind: 'binary-string',
      function: 'Hash.update',
      argument: 'data',
      change: "pass 'latin1' as its encoding",
    });
    assert.match(site, /:\d+:\d+$/);
    assert.include(here.stack, site.replace(/\d+$/, ''), 'the same file and line');
    assert.notInclude(JSON.stringify(report), 'cret');
  });

  it('tells a call inside a listener of a stream from the call around it', () => {
    const cipher = crypto.createCipheriv('aes-128-ctr', bytes(16), bytes(16));
    cipher.on('error', () => md5().update('é'));
    assert.deepEqual(
      summaries(() => cipher.write(1)),
      ['binary-string Hash.update data'],
    );
  });

  it('stops each watch by itself', () => {
    let count = 0;
    const listener = () => count++;
    const stops = [crypto.watchMigration(listener), crypto.watchMigration(listener)];
    const counts = [() => {}, stops[0], stops[0], stops[1]].map((stop) => (stop(), md5().update('é'), count));
    assert.deepEqual(counts, [2, 3, 4, 4]);
  });

  it("does not report a listener's own calls, and passes on its error", () => {
    const stop = crypto.watchMigration(() => {
      throw new Error(md5().update('é').digest('hex'));
    });
    try {
      assert.throws(() => md5().update('ü'), /^3406/);
    } finally {
      stop();
    }
    assert.lengthOf(
      reportsOf(() => md5().update('é')),
      1,
    );
  });

  it('refuses a listener that is no function', () => assert.throws(() => crypto.watchMigration(), TypeError));
});
