// Stream base classes whose state is set up on first use, so that `createHash().update().digest()` never pays for it.
import streams, { type Transform, type TransformOptions, type Writable, type WritableOptions } from 'readable-stream';
import { type Dialect, MODERN } from './dialect.js';
import { normalizeEncoding } from './encoding.js';
import { end, setEncoding, write } from './stream-methods.js';

/** The dialect says how a Transform reads strings that are written with no encoding. A Writable reads UTF-8. */
type StreamClass<Stream, Options> = new (options?: Options, dialect?: Dialect) => Stream;

const DIALECT = /* @__PURE__ */ Symbol('dialect');
type Lazy = Transform & { _options?: TransformOptions; [DIALECT]: Dialect };

/** Node 26's default, in bytes. */
const HIGH_WATER_MARK = 65536;

function start(stream: Lazy, Base: object): void {
  const given = stream._options ?? {};
  const isTransform = Base === streams.Transform;
  const dialect = stream[DIALECT];
  const defaultEncoding = normalizeEncoding(dialect.defaultEncoding);
  const options = {
    __proto__: given, // Inherited options count too.
    ...given,
    encoding: undefined,
    defaultEncoding: given.defaultEncoding || (isTransform && defaultEncoding) || 'utf8',
    // Strings reach `_transform` or `_write` as they are, for the dialect to decode.
    decodeStrings: false,
  };
  if (!given.objectMode && !isTransform) options.highWaterMark ??= HIGH_WATER_MARK;
  if (!given.objectMode && !given.readableObjectMode) options.readableHighWaterMark ??= HIGH_WATER_MARK;
  if (!given.objectMode && !given.writableObjectMode) options.writableHighWaterMark ??= HIGH_WATER_MARK;
  (Base as (options: object) => void).call(stream, options);
  if (given.encoding && isTransform) stream.setEncoding(given.encoding);
}

/** `states` are the own properties that the constructor of `Base` makes: reading one of them runs it. */
function defineLazy<Stream, Options>(
  Base: new (options?: Options) => Stream,
  states: string[],
  methods: object,
): StreamClass<Stream, Options> {
  function LazyStream(this: Lazy, options?: TransformOptions, dialect: Dialect = MODERN): void {
    this._options = options;
    this[DIALECT] = dialect;
  }
  Object.setPrototypeOf(LazyStream, Base);
  const prototype = Object.assign(Object.setPrototypeOf(LazyStream.prototype, Base.prototype), methods);
  for (const key of states) {
    Object.defineProperty(prototype, key, {
      configurable: true,
      enumerable: true,
      get() {
        // A prototype is no stream: setting its state up would share that state among all instances.
        if (!this[DIALECT]) return undefined;
        for (const state of states) this[state] = undefined;
        start(this, Base);
        return this[key];
      },
      set(value) {
        Object.defineProperty(this, key, { value, enumerable: true, writable: true, configurable: true });
      },
    });
  }
  return LazyStream as unknown as StreamClass<Stream, Options>;
}

const defineLazyTransform = (): StreamClass<Transform, TransformOptions> =>
  defineLazy(streams.Transform, ['_readableState', '_writableState'], { write, end, setEncoding });

const defineLazyWritable = (): StreamClass<Writable, WritableOptions> =>
  defineLazy(streams.Writable, ['_writableState'], { write, end });

export const LazyTransform = /* @__PURE__ */ defineLazyTransform();
export const LazyWritable = /* @__PURE__ */ defineLazyWritable();
export type { Transform, TransformOptions, Writable, WritableOptions };
export type StreamCallback = (error?: Error | null) => void;
