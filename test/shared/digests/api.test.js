import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import fc from 'fast-check';
import { otherRealm } from '../../support/realm.js';
import { bytes, hex, toHex } from '../../support/samples.js';

const RUNS = { seed: 1, numRuns: 12 };
const counting = (length, first = 0) => Uint8Array.from({ length }, (_, i) => first + i);

describe('published vectors', () => {
  it('SM3 (GB/T 32905-2016, appendix A)', () => {
    assert.equal(crypto.hash('sm3', 'abc'), '66c7f0f462eeedd9d1f2d46bdc10e4e24167c4875cf2f7a2297da02b8f4ba8e0');
    assert.equal(
      crypto.hash('sm3', 'abcd'.repeat(16)),
      'debe9ff92275b8a138604889c18e5a4d6fdb70e5387e5765293dcba39c0c5732',
    );
  });

  it('SHA-0 (FIPS 180, appendices A and B)', () => {
    const twoBlocks = 'abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq';
    assert.equal(crypto.hash('sha', 'abc'), '0164b8a914cd2a5e74c4f7ff082c4d97f1edf880');
    assert.equal(crypto.hash('sha', twoBlocks), 'd2516ee1acfa5baf33dfc1c471e438449ef134c8');
  });

  it('SipHash-2-4 (appendix A of the paper)', () => {
    const tag = crypto.createMac('siphash', counting(16), { outputLength: 8 }).update(counting(15)).final();
    assert.equal(toHex(tag.reverse()), 'a129ca6149be45e5');
  });

  it('KMAC (NIST SP 800-185, samples 1, 2 and 4)', () => {
    const kmac = (name, text) =>
      crypto
        .createMac(name, counting(32, 0x40), { customization: new TextEncoder().encode(text) })
        .update(counting(4))
        .final('hex');
    assert.equal(kmac('kmac128', ''), 'e5780b0d3ea6f7d3a429c5706aa43a00fadbd7d49628839e3187243f456ee14e');
    assert.equal(
      kmac('kmac128', 'My Tagged Application'),
      '3b1fba963cd8b0b59e8c1a6d71888b7143651af8ba0a7070c0979e2811324aa5',
    );
    assert.equal(
      kmac('kmac256', 'My Tagged Application'),
      '20c570c31346f703c9ac36c61c03cb64c3970d0cfc787e9b79599d273a68d2f7' +
        'f69d4cc3de9d104a351689f27cf6f5951f0103f33f4f24871024d9c27773a8dd',
    );
  });

  it('HKDF (RFC 5869, A.1)', () => {
    assert.equal(
      toHex(crypto.hkdfSync('sha256', hex('0b'.repeat(22)), counting(13), counting(10, 0xf0), 42)),
      '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
    );
  });
});

describe('hashes and MACs', () => {
  const hash = (name) => () => crypto.createHash(name);
  const mac = (name, keyLength, options) => (wrap) => crypto.createMac(name, wrap(bytes(keyLength)), options);
  const HASH_NAMES =
    'md5 md5-sha1 sha sha1 sha256 sha256-192 sha512 sha3-256 shake128 ripemd160 blake2b512 blake2s256 sm3';
  const STARTS = {
    ...Object.fromEntries(HASH_NAMES.split(' ').map((name) => [name, hash(name)])),
    'HMAC-SHA-256': (wrap) => crypto.createHmac('sha256', wrap(bytes(100))),
    'HMAC-SM3': (wrap) => crypto.createHmac('sm3', wrap(bytes(20))),
    cmac: mac('cmac', 16, { cipher: 'aes-128-cbc' }),
    gmac: mac('gmac', 16, { cipher: 'aes-128-gcm', iv: bytes(12) }),
    kmac128: mac('kmac128', 16),
    blake2bmac: mac('blake2bmac', 16),
    poly1305: mac('poly1305', 32),
    siphash: mac('siphash', 16),
  };
  const same = (data) => data;
  const finish = (running) => (running.digest ?? running.final).call(running, 'hex');

  let realm;
  before(() => (realm = otherRealm()));

  /** The same bytes at an odd offset in memory of another realm. */
  function foreign(data, View = 'Uint8Array') {
    const memory = new realm.Uint8Array(data.length + 5).fill(0xaa);
    memory.set(data, 3);
    return new realm[View](memory.buffer, 3, data.length);
  }

  for (const [name, start] of Object.entries(STARTS)) {
    it(`${name}: any chunking gives the same result, and no input changes`, () => {
      const chunkLengths = fc.array(fc.nat(300), { maxLength: 8 });
      const property = fc.property(chunkLengths, (lengths) => {
        const chunks = lengths.map((length, i) => bytes(length, i));
        const whole = toHex(chunks.flatMap((chunk) => [...chunk]));
        let key;
        const running = start((given) => (key = given));
        for (const chunk of chunks) running.update(chunk);
        assert.equal(finish(running), finish(start(same).update(whole, 'hex')));
        assert.equal(chunks.map(toHex).join(''), whole);
        if (key) assert.equal(toHex(key), toHex(bytes(key.length)));
      });
      fc.assert(property, RUNS);
    });

    it(`${name}: takes views from another realm`, () => {
      const data = bytes(333);
      const expected = finish(start(same).update(data));
      assert.notInstanceOf(foreign(data), Uint8Array);
      for (const View of ['Uint8Array', 'Int8Array', 'DataView']) {
        const wrap = (given) => foreign(given, View);
        assert.equal(finish(start(wrap).update(wrap(data))), expected);
        assert.equal(start(wrap).end(wrap(data)).read().toString('hex'), expected);
      }
    });
  }

  it('key derivation takes views from another realm and leaves them whole', () => {
    const derivations = [
      (a, b) => crypto.pbkdf2Sync(a, b, 2, 16, 'sha256'),
      (a, b) => crypto.hkdfSync('sha256', a, b, b, 16),
      (a, b) => crypto.scryptSync(a, b, 16, { N: 2 }),
      (a, b) =>
        crypto.argon2Sync('argon2id', {
          message: a,
          nonce: b,
          secret: a,
          parallelism: 1,
          tagLength: 8,
          memory: 8,
          passes: 1,
        }),
    ];
    const inputs = [bytes(70, 1), bytes(16, 2)];
    for (const derive of derivations) {
      const views = inputs.map((input) => foreign(input));
      assert.equal(toHex(derive(...views)), toHex(derive(...inputs)));
      assert.deepEqual(views.map(toHex), [bytes(70, 1), bytes(16, 2)].map(toHex));
    }
  });

  it('an error message never shows the bytes of an argument', () => {
    assert.throws(() => crypto.createHash('shake128', { customization: 'ab\0' }), /NUL bytes$/);
  });

  it('refuses a name that only starts with that of a hash', () => {
    assert.throws(() => crypto.createHash('sha256\0more'), 'Digest method not supported');
  });
});
