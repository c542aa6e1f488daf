// What the tests of crypto-anywhere/streams share.
import { Buffer } from 'buffer';
import { assert } from 'chai';

export async function* iterableOf(chunks) {
  yield* chunks;
}

/** A stream with no queue, and a record of how it was used. After `chunks` it does `atEnd(controller)`. */
export function watchedStream(chunks, atEnd = (controller) => controller.close()) {
  const seen = { pulls: 0, cancelled: [] };
  const source = {
    pull: (controller) =>
      seen.pulls++ < chunks.length ? controller.enqueue(chunks[seen.pulls - 1]) : atEnd(controller),
    cancel: (reason) => void seen.cancelled.push(reason),
  };
  return { stream: new ReadableStream(source, { highWaterMark: 0 }), seen };
}

export const streamOf = (chunks) => watchedStream(chunks).stream;

export const never = () => new Promise(() => {});

export async function chunksOf(readable) {
  const chunks = [];
  await readable.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
  return chunks;
}

export const readAll = async (readable) => Buffer.concat(await chunksOf(readable));

export const blobBytes = async (blob) => Buffer.from(await blob.arrayBuffer());

export function assertSame(actual, expected, message = 'bytes') {
  assert.equal(actual.length, expected.length, `${message}: length`);
  assert.isTrue(Buffer.from(actual).equals(expected), message);
}

export const failureOf = (promise) =>
  promise.then(
    () => assert.fail('The promise was fulfilled'),
    (reason) => reason,
  );

export async function turns(count) {
  for (let i = 0; i < count; i++) await new Promise((resolve) => setTimeout(resolve));
}

/** Call it in a `describe`: a rejection that nobody handles then fails the test that left it. */
export function forbidUnhandledRejections() {
  const reasons = [];
  const record = (event) => reasons.push(event?.reason ?? event);
  const [target, on, off, event] = globalThis.document
    ? [globalThis, 'addEventListener', 'removeEventListener', 'unhandledrejection']
    : [globalThis.process, 'on', 'off', 'unhandledRejection'];
  before(() => void target[on](event, record));
  after(() => void target[off](event, record));
  afterEach(async () => {
    await turns(2);
    assert.isEmpty(reasons.splice(0), 'unhandled rejections');
  });
}
