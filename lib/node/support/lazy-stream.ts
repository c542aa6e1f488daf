// Stream base classes whose state is set up on first use, so that `createHash().update().digest()` never pays for it.
import streams, { type Transform, type TransformOptions, type Writable, type WritableOptions } from 'readable-stream';
import { normalizeEncoding } from './encoding.js';
import { StringDecoder } from './string-decoder.js';

type StreamClass<Stream, Options> = new (options?: Options) => Stream;
type Lazy = { _options?: object };

/** The own properties that a stream's constructor would have made. */
const STATE = ['_readableState', '_writableState', 'allowHalfOpen'];

/** readable-stream's decoder knows neither base64url nor how Node replaces invalid UTF-8. */
function setEncoding(this: Transform, name: string): Transform {
  const encoding = normalizeEncoding(name);
  const state = this._readableState as unknown as { decoder: unknown; encoding: unknown; length: number };
  const unread = encoding && state.length && !state.decoder ? this.read(state.length) : null;
  streams.Transform.prototype.setEncoding.call(this, (encoding === 'base64url' ? 'base64' : name) as 'base64');
  if (encoding) Object.assign(state, { decoder: new StringDecoder(encoding), encoding });
  if (unread) this.unshift(unread);
  return this;
}

function defineLazy<Stream, Options>(Base: StreamClass<Stream, Options>, keys: string[]): StreamClass<Stream, Options> {
  function LazyStream(this: Lazy, options?: object): void {
    this._options = options;
  }
  Object.setPrototypeOf(LazyStream, Base);
  Object.setPrototypeOf(LazyStream.prototype, Base.prototype);
  const makeOwn = (stream: object, key: string, value: unknown): unknown =>
    Object.defineProperty(stream, key, { value, writable: true, enumerable: true, configurable: true });
  function start(stream: Lazy & Transform): void {
    const { encoding, ...options } = (stream._options ?? {}) as TransformOptions;
    for (const key of keys) makeOwn(stream, key, undefined);
    // Strings reach `_transform` or `_write` as they are, for the dialect to decode.
    (Base as unknown as (options: object) => void).call(stream, { ...options, decodeStrings: false });
    if (encoding) stream.setEncoding?.(encoding);
  }
  for (const key of keys) {
    Object.defineProperty(LazyStream.prototype, key, {
      configurable: true,
      enumerable: true,
      get() {
        // A prototype is no stream: setting its state up would share that state among all instances.
        if (!Object.prototype.hasOwnProperty.call(this, '_options')) return undefined;
        start(this);
        return this[key];
      },
      set(value) {
        makeOwn(this, key, value);
      },
    });
  }
  return LazyStream as unknown as StreamClass<Stream, Options>;
}

function defineLazyTransform(): StreamClass<Transform, TransformOptions> {
  const Class = defineLazy<Transform, TransformOptions>(streams.Transform, STATE);
  Class.prototype.setEncoding = setEncoding;
  return Class;
}

const defineLazyWritable = (): StreamClass<Writable, WritableOptions> =>
  defineLazy(streams.Writable, ['_writableState']);

export const LazyTransform = /* @__PURE__ */ defineLazyTransform();
export const LazyWritable = /* @__PURE__ */ defineLazyWritable();
export type { Transform, TransformOptions, Writable, WritableOptions };
export type StreamCallback = (error?: Error | null) => void;
