import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import fc from 'fast-check';
import { aesAlgorithm } from '../../../dist/esm/primitives/cipher/aes-algorithm.js';
import { aes } from '../../../dist/esm/primitives/cipher/aes.js';
import { chacha20Poly1305Aead } from '../../../dist/esm/primitives/cipher/chacha20-poly1305.js';
import { cbc } from '../../../dist/esm/primitives/cipher/modes/cbc.js';
import { gcm, gcmAead } from '../../../dist/esm/primitives/cipher/modes/gcm.js';
import { decrypt, encrypt } from '../../../dist/esm/primitives/cipher/start.js';
import { argumentsFor, cut, feed, isAuthenticated, open, seal, takesOneUpdate } from '../../support/ciphers.js';
import { otherRealm } from '../../support/realm.js';
import { bytes, toHex } from '../../support/samples.js';

const ALL = [...new Set(crypto.getCiphers().map((name) => crypto.getCipherInfo(name).name))];
const having = (test) => ALL.filter((name) => test(crypto.getCipherInfo(name)));
const STREAMING = having((info) => !takesOneUpdate(info));
const AUTHENTICATED = having(isAuthenticated);
const WRAPS = having((info) => info.mode === 'wrap');
const REPEATABLE = ALL.filter((name) => !/des.*wrap/.test(name));

const AAD = bytes(19, 3);
const aadFor = (name) => (AUTHENTICATED.includes(name) ? AAD : undefined);
const joined = (pieces) => toHex(Buffer.concat(pieces));

/** Holds `property` for each name, on `runs` seeded draws. */
function forEvery(names, runs, arbitraries, property) {
  names.forEach((name, seed) =>
    fc.assert(
      fc.property(fc.constant(name), ...arbitraries, (...drawn) => void property(...drawn)),
      { seed, numRuns: runs },
    ),
  );
}

function flipped(data, bit) {
  const changed = Buffer.from(data);
  changed[(bit >> 3) % data.length] ^= 1 << (bit & 7);
  return changed;
}

/** The same bytes, `offset` into a larger array. */
function shifted(data, offset) {
  const larger = bytes(data.length + offset + 5, 7);
  larger.set(data, offset);
  return new DataView(larger.buffer, larger.byteOffset + offset, data.length);
}

/** The ciphertext, tag and decryption of `plaintext`, with every input passed through `form`. */
function throughForm(name, plaintext, form, afterUse = () => {}) {
  const [, key, iv, options] = argumentsFor(crypto, name);
  const call = (action, ...inputs) => {
    const formed = inputs.map(form);
    const result = action(...formed);
    formed.forEach((input, i) => afterUse(input, inputs[i]));
    return result;
  };
  const run = (create, data, tag) => {
    const cipher = call((...secrets) => create(name, ...secrets, options), key, iv);
    if (tag) call((input) => cipher.setAuthTag(input), tag);
    if (aadFor(name)) call((input) => cipher.setAAD(input, { plaintextLength: data.length }), AAD);
    const text = Buffer.concat([call((input) => cipher.update(input), data), cipher.final()]);
    return [text, aadFor(name) && cipher.getAuthTag?.()];
  };
  const [text, tag] = run(crypto.createCipheriv, plaintext);
  return joined([text, tag ?? bytes(0), run(crypto.createDecipheriv, text, tag)[0]]);
}

const plainly = (name, plaintext) => throughForm(name, plaintext, (input) => input);

describe('ciphers', () => {
  it('give the same bytes for any chunking', () => {
    const cuts = fc.array(fc.oneof(fc.nat(20), fc.nat(150)), { minLength: 1, maxLength: 6 });
    forEvery(STREAMING, 6, [fc.integer({ min: 0, max: 400 }), cuts, cuts], (name, length, writing, reading) => {
      const [args, aad] = [argumentsFor(crypto, name), aadFor(name)];
      const plaintext = bytes(name.endsWith('cfb1') ? length % 40 : length);
      const [whole, inPieces] = [[], writing].map((cuts) => seal(crypto, args, plaintext, { aad, cuts }));
      assert.equal(toHex(inPieces.text), toHex(whole.text));
      assert.deepEqual(inPieces.tag, whole.tag);
      assert.equal(toHex(open(crypto, args, whole, { aad, cuts: reading }).text), toHex(plaintext));
    });
  });

  it('give the same tag for any chunking of the associated data', () => {
    const names = AUTHENTICATED.filter((name) => STREAMING.includes(name));
    forEvery(names, 10, [fc.array(fc.nat(40), { maxLength: 6 })], (name, cuts) => {
      const args = argumentsFor(crypto, name);
      const cipher = crypto.createCipheriv(...args);
      for (const piece of cut(bytes(100), cuts)) cipher.setAAD(piece);
      feed(cipher, [bytes(5)]);
      assert.deepEqual(cipher.getAuthTag(), seal(crypto, args, bytes(5), { aad: bytes(100) }).tag);
    });
  });

  it('honour the offset of a view', () => {
    forEvery(REPEATABLE, 2, [fc.integer({ min: 1, max: 9 })], (name, offset) => {
      const plaintext = bytes(/cfb[18]/.test(name) ? 24 : 296);
      assert.equal(
        throughForm(name, plaintext, (input) => shifted(input, offset)),
        plainly(name, plaintext),
      );
    });
  });

  it('take arrays from another realm', () => {
    const realm = otherRealm();
    const foreign = (input) => new realm.Uint8Array(input);
    assert.notInstanceOf(foreign(bytes(1)), Uint8Array);
    for (const name of REPEATABLE) assert.equal(throughForm(name, bytes(40), foreign), plainly(name, bytes(40)), name);
  });

  it('neither change nor keep their inputs', () => {
    for (const name of REPEATABLE) {
      const checkAndSpoil = (given, original) => {
        assert.equal(toHex(given), toHex(original), name);
        given.fill(0xee);
      };
      const result = throughForm(name, bytes(40), (input) => Buffer.from(input), checkAndSpoil);
      assert.equal(result, plainly(name, bytes(40)), name);
    }
  });

  it('give results that share no memory', () => {
    for (const name of ALL) {
      const cipher = crypto.createCipheriv(...argumentsFor(crypto, name));
      const results = feed(cipher, [bytes(88)]);
      if (aadFor(name)) results.push(cipher.getAuthTag(), cipher.getAuthTag());
      for (const result of results) assert.equal(result.buffer.byteLength, result.length, name);
      assert.equal(new Set(results.map((result) => result.buffer)).size, results.length, name);
    }
  });

  it('refuse a flipped bit in the ciphertext, tag, associated data or iv', () => {
    forEvery(AUTHENTICATED, 5, [fc.integer({ min: 1, max: 70 }), fc.nat(1000)], (name, length, bit) => {
      const args = argumentsFor(crypto, name);
      const [, key, iv, options] = args;
      const { text, tag } = seal(crypto, args, bytes(length), { aad: AAD });
      const attempts = [
        [args, { text: flipped(text, bit), tag }, { aad: AAD }],
        [args, { text, tag: flipped(tag, bit) }, { aad: AAD }],
        [args, { text, tag }, { aad: flipped(AAD, bit) }],
        ...(iv.length ? [[[name, key, flipped(iv, bit), options], { text, tag }, { aad: AAD }]] : []),
      ];
      assert.deepEqual(open(crypto, args, { text, tag }, { aad: AAD }).text, bytes(length));
      for (const damaged of attempts) assert.throws(() => open(crypto, ...damaged), /unable to authenticate data/);
    });
  });

  it('refuse a flipped bit in a wrapped key', () => {
    forEvery(WRAPS, 8, [fc.nat(1000)], (name, bit) => {
      const args = argumentsFor(crypto, name);
      const text = flipped(seal(crypto, args, bytes(24)).text, bit);
      assert.throws(() => open(crypto, args, { text }), /unsupported state/);
    });
  });

  it('say so when the Triple DES wrap has no source for its iv', () => {
    const cipher = crypto.createCipheriv(...argumentsFor(crypto, 'des3-wrap'));
    globalThis.crypto.getRandomValues = undefined;
    try {
      assert.throws(() => cipher.update(bytes(24)), /No secure random source/);
    } finally {
      delete globalThis.crypto.getRandomValues;
    }
  });

  it('tell why they refused in the cause', () => {
    const decipher = crypto.createDecipheriv(...argumentsFor(crypto, 'aes128-wrap'));
    assert.match(assert.throws(() => decipher.update(bytes(20))).cause.message, /multiple of 8 bytes/);
  });
});

describe('ciphers, where Node does otherwise', () => {
  const ccmArguments = argumentsFor(crypto, 'aes-128-ccm');

  it('CCM never starts a second message under one nonce', () => {
    const cipher = crypto.createCipheriv(...ccmArguments);
    cipher.update(bytes(20));
    assert.throws(() => cipher.setAAD(AAD, { plaintextLength: 20 }), 'Invalid state for operation setAAD');
    cipher.setAAD('', { plaintextLength: 20 });
    assert.throws(() => cipher.update(bytes(20, 1)), 'Trying to add data in unsupported state');
  });

  it('CCM keeps the tag of its message after an empty update', () => {
    const cipher = crypto.createCipheriv(...ccmArguments);
    feed(cipher, [bytes(20), bytes(0)]);
    assert.deepEqual(cipher.getAuthTag(), seal(crypto, ccmArguments, bytes(20)).tag);
  });

  it('a plaintextLength of 2^31 does not end the process', () => {
    const cipher = crypto.createCipheriv(...ccmArguments);
    assert.throws(() => cipher.setAAD(AAD, { plaintextLength: 2 ** 31 }), RangeError, 'Invalid message length');
  });

  it('setAutoPadding after the text does not spoil SIV', () => {
    const args = argumentsFor(crypto, 'aes-128-siv');
    const cipher = crypto.createCipheriv(...args);
    cipher.update(bytes(20));
    cipher.setAutoPadding(false).final();
    assert.deepEqual(cipher.getAuthTag(), seal(crypto, args, bytes(20)).tag);
  });

  it('RC2 and RC4 refuse an empty key', () => {
    assert.throws(() => crypto.createCipheriv('rc2-ecb', '', null), 'Invalid key length');
    assert.throws(() => crypto.createCipheriv('rc4', '', null), 'Invalid key length');
  });

  it('getCipherInfo describes only ciphers that work', () => {
    assert.isUndefined(crypto.getCipherInfo('bf-cbc'));
  });
});

describe('ciphers below the Node classes', () => {
  const [key, nonce] = [bytes(32, 1), bytes(12, 2)];
  const AEADS = { 'aes-256-gcm': () => gcmAead(aes(key)), 'chacha20-poly1305': () => chacha20Poly1305Aead(key) };

  for (const [name, start] of Object.entries(AEADS)) {
    it(`${name} seals and opens many messages under one key`, () => {
      const aead = start();
      for (const length of [0, 1, 64, 65, 1000]) {
        const { text, tag } = seal(crypto, [name, key, nonce], bytes(length), { aad: AAD });
        const sealed = aead.seal(nonce, bytes(length), AAD);
        assert.equal(toHex(sealed), joined([text, tag]));
        assert.equal(toHex(aead.open(nonce, sealed, AAD)), toHex(bytes(length)));
        for (const damaged of [flipped(sealed, 3), sealed.subarray(1), sealed.subarray(0, 15)]) {
          assert.equal(assert.throws(() => aead.open(nonce, damaged, AAD)).kind, 'bad-tag');
        }
      }
      assert.equal(assert.throws(() => aead.seal(bytes(0), AAD)).kind, 'invalid-iv-length');
    });
  }

  it('encrypt and decrypt take a whole message, padded or not', () => {
    const [scheme, iv] = [cbc(aesAlgorithm(32)), bytes(16, 2)];
    const { text } = seal(crypto, ['aes256', key, iv], bytes(32));
    assert.equal(toHex(encrypt(scheme, key, iv, bytes(32))), toHex(text));
    assert.equal(toHex(encrypt(scheme, key, iv, bytes(32), { padding: false })), toHex(text.subarray(0, 32)));
    assert.equal(toHex(decrypt(scheme, key, iv, text)), toHex(bytes(32)));
    assert.equal(assert.throws(() => decrypt(scheme, key, iv, text.subarray(0, 32))).kind, 'bad-padding');
    assert.equal(assert.throws(() => decrypt(scheme, key, nonce, text)).kind, 'invalid-iv-length');
    assert.equal(assert.throws(() => decrypt(gcm(aesAlgorithm(32)), key, nonce, text)).kind, 'bad-tag');
  });
});
