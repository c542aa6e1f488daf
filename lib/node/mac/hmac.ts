import type { Digester } from '../../primitives/hash/types.js';
import { createHmac } from '../../primitives/mac/hmac.js';
import { hashFinalized, hashUpdateFailed } from '../hash/errors.js';
import { type HashTable, invalidDigest, requireHash } from '../hash/lookup.js';
import { secretKeyBytes } from '../keys/handle.js';
import type { KeyObject } from '../keys/key-object.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { type Callable, callable } from '../support/callable.js';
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

export type HmacKey = BinarySource | KeyObject;
/** `options.encoding` is that of a string key, and also that of the stream's output. */
export type HmacClass = Callable<new (algorithm: string, key: HmacKey, options?: TransformOptions) => Hmac>;

export function defineHmac(dialect: Dialect, hashes: HashTable): HmacClass {
  class Hmac extends LazyTransform {
    #core: Digester | undefined;

    constructor(algorithm: string, key: unknown, options?: TransformOptions) {
      super(options, dialect);
      requireString(algorithm, 'hmac');
      const encoding = options?.encoding ?? undefined;
      if (encoding !== undefined) requireString(encoding, 'options.encoding');
      const keyBytes = secretKeyBytes(key, encoding, dialect.stringEncoding);
      const spec = requireHash(hashes, algorithm, invalidDigest);
      // OpenSSL refuses these without giving a reason, and Node prints its empty error.
      if (spec.xof) throw new Error('error:00000000:lib(0)::reason(0)', { cause: 'HMAC needs a fixed-length hash' });
      this.#core = createHmac(spec, keyBytes);
    }

    update(data: unknown, encoding?: unknown): this {
      if (!this.#core) throw hashFinalized();
      absorb(dialect, this.#core, data, encoding);
      return this;
    }

    /** As in Node, a second call gives an empty result, not an error. */
    digest(outputEncoding?: unknown): Buffer | string {
      const encoding = digestEncoding(dialect, outputEncoding);
      if (!this.#core && (outputEncoding || dialect.defaultEncoding) !== 'buffer') return '';
      return encodeResult(this.#finish(), encoding);
    }

    override _flush(callback: StreamCallback): void {
      this.push(adoptAsBuffer(this.#finish()));
      callback();
    }

    override _transform(chunk: unknown, encoding: string, callback: StreamCallback): void {
      if (!this.#core) return callback(hashUpdateFailed());
      this.#core.update(chunkBytes(dialect, chunk, encoding));
      callback();
    }

    #finish(): Uint8Array {
      const tag = this.#core?.digest() ?? new Uint8Array(0);
      this.#core = undefined;
      return tag;
    }
  }
  return callable('Hmac', Hmac) as unknown as HmacClass;
}
