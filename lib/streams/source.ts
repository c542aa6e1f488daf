// Every kind of source behind one interface. Kinds are told by their methods, as a source may be of another realm.
import { codedError, taggedError } from '../node/support/errors.js';
import { isArrayBuffer, SOURCE_TYPES, viewBytes } from '../node/support/input.js';
import { copy } from '../primitives/bytes.js';

export type Bytes = ArrayBufferView | ArrayBufferLike;
export type Source = Blob | Response | ReadableStream<Bytes> | AsyncIterable<Bytes> | Bytes;

export interface Reader {
  readonly total?: number;
  /** The chunk is the source's own memory, which it may use again after the next call. */
  read(): Promise<{ done?: boolean; value?: unknown }>;
  cancel?(reason: unknown): unknown;
  /** Gives the source back to its owner. */
  release?(): void;
}

const BLOB_SLICE = 1 << 20;

/** Bytes up to this size are copied by the call. A copy of more would hold the page, and double the memory. */
const MAX_SNAPSHOT = 8 << 20;

const isBytes = (value: unknown): value is Bytes => ArrayBuffer.isView(value) || isArrayBuffer(value);

/** Names only the type, as text that came in place of bytes may be secret. */
function wrongType(subject: string, expected: string, value: unknown): Error {
  const type = Object.prototype.toString.call(value).slice(8, -1);
  return taggedError(TypeError, 'ERR_INVALID_ARG_TYPE', `${subject} must be ${expected}. Received ${type}`);
}

const unreadable = (why: string): Error =>
  codedError(TypeError, 'ERR_INVALID_STATE', `The source cannot be read: ${why}`);

export const bufferLost = (): Error => unreadable('its buffer was transferred or resized');

export function requireChunk(chunk: unknown): Uint8Array {
  if (!isBytes(chunk)) throw wrongType('A chunk', SOURCE_TYPES, chunk);
  return viewBytes(chunk);
}

function bytesReader(source: Uint8Array): Reader {
  const total = source.length;
  const chunks = [total <= MAX_SNAPSHOT ? copy(source) : source];
  return {
    total,
    async read() {
      const value = chunks.pop();
      if (value && value.length !== total) throw bufferLost();
      return { done: !value, value };
    },
  };
}

/** By slices: unlike `blob.stream()`, they read no further than asked in any browser, and fail with the real cause. */
function blobReader(blob: Blob): Reader {
  let at = 0;
  return {
    total: blob.size,
    read: async () =>
      at < blob.size ? { value: await blob.slice(at, (at += BLOB_SLICE)).arrayBuffer() } : { done: true },
  };
}

/** Through a reader, as Safari's streams are not async iterables. */
function streamReader(stream: ReadableStream): Reader {
  if (stream.locked) throw unreadable('it is locked to another reader');
  const reader = stream.getReader();
  return { read: () => reader.read(), cancel: (reason) => reader.cancel(reason), release: () => reader.releaseLock() };
}

function iterableReader(iterable: AsyncIterable<unknown> & { destroy?(): void }): Reader {
  const iterator = iterable[Symbol.asyncIterator]();
  return {
    read: async () => iterator.next(),
    cancel() {
      // The iterator of a Node stream acts on `return()` only between two chunks, which leaves a silent one open.
      if ('pipe' in iterable) iterable.destroy?.();
      return iterator.return?.();
    },
  };
}

function responseReader({ body, bodyUsed, headers, status, type }: Response): Reader {
  if (bodyUsed) throw unreadable('the body of the response has been used');
  // These hide their body, and would pass for empty.
  if (status === 0) throw unreadable(`the response is of type '${type}'`);
  if (body === null) return bytesReader(new Uint8Array(0));
  const length = headers.has('content-encoding') ? '' : (headers.get('content-length') ?? '');
  return { ...openSource(body), total: /^\d+$/.test(length) ? Number(length) : undefined };
}

/** Locks a stream, but reads nothing yet. */
export function openSource(source: unknown): Reader {
  if (isBytes(source)) return bytesReader(viewBytes(source));
  const has = (key: PropertyKey): boolean => key in Object(source);
  if (has('getReader')) return streamReader(source as ReadableStream);
  if (has('bodyUsed')) return responseReader(source as Response);
  if (has('arrayBuffer') && has('slice')) return blobReader(source as Blob);
  if (has(Symbol.asyncIterator)) return iterableReader(source as AsyncIterable<unknown>);
  throw wrongType('The "source" argument', 'a Blob, a Response, a ReadableStream, an async iterable or bytes', source);
}
