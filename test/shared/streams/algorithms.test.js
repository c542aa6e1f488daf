// The reference is the main entry, which the recordings hold to Node's bytes.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import * as streams from 'crypto-anywhere/streams';
import fc from 'fast-check';
import { argumentsFor, cut, isAuthenticated, seal } from '../../support/ciphers.js';
import { PLAIN_HTTP_CRYPTO, withPlatformCrypto } from '../../support/platform.js';
import { bytes, hex } from '../../support/samples.js';
import {
  assertSame,
  blobBytes,
  chunksOf,
  failureOf,
  forbidUnhandledRejections,
  iterableOf,
  readAll,
  streamOf,
  turns,
} from '../../support/streams.js';

const { decryptBlob, decryptStream, encryptBlob, encryptStream, hashStream, hmacStream, toTransformStream } = streams;
const SHORT = bytes(600);
const LONG = bytes(200_000);
const AAD = bytes(21, 3);
const platform = globalThis.crypto;

/** Holds both directions to `createCipheriv` over the whole of `data`. */
async function assertLikeNode(args, data, cuts = []) {
  const [name, key, iv, given] = args;
  const aad = isAuthenticated(crypto.getCipherInfo(name)) ? AAD : undefined;
  const { text, tag } = seal(crypto, args, data, { aad });
  const { readable, authTag } = encryptStream(name, key, iv, iterableOf(cut(data, cuts)), { ...given, aad });
  assertSame(await readAll(readable), text, name);
  assert.deepEqual(await authTag, tag, name);
  const back = decryptStream(name, key, iv, iterableOf(cut(text, cuts)), { ...given, aad, authTag: tag });
  assertSame(await readAll(back.readable), data, `${name}, back`);
}

/** Runs `action` on a WebCrypto whose `encrypt` and `decrypt` are `intercept(method, args)`. */
function withSubtle(intercept, action) {
  const subtle = {
    importKey: (...args) => platform.subtle.importKey(...args),
    encrypt: (...args) => intercept('encrypt', args),
    decrypt: (...args) => intercept('decrypt', args),
  };
  return withPlatformCrypto({ subtle }, action);
}

/** With the clock stopped, steps grow to their full size however busy the machine is, and so reach WebCrypto. */
function stopClock() {
  const { now } = Date;
  beforeEach(
    () =>
      void (Date.now = (
        (time) => () =>
          time
      )(now())),
  );
  afterEach(() => void (Date.now = now));
}

describe('streams: algorithms', () => {
  forbidUnhandledRejections();

  it('has these exports', () => {
    const names = 'decryptBlob decryptStream encryptBlob encryptStream hashStream hmacStream toTransformStream';
    assert.sameMembers(Object.keys(streams), names.split(' '));
  });

  it('hashes with every hash', async () => {
    for (const name of crypto.getHashes()) {
      const options = /shake|kmac/i.test(name) ? { outputLength: 70 } : {};
      const digest = await hashStream(name, iterableOf(cut(SHORT, [5, 200])), options);
      assert.isTrue(Buffer.isBuffer(digest));
      assertSame(digest, crypto.createHash(name, options).update(SHORT).digest(), name);
    }
    assert.lengthOf(await hashStream('shake128', SHORT, { outputLength: 0 }), 0);
    const error = await failureOf(hashStream('sha256', SHORT, { outputLength: 5 }));
    assert.equal(error.code, 'ERR_OSSL_EVP_NOT_XOF_OR_INVALID_LENGTH');
  });

  it('makes an HMAC with every form of key', async () => {
    for (const key of ['clé', '', bytes(200), crypto.createSecretKey(AAD)]) {
      assertSame(await hmacStream('sha512', key, SHORT), crypto.createHmac('sha512', key).update(SHORT).digest());
    }
  });

  it('encrypts and decrypts with every cipher', async () => {
    // Triple-DES key wrap draws an iv of its own, which must be the same each time.
    await withPlatformCrypto({ subtle: platform.subtle, getRandomValues: (array) => array.fill(7) }, async () => {
      for (const name of crypto.getCiphers()) await assertLikeNode(argumentsFor(crypto, name), bytes(72), [1, 0, 30]);
    });
  });

  it('takes an empty message', async () => {
    for (const mode of ['ctr', 'cbc', 'ecb', 'gcm', 'ocb', 'ccm', 'gcm-siv']) {
      await assertLikeNode(argumentsFor(crypto, `aes-128-${mode}`), Buffer.alloc(0));
    }
  });

  it('passes on the options of createCipheriv', async () => {
    for (const [name, options] of [
      ['aes-128-gcm', { authTagLength: 12 }],
      ['aes-128-gcm', { iv: bytes(20) }],
      ['aes-128-ccm', { authTagLength: 6 }],
      ['aes-128-cbc-cts', { ctsMode: 'CS3' }],
      ['sm4-xts', { xtsStandard: 'IEEE' }],
      ['aes-128-ecb', { iv: null }],
      ['AES128', { key: 'sixteen bytes: é'.slice(1), iv: 'sixteen letters.' }],
      ['2.16.840.1.101.3.4.1.2', { key: crypto.createSecretKey(bytes(16)) }],
    ]) {
      await assertLikeNode(argumentsFor(crypto, name, options), SHORT, [7]);
    }
  });

  it('leaves the padding out on request', async () => {
    for (const name of ['aes-128-cbc', 'des-ede3-cbc']) {
      const [, key, iv] = argumentsFor(crypto, name);
      const expected = crypto.createCipheriv(name, key, iv).update(LONG.subarray(0, 1024));
      const { blob } = await encryptBlob(name, key, iv, LONG.subarray(0, 1024), { autoPadding: false });
      assertSame(await blobBytes(blob), expected);
      const back = await decryptBlob(name, key, iv, blob, { autoPadding: false });
      assertSame(await blobBytes(back.blob), LONG.subarray(0, 1024));
      const error = await failureOf(encryptBlob(name, key, iv, bytes(17), { autoPadding: false }));
      assert.equal(error.code, 'ERR_OSSL_WRONG_FINAL_BLOCK_LENGTH');
    }
  });

  it('refuses options that would promise authentication where there is none, and a missing tag', () => {
    const [, key, iv] = argumentsFor(crypto, 'aes-128-ctr');
    for (const options of [{ aad: AAD }, { authTag: bytes(16) }, { authTagLength: 16 }]) {
      assert.throws(() => decryptStream('aes-128-ctr', key, iv, SHORT, options), 'needs an authenticated cipher');
    }
    assert.throws(() => decryptStream('aes-128-gcm', key, iv, SHORT), "'options.authTag' is required");
    assert.throws(() => decryptStream('aes-128-gcm', key, iv, SHORT, { authTag: bytes(4) }), 'tag length: 4');
    assert.throws(() => encryptStream('aes-128-gcm', key, iv, SHORT, { authTag: bytes(16) }), 'is unknown');
    assert.throws(() => encryptStream('aes-128-cbc', key, iv, SHORT, { autoPadding: 'no' }), 'of type boolean');
  });

  it('refuses more than 16 MiB in a mode that needs the whole message', async () => {
    const [name, key, iv] = argumentsFor(crypto, 'aes-128-gcm-siv');
    const error = await failureOf(encryptBlob(name, key, iv, new Uint8Array((16 << 20) + 1)));
    assert.equal(error.code, 'ERR_CRYPTO_INVALID_MESSAGELEN');
  });

  it('fails on a wrong tag, text or associated data', async () => {
    const flipped = (data) => data.map((byte, i) => byte ^ (i === 3));
    for (const name of ['aes-256-gcm', 'chacha20-poly1305', 'aes-128-ocb', 'aes-128-ccm', 'aes-128-siv']) {
      const args = argumentsFor(crypto, name);
      const { text, tag } = seal(crypto, args, SHORT, { aad: AAD });
      for (const [source, change] of [
        [text, { authTag: flipped(tag) }],
        [text, { aad: flipped(AAD) }],
        [text, { aad: undefined }],
        [flipped(text), {}],
        [text.subarray(0, -1), {}],
      ]) {
        const call = [...args.slice(0, 3), source, { ...args[3], aad: AAD, authTag: tag, ...change }];
        for (const result of [() => decryptBlob(...call), () => readAll(decryptStream(...call).readable)]) {
          assert.match((await failureOf(result())).message, /unsupported state/i, name);
        }
      }
    }
  });

  it("fails on bad padding and on a cut block with Node's errors", async () => {
    for (const name of ['aes-128-cbc', 'aria-128-cbc']) {
      const [, key, iv] = argumentsFor(crypto, name);
      const unpadded = crypto.createCipheriv(name, key, iv).update(Buffer.alloc(32));
      const codeOf = async (source) => (await failureOf(decryptBlob(name, key, iv, source))).code;
      assert.equal(await codeOf(unpadded), 'ERR_OSSL_BAD_DECRYPT');
      assert.equal(await codeOf(unpadded.subarray(1)), 'ERR_OSSL_WRONG_FINAL_BLOCK_LENGTH');
      assert.equal(await codeOf(new Blob([])), 'ERR_OSSL_WRONG_FINAL_BLOCK_LENGTH');
    }
  });

  it('gives a Blob of many parts, with a type', async () => {
    const [args, data] = [argumentsFor(crypto, 'aes-128-ctr'), Buffer.concat(Array(23).fill(LONG))];
    const { blob, authTag } = await encryptBlob(...args.slice(0, 3), data);
    assert.deepEqual([blob.type, authTag], ['application/octet-stream', undefined]);
    const back = await decryptBlob(...args.slice(0, 3), blob, { type: 'image/png' });
    assert.equal(back.blob.type, 'image/png');
    assertSame(await blobBytes(back.blob), data);
  });

  it('gives Buffers whatever DEFAULT_ENCODING says', async () => {
    const args = argumentsFor(crypto, 'chacha20');
    const expected = [crypto.hash('md5', SHORT, 'buffer'), seal(crypto, args, SHORT).text];
    crypto.DEFAULT_ENCODING = 'hex';
    try {
      const results = [hashStream('md5', SHORT), readAll(encryptStream(...args.slice(0, 3), SHORT).readable)];
      assert.deepEqual(await Promise.all(results), expected);
    } finally {
      crypto.DEFAULT_ENCODING = 'buffer';
    }
  });

  describe('on WebCrypto', () => {
    const NAMES = ['aes-256-ctr', 'aes-128-cbc', 'aes-256-gcm'];
    stopClock();

    for (const name of NAMES) {
      it(`${name} gives the same bytes however the source is cut`, async () => {
        let served = 0;
        const cuts = fc.array(fc.oneof(fc.nat(40), fc.nat(60_000)), { maxLength: 5 });
        const property = fc.asyncProperty(cuts, fc.nat(32), (lengths, less) =>
          assertLikeNode(argumentsFor(crypto, name), LONG.subarray(less), lengths),
        );
        await withSubtle(
          (method, args) => platform.subtle[method](...args).then((result) => ((served += result.byteLength), result)),
          () => fc.assert(property, { seed: 1, numRuns: 8, examples: [[[], 0]] }),
        );
        assert.isAbove(served, 8 * LONG.length);
      });
    }

    it('carries the counter across 32, 64 and 128 bits', async () => {
      for (const ones of [4, 8, 16]) {
        for (const end of ['f000', 'eaaf', 'eab0', 'ffff']) {
          const iv = hex(`${'01'.repeat(16 - ones)}${'ff'.repeat(ones - 2)}${end}`);
          await assertLikeNode(argumentsFor(crypto, 'aes-128-ctr', { iv }), LONG);
        }
      }
    });

    it('does the work itself where WebCrypto is missing, declines or lacks the key size', async () => {
      const assertAll = async (names) => {
        for (const name of names) await assertLikeNode(argumentsFor(crypto, name), LONG, [50_001]);
      };
      await withPlatformCrypto(PLAIN_HTTP_CRYPTO, () => assertAll(NAMES));
      await withSubtle(
        () => Promise.reject(new Error('declined')),
        () => assertAll(NAMES),
      );
      await assertAll(['aes-192-ctr', 'aes-192-cbc']);
    });

    it('gives Buffers that are not empty and show no other memory', async () => {
      for (const name of NAMES) {
        const source = iterableOf(cut(LONG, [3, 0, 5, 20, 100_000]));
        for (const chunk of await chunksOf(encryptStream(...argumentsFor(crypto, name).slice(0, 3), source).readable)) {
          assert.isTrue(Buffer.isBuffer(chunk) && chunk.length > 0);
          assert.equal(chunk.buffer.byteLength, chunk.length, name);
        }
      }
    });

    it('reads key, iv, associated data and tag at the call', async () => {
      for (const name of [...NAMES, 'aes-128-ccm']) {
        const args = argumentsFor(crypto, name);
        const aad = args[3].authTagLength && Buffer.from(AAD);
        const { text, tag } = seal(crypto, args, LONG, { aad });
        const result = decryptBlob(...args.slice(0, 3), text, { ...args[3], aad, authTag: tag });
        for (const input of [args[1], args[2], aad, tag]) input?.fill(0);
        assertSame(await blobBytes((await result).blob), LONG, name);
      }
    });
  });

  describe('toTransformStream', () => {
    it('stops within a large chunk when aborted', async () => {
      const [controller, reason, seen] = [new AbortController(), new Error('enough'), []];
      const onProgress = ({ loaded }) => seen.push(loaded) && controller.abort(reason);
      const transform = toTransformStream(crypto.createHash('md5'), { signal: controller.signal, onProgress });
      const output = streamOf([new Uint8Array(64 << 20)]).pipeThrough(transform);
      assert.strictEqual(await failureOf(readAll(output)), reason);
      await turns(3);
      assert.lengthOf(seen, 1);
    });

    const through = (object, chunks, options) => streamOf(chunks).pipeThrough(toTransformStream(object, options));

    it('gives a digest as its only chunk', async () => {
      for (const [create, finish] of [
        [() => crypto.createHash('sha1'), 'digest'],
        [() => crypto.createHmac('sha256', AAD), 'digest'],
        [() => crypto.createMac('poly1305', bytes(32)), 'final'],
      ]) {
        assert.deepEqual(await chunksOf(through(create(), cut(LONG, [9, 0]))), [create().update(LONG)[finish]()]);
      }
    });

    it('encrypts and decrypts, also in the modes that need the whole message', async () => {
      for (const name of ['aes-128-cbc', 'aes-128-gcm', 'aes-128-ccm', 'aes-128-xts', 'aes-128-wrap']) {
        const args = argumentsFor(crypto, name);
        const { text, tag } = seal(crypto, args, SHORT);
        const [cipher, decipher] = [crypto.createCipheriv(...args), crypto.createDecipheriv(...args)];
        assertSame(await readAll(through(cipher, cut(SHORT, [33]))), text, name);
        if (tag) decipher.setAuthTag(cipher.getAuthTag());
        assertSame(await readAll(through(decipher, cut(text, [33]))), SHORT, name);
      }
    });

    it('fails on a wrong tag and on a chunk that is not bytes', async () => {
      const decipher = crypto.createDecipheriv(...argumentsFor(crypto, 'aes-128-gcm')).setAuthTag(bytes(16));
      assert.include((await failureOf(readAll(through(decipher, [SHORT])))).message, 'unable to authenticate');
      assert.equal((await failureOf(readAll(through(crypto.createHash('md5'), ['a'])))).code, 'ERR_INVALID_ARG_TYPE');
    });

    it('reports progress, and stops at an abort', async () => {
      const [controller, reports] = [new AbortController(), []];
      const onProgress = (report) => reports.push(report) === 2 && controller.abort('reason');
      const readable = through(crypto.createHash('md5'), [AAD, AAD, AAD], { onProgress, signal: controller.signal });
      assert.equal(await failureOf(readAll(readable)), 'reason');
      assert.deepEqual(reports.at(-1), { loaded: 42, total: undefined });
    });

    it('refuses other objects', () => {
      for (const object of [undefined, 'sha256', {}, crypto.createSign('sha256')]) {
        assert.throws(() => toTransformStream(object), TypeError, 'must be an instance of Hash');
      }
    });
  });
});
