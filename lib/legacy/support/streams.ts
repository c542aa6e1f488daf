// The writable side of Node 4's streams, laid over a shared class.
import { Buffer } from '../../node/support/buffer.js';
import { defer } from '../../node/support/defer.js';
import type { TransformOptions } from '../../node/support/lazy-stream.js';
import type { Unchecked } from './expose.js';
import { knownEncoding } from './text.js';

/** What the layer uses of the stream below it. */
export interface SharedStream {
  readonly _writableState: { ending: boolean; errored: Error | null; errorEmitted: boolean };
  write(chunk: unknown, encoding?: unknown, callback?: unknown): boolean;
  end(chunk?: unknown, encoding?: unknown, callback?: unknown): unknown;
  emit(event: string, error: Error): boolean;
}

/** Node 4 reads no option of its ciphers or hashes, and its streams neither close nor destroy themselves. */
export function streamOptions(options: unknown): object {
  const { highWaterMark, encoding, objectMode } = (options ?? {}) as TransformOptions;
  return {
    highWaterMark: highWaterMark ?? 16384,
    encoding,
    objectMode,
    autoDestroy: false,
    emitClose: false,
  };
}

/** What `setDefaultEncoding` was given. */
const ENCODING = /* @__PURE__ */ Symbol('encoding');

function refuse(stream: SharedStream, error: Error, callback: unknown): false {
  stream.emit('error', error);
  if (typeof callback === 'function') defer(() => callback(error));
  return false;
}

/**
 * Strings are decoded as they are written, while the caller is still on the stack. Errors are emitted at once, so with
 * no listener they are thrown from `write()` or `end()`, where old programs catch them.
 */
export function withOldStream<Instance extends SharedStream>(
  Shared: Unchecked<Instance>,
  decode: (text: string, encoding: unknown) => Uint8Array,
): Unchecked<Instance> {
  function write(stream: OldStream, chunk: unknown, encoding: unknown, callback?: unknown): boolean {
    if (stream._writableState.ending) return refuse(stream, new Error('write after end'), callback);
    if (chunk == null) throw new TypeError(`Cannot read property 'length' of ${chunk}`);
    const isText = typeof chunk === 'string';
    if (!isText && !Buffer.isBuffer(chunk))
      return refuse(stream, new TypeError('Invalid non-string/buffer chunk'), callback);
    const bytes = isText ? decode(chunk, encoding || stream[ENCODING]) : chunk;
    return Shared.prototype.write.call(stream, bytes, undefined, callback);
  }

  class OldStream extends (Shared as Unchecked<SharedStream>) {
    [ENCODING]: unknown = undefined;

    override write(chunk: unknown, encoding?: unknown, callback?: unknown): boolean {
      if (typeof encoding === 'function') [encoding, callback] = [undefined, encoding];
      return write(this, chunk, encoding, callback);
    }

    override end(...args: unknown[]): this {
      const at = args.findIndex((argument) => typeof argument === 'function');
      const [chunk, encoding] = at < 0 ? args : args.slice(0, at);
      if (chunk != null) write(this, chunk, encoding);
      super.end(args[at]);
      const state = this._writableState;
      if (state.errored && !state.errorEmitted) {
        state.errorEmitted = true;
        this.emit('error', state.errored);
      }
      return this;
    }

    setDefaultEncoding(encoding: unknown): this {
      const name = typeof encoding === 'string' ? encoding.toLowerCase() : encoding;
      if (!knownEncoding(name)) throw new TypeError(`Unknown encoding: ${name}`);
      this[ENCODING] = name;
      return this;
    }
  }
  return OldStream as unknown as Unchecked<Instance>;
}
