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

export const ignore = (): void => {};

const READ_SIZE = 1 << 20;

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

const controlsOf = (reader: ReadableStreamDefaultReader | ReadableStreamBYOBReader): Omit<Reader, 'read'> => ({
  cancel: (reason) => reader.cancel(reason),
  release: () => reader.releaseLock(),
});

/** Reads a byte stream into one buffer, again and again, which leaves no garbage. Undefined for other streams. */
function byteStreamReader(stream: ReadableStream): Reader | undefined {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = stream.getReader({ mode: 'byob' });
  } catch {
    return undefined;
  }
  let buffer = new ArrayBuffer(READ_SIZE);
  let closed = false;
  // A source that closes without answering its `byobRequest` would leave the last read waiting for ever.
  reader.closed.then(() => ((closed = true), reader.releaseLock())).catch(ignore);
  return {
    ...controlsOf(reader),
    async read() {
      try {
        const result = await reader.read(new Uint8Array(buffer));
        if (!result.done) ({ buffer } = result.value);
        return result;
      } catch (error) {
        if (closed) return { done: true };
        throw error;
      }
    },
  };
}

/** Through a reader, as Safari's streams are not async iterables. */
function streamReader(stream: ReadableStream): Reader {
  if (stream.locked) throw unreadable('it is locked to another reader');
  const ofBytes = byteStreamReader(stream);
  if (ofBytes) return ofBytes;
  const reader = stream.getReader();
  return { ...controlsOf(reader), read: () => reader.read() };
}

/** By slices, unless the Blob is large and has a byte stream. */
function blobReader(blob: Blob): Reader {
  const total = blob.size;
  const stream = total > READ_SIZE ? blob.stream?.() : undefined;
  const streamed = stream && byteStreamReader(stream);
  if (!streamed) stream?.cancel().catch(ignore);
  let at = 0;
  const slice = (): Promise<ArrayBuffer> => blob.slice(at, at + READ_SIZE).arrayBuffer();
  return {
    ...streamed,
    total,
    async read() {
      if (at >= total) return { done: true };
      // Where a file has changed or gone, Chromium's stream says "network error", and a slice gives the real cause.
      const value = streamed
        ? (await streamed.read().catch((error) => slice().then(() => Promise.reject(error)))).value
        : await slice();
      const length = (value as Bytes | undefined)?.byteLength;
      if (!length) throw unreadable('it is shorter than its size says');
      at += length;
      return { value };
    },
  };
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

/** Locks a stream, but takes no chunk yet. */
export function openSource(source: unknown): Reader {
  if (isBytes(source)) return bytesReader(viewBytes(source));
  const has = (key: PropertyKey): boolean => key in Object(source);
  if (has('getReader')) return streamReader(source as ReadableStream);
  if (has('bodyUsed')) return responseReader(source as Response);
  if (has('arrayBuffer') && has('slice')) return blobReader(source as Blob);
  if (has(Symbol.asyncIterator)) return iterableReader(source as AsyncIterable<unknown>);
  throw wrongType('The "source" argument', 'a Blob, a Response, a ReadableStream, an async iterable or bytes', source);
}
