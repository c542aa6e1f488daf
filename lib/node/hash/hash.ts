import type { HashCore, HashSpec } from '../../primitives/hash/types.js';
import { type Buffer, copyToBuffer } from '../support/buffer.js';
import { type Callable, callable } from '../support/callable.js';
import { absorb, chunkBytes, type Dialect, digestEncoding } from '../support/dialect.js';
import { bytesToString, type EncodingName } from '../support/encoding.js';
import { opensslError } from '../support/errors.js';
import type { BinaryLike } from '../support/input.js';
import { LazyTransform, type StreamCallback, type Transform, type TransformOptions } from '../support/lazy-stream.js';
import { requireString, requireUint32 } from '../support/validate.js';
import { hashFinalized, hashUpdateFailed } from './errors.js';
import { type HashTable, requireHash } from './lookup.js';
import { type CustomizationOptions, isCustomized } from './options.js';

export interface HashOptions extends TransformOptions, CustomizationOptions {
  /** In bytes, for extendable-output functions. */
  outputLength?: number;
}

export interface Hash extends Transform {
  copy(options?: HashOptions): Hash;
  update(data: BinaryLike, inputEncoding?: EncodingName): this;
  digest(encoding?: 'buffer'): Buffer;
  digest(encoding: EncodingName): string;
}

export type HashClass = Callable<new (algorithm: string, options?: HashOptions) => Hash>;

const unknownHash = (): Error => new Error('Digest method not supported');
const evpError = (code: string, id: string, reason: string): Error =>
  opensslError(`ERR_OSSL_EVP_${code}`, id, 'digital envelope routines', reason);

/** What `copy()` passes to the constructor in place of a name. Callers cannot make one. */
class Original {
  constructor(
    readonly spec: HashSpec,
    readonly core: HashCore,
  ) {}
}

export function defineHash(dialect: Dialect, hashes: HashTable): HashClass {
  class Hash extends LazyTransform {
    readonly #spec: HashSpec;
    readonly #core: HashCore;
    /** Kept, as the end of the stream and `digest()` may each ask for it once, in either order. */
    #result: Uint8Array | undefined;
    #digestCalled = false;

    constructor(algorithm: string | Original, options?: HashOptions) {
      super(options, dialect);
      const original = algorithm instanceof Original ? algorithm : undefined;
      if (!original) requireString(algorithm, 'algorithm');
      const given = typeof options === 'object' ? options : undefined;
      const length = given?.outputLength;
      if (length !== undefined) requireUint32(length, 'options.outputLength');
      if (!original && given && isCustomized(given)) throw unknownHash();
      const spec = original?.spec ?? requireHash(hashes, algorithm as string, unknownHash);
      if (length !== undefined && length !== spec.size && !spec.xof) {
        throw evpError('NOT_XOF_OR_INVALID_LENGTH', '030000B2', 'not XOF or invalid length');
      }
      this.#spec = spec;
      this.#core = original ? original.core.clone(length ?? spec.size) : spec.create(length);
    }

    copy(options?: HashOptions): Hash {
      if (this.#digestCalled) throw hashFinalized();
      if (this.#result) throw evpError('UPDATE_ERROR', '030000BD', 'update error');
      return new Hash(new Original(this.#spec, this.#core), options);
    }

    override _transform(chunk: unknown, encoding: string, callback: StreamCallback): void {
      if (this.#result) return callback(hashUpdateFailed());
      this.#core.update(chunkBytes(dialect, chunk, encoding));
      callback();
    }

    override _flush(callback: StreamCallback): void {
      this.push(copyToBuffer((this.#result ??= this.#core.digest())));
      callback();
    }

    update(data: unknown, encoding?: unknown): this {
      if (this.#digestCalled) throw hashFinalized();
      if (this.#result) throw hashUpdateFailed();
      absorb(dialect, this.#core, data, encoding);
      return this;
    }

    digest(outputEncoding?: unknown): Buffer | string {
      const encoding = digestEncoding(dialect, outputEncoding);
      if (this.#digestCalled) throw hashFinalized();
      this.#digestCalled = true;
      const result = (this.#result ??= this.#core.digest());
      return encoding ? bytesToString(result, encoding) : copyToBuffer(result);
    }
  }
  return callable('Hash', Hash) as unknown as HashClass;
}
