import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import {
  decryptBlob,
  decryptStream,
  encryptBlob,
  encryptStream,
  hashStream,
  hmacStream,
} from 'crypto-anywhere/streams';
import { cut } from '../../support/ciphers.js';
import { turnsDuring } from '../../support/platform.js';
import { otherRealm } from '../../support/realm.js';
import { bytes } from '../../support/samples.js';
import {
  assertSame,
  failureOf,
  forbidUnhandledRejections,
  iterableOf,
  never,
  readAll,
  streamOf,
  turns,
  watchedStream,
} from '../../support/streams.js';

const DATA = bytes(70_001);
const CHUNKS = cut(DATA, [1, 0, 63, 4096, 30_000]);
const [KEY, IV] = [bytes(32, 1), bytes(16, 2)];
const sha256 = (data) => crypto.createHash('sha256').update(data).digest();

const SOURCES = {
  'a Blob': (chunks) => new Blob(chunks),
  'a File': (chunks) => new File(chunks, 'name'),
  'a Response': (chunks) => new Response(new Blob(chunks)),
  'a ReadableStream': streamOf,
  'a ReadableStream that is not iterable, as in Safari': (chunks) =>
    Object.defineProperty(streamOf(chunks), Symbol.asyncIterator, { value: undefined }),
  'the stream of a Blob': (chunks) => new Blob(chunks).stream(),
  'a byte stream that closes without answering its request': (chunks) => {
    const left = chunks.filter((chunk) => chunk.length).map((chunk) => new Uint8Array(chunk));
    const pull = (controller) => (left.length ? controller.enqueue(left.shift()) : controller.close());
    return new ReadableStream({ type: 'bytes', pull });
  },
  'a byte stream that is closed with chunks in its queue': (chunks) =>
    new ReadableStream({
      type: 'bytes',
      start(controller) {
        for (const chunk of chunks) if (chunk.length) controller.enqueue(new Uint8Array(chunk));
        controller.close();
      },
    }),
  'an async iterable': iterableOf,
  'ArrayBuffers as chunks': (chunks) => iterableOf(chunks.map((chunk) => new Uint8Array(chunk).buffer)),
  'a Buffer': (chunks) => Buffer.concat(chunks),
  'an ArrayBuffer': (chunks) => new Uint8Array(Buffer.concat(chunks)).buffer,
  'a DataView with an offset': (chunks) => new DataView(new Uint8Array(Buffer.concat([KEY, ...chunks])).buffer, 32),
  'an array of another realm': (chunks) => new (otherRealm().Uint8Array)(Buffer.concat(chunks)),
};

/** Each call, brought to a promise of its end. */
const CALLS = {
  hashStream: (source, options) => hashStream('sha256', source, options),
  hmacStream: (source, options) => hmacStream('sha256', KEY, source, options),
  encryptStream: async (source, options) => readAll(encryptStream('aes-256-gcm', KEY, IV, source, options).readable),
  decryptStream: async (source, options) => readAll(decryptStream('aes-256-ctr', KEY, IV, source, options).readable),
  encryptBlob: (source, options) => encryptBlob('aes-256-cbc', KEY, IV, source, options),
  decryptBlob: (source, options) => decryptBlob('chacha20', KEY, IV, source, options),
};

describe('streams: sources', () => {
  forbidUnhandledRejections();

  for (const [name, sourceOf] of Object.entries(SOURCES)) {
    it(`reads ${name}, also an empty one`, async () => {
      assertSame(await hashStream('sha256', sourceOf(CHUNKS)), sha256(DATA));
      assertSame(await hashStream('sha256', sourceOf([])), sha256(''));
    });
  }

  it('reads a large Blob, also where it has no byte stream', async () => {
    const parts = Array(35).fill(DATA);
    const digest = sha256(Buffer.concat(parts));
    for (const change of [{}, { stream: undefined }, { stream: () => streamOf([]) }]) {
      assertSame(await hashStream('sha256', Object.assign(new Blob(parts), change)), digest);
    }
  });

  it('refuses a Blob that ends early', async () => {
    for (const size of [DATA.length + 1, 2 << 20]) {
      const blob = Object.defineProperty(new Blob([DATA]), 'size', { value: size });
      assert.include((await failureOf(hashStream('sha256', blob))).message, 'shorter than its size');
    }
  });

  it('reads a Response with no body as empty', async () => {
    assertSame(await hashStream('sha256', new Response(null, { status: 204 })), sha256(''));
  });

  it('lets a source fill one buffer again and again', async () => {
    async function* refilled() {
      const buffer = new Uint8Array(20_000);
      for (let at = 0; at < DATA.length; at += buffer.length) {
        buffer.set(DATA.subarray(at, at + buffer.length));
        yield buffer.subarray(0, DATA.length - at);
      }
    }
    const expected = crypto.createCipheriv('aes-256-ctr', KEY, IV).update(DATA);
    assertSame(await readAll(encryptStream('aes-256-ctr', KEY, IV, refilled()).readable), expected);
  });

  it('reads bytes as they were at the call, up to 8 MiB, and notices when larger ones are transferred', async () => {
    const small = Buffer.from(DATA);
    const digest = hashStream('sha256', small);
    small.fill(0);
    assertSame(await digest, sha256(DATA));

    const transfer = (buffer) => buffer.byteLength && structuredClone(buffer, { transfer: [buffer] });
    const [early, late] = [new ArrayBuffer(9 << 20), new ArrayBuffer(9 << 20)];
    const calls = [hashStream('md5', early), hashStream('md5', late, { onProgress: () => transfer(late) })];
    transfer(early);
    for (const error of await Promise.all(calls.map(failureOf))) assert.match(error.message, /transferred or resized/);
  });

  it('refuses what is no source, and does not print it', async () => {
    for (const source of [undefined, null, 7, 'my secret', {}, [DATA], Promise.resolve(DATA)]) {
      const error = await failureOf(hashStream('sha256', source));
      assert.equal(error.code, 'ERR_INVALID_ARG_TYPE');
      assert.notInclude(error.message, 'secret');
    }
  });

  it('refuses a locked stream, a used Response and one that hides its body', async () => {
    const [locked, used] = [streamOf(CHUNKS), new Response('text')];
    locked.getReader();
    await used.text();
    for (const source of [locked, used, Response.error()]) {
      assert.equal((await failureOf(hashStream('sha256', source))).code, 'ERR_INVALID_STATE');
    }
  });

  it('leaves the source alone when another argument is refused, and unlocks it after use', async () => {
    const { stream, seen } = watchedStream(CHUNKS);
    await failureOf(hashStream('sha257', stream));
    assert.throws(() => encryptStream('aes-256-ctr', IV, IV, stream), 'Invalid key length');
    assert.deepEqual(seen, { pulls: 0, cancelled: [] });
    await hashStream('sha256', stream);
    assert.isFalse(stream.locked);
    assert.isEmpty(seen.cancelled);
  });

  it('reads one chunk ahead of a slow reader, and no further', async () => {
    const { stream, seen } = watchedStream(Array(50).fill(DATA.subarray(0, 100)));
    const reader = encryptStream('aes-256-ctr', KEY, IV, stream).readable.getReader();
    for (let reads = 0; reads < 4; reads++) {
      await turns(3);
      assert.equal(seen.pulls, reads && reads + 1);
      assert.lengthOf((await reader.read()).value, 100);
    }
  });

  it('lets the page run during one long chunk, and during endless empty ones', async () => {
    const slow = encryptBlob('des-ede3-cfb1', bytes(24), bytes(8), DATA, { signal: AbortSignal.timeout(150) });
    assert.isAbove(await turnsDuring(failureOf(slow)), 0);
    const empty = { [Symbol.asyncIterator]: () => ({ next: () => ({ value: new Uint8Array(0) }) }) };
    const error = await failureOf(hashStream('sha256', empty, { signal: AbortSignal.timeout(20) }));
    assert.equal(error.name, 'TimeoutError');
  });

  describe('progress', () => {
    async function reportsOf(source, call = CALLS.hashStream) {
      const reports = [];
      await call(source, { onProgress: (report) => reports.push(report) });
      return reports;
    }

    for (const [name, call] of Object.entries(CALLS)) {
      it(`${name} counts up to the total`, async () => {
        const reports = await reportsOf(new Blob([DATA]), call);
        assert.isAbove(reports.length, 1);
        assert.isTrue(reports.every(({ loaded }, i) => loaded > (reports[i - 1]?.loaded ?? 0)));
        assert.deepEqual(reports.at(-1), { loaded: DATA.length, total: DATA.length });
      });
    }

    it('reports once on an empty source', async () => {
      assert.deepEqual(await reportsOf(new Blob([])), [{ loaded: 0, total: 0 }]);
    });

    it('has a total only where it can be trusted', async () => {
      const lastTotal = async (source) => (await reportsOf(source)).at(-1).total;
      const response = (headers) => new Response(streamOf(CHUNKS), { headers });
      assert.isUndefined(await lastTotal(streamOf(CHUNKS)));
      assert.equal(await lastTotal(response({ 'content-length': DATA.length })), DATA.length);
      assert.isUndefined(await lastTotal(response({})));
      assert.isUndefined(await lastTotal(response({ 'content-length': 500 })));
      assert.isUndefined(await lastTotal(response({ 'content-length': 99_999, 'content-encoding': 'gzip' })));
    });
  });

  for (const [name, call] of Object.entries(CALLS)) {
    describe(`${name} fails with the cause`, () => {
      const cause = new Error('the cause');

      it('of a source that fails', async () => {
        async function* failing() {
          yield DATA;
          throw cause;
        }
        const { stream } = watchedStream(CHUNKS, (controller) => controller.error(cause));
        const blob = Object.assign(new Blob([DATA]), { slice: () => ({ arrayBuffer: () => Promise.reject(cause) }) });
        const ofBytes = new ReadableStream({ type: 'bytes', pull: (controller) => controller.error(cause) });
        for (const source of [failing(), stream, ofBytes, blob]) assert.equal(await failureOf(call(source)), cause);
      });

      it('of a chunk that is not bytes', async () => {
        for (const chunk of ['text', undefined, [1, 2]]) {
          const { stream, seen } = watchedStream([KEY, chunk, KEY]);
          const error = await failureOf(call(stream));
          assert.equal(error.code, 'ERR_INVALID_ARG_TYPE');
          assert.deepEqual(seen.cancelled, [error]);
        }
      });

      it('of an abort before the call, during work, and while the source is stuck', async () => {
        for (const moment of ['before', 'during', 'stuck']) {
          const controller = new AbortController();
          const abortAt = (now) => now === moment && controller.abort(cause);
          const { stream, seen } = watchedStream(CHUNKS, () => (setTimeout(abortAt, 0, 'stuck'), never()));
          let lateReports = 0;
          const onProgress = () => ((lateReports += controller.signal.aborted), abortAt('during'));
          abortAt('before');
          assert.equal(await failureOf(call(stream, { signal: controller.signal, onProgress })), cause);
          await turns(1);
          assert.deepEqual([seen.cancelled, lateReports, stream.locked], [[cause], 0, false], moment);
        }
      });

      it('of an onProgress that throws, even if the source then fails to close', async () => {
        let closed = 0;
        const iterator = { next: async () => ({ value: KEY }), return: () => Promise.reject(new Error(`${++closed}`)) };
        const onProgress = () => {
          throw cause;
        };
        assert.equal(await failureOf(call({ [Symbol.asyncIterator]: () => iterator }, { onProgress })), cause);
        assert.equal(closed, 1);
      });

      it('of a bad option', async () => {
        const codeOf = async (options) => (await failureOf(call(DATA, options))).code;
        for (const options of [null, 'hex', { signal: {} }, { signal: new AbortController() }, { onProgress: 1 }]) {
          assert.equal(await codeOf(options), 'ERR_INVALID_ARG_TYPE');
        }
        assert.equal(await codeOf({ onprogress() {} }), 'ERR_INVALID_ARG_VALUE');
      });
    });
  }

  it('stops listening to a signal that outlives the call', async () => {
    const listeners = new Set();
    const signal = {
      aborted: false,
      addEventListener: (_type, listener) => listeners.add(listener),
      removeEventListener: (_type, listener) => listeners.delete(listener),
    };
    const calls = [hashStream('md5', DATA, { signal }), failureOf(hashStream('md5', streamOf(['text']), { signal }))];
    assert.equal(listeners.size, 2);
    await Promise.all(calls);
    assert.equal(listeners.size, 0);
  });

  it('passes on the cancelling of its readable, to the source and to the tag', async () => {
    const { stream, seen } = watchedStream([KEY], never);
    const { readable, authTag } = encryptStream('aes-256-gcm', KEY, IV, stream);
    const reader = readable.getReader();
    await reader.read();
    const waiting = reader.read();
    await reader.cancel();
    assert.isTrue((await waiting).done);
    assert.equal((await failureOf(authTag)).name, 'AbortError');
    assert.lengthOf(seen.cancelled, 1);
  });

  it('fails at an abort even while nobody reads', async () => {
    const [controller, { stream, seen }] = [new AbortController(), watchedStream(CHUNKS)];
    const { readable, authTag } = encryptStream('aes-256-gcm', KEY, IV, stream, { signal: controller.signal });
    controller.abort('reason');
    assert.deepEqual(seen.cancelled, ['reason']);
    assert.deepEqual(await Promise.all([authTag, readable.getReader().closed].map(failureOf)), ['reason', 'reason']);
  });
});
