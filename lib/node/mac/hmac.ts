import type { Digester } from '../../primitives/hash/types.js';
import { createHmac } from '../../primitives/mac/hmac.js';
import { hashFinalized, hashUpdateFailed } from '../hash/errors.js';
import { type HashTable, invalidDigest, requireHash } from '../hash/lookup.js';
import { secretKeyBytes } from '../keys/handle.js';
import type { KeyObject } from '../keys/key-object.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { type Callable, callable, keepState, STATE } from '../support/callable.js';
import { absorb, chunkBytes, type Dialect, digestEncoding } from '../support/dialect.js';
import { encodeResult, type EncodingName } from '../support/encoding.js';
import type { BinaryLike, BinarySource } from '../support/input.js';
import { LazyTransform, type StreamCallback, type Transform, type TransformOptions } from '../support/lazy-stream.js';
import { requireString } from '../support/validate.js';

export interface Hmac extends Transform {
  update(data: BinaryLike, inputEncoding?: EncodingName): this;
  digest(encoding?: 'buffer'): Buffer;
  digest(encoding: EncodingName): string;
}

export type HmacOptions = TransformOptions;
export type HmacKey = BinarySource | KeyObject;
/** `options.encoding` is that of a string key, and also that of the stream's output. */
export type HmacClass = Callable<new (algorithm: string, key: HmacKey, options?: TransformOptions) => Hmac>;

/** The core is gone once the tag has been given. */
export interface MacState {
  core: Digester | undefined;
}

function finish(state: MacState): Uint8Array {
  const tag = state.core?.digest() ?? new Uint8Array(0);
  state.core = undefined;
  return tag;
}

export function defineHmac(dialect: Dialect, hashes: HashTable): HmacClass {
  class Hmac extends LazyTransform {
    declare readonly [STATE]: () => MacState;

    constructor(algorithm: string, key: unknown, options?: TransformOptions) {
      super(options, dialect);
      requireString(algorithm, 'hmac');
      const encoding = options?.encoding ?? undefined;
      if (encoding !== undefined) requireString(encoding, 'options.encoding');
      const keyBytes = secretKeyBytes(key, encoding, dialect.stringEncoding);
      const spec = requireHash(hashes, algorithm, invalidDigest);
      // OpenSSL refuses these without giving a reason, and Node prints its empty error.
      if (spec.xof) throw new Error('error:00000000:lib(0)::reason(0)', { cause: 'HMAC needs a fixed-length hash' });
      keepState<MacState>(this, { core: createHmac(spec, keyBytes) });
    }

    update(data: unknown, encoding?: unknown): this {
      const { core } = this[STATE]();
      if (!core) throw hashFinalized();
      absorb(dialect, core, data, encoding);
      return this;
    }

    /** As in Node, a second call gives an empty result, not an error. */
    digest(outputEncoding?: unknown): Buffer | string {
      const encoding = digestEncoding(dialect, outputEncoding);
      if (!this[STATE]().core && (outputEncoding || dialect.defaultEncoding) !== 'buffer') return '';
      return encodeResult(finish(this[STATE]()), encoding);
    }

    override _flush(callback: StreamCallback): void {
      this.push(adoptAsBuffer(finish(this[STATE]())));
      callback();
    }

    override _transform(chunk: unknown, encoding: string, callback: StreamCallback): void {
      const { core } = this[STATE]();
      if (!core) return callback(hashUpdateFailed());
      core.update(chunkBytes(dialect, chunk, encoding));
      callback();
    }
  }
  return callable('Hmac', Hmac) as unknown as HmacClass;
}
