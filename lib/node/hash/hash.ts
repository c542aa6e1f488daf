import type { HashCore, HashSpec } from '../../primitives/hash/types.js';
import { type Buffer, copyToBuffer } from '../support/buffer.js';
import { type Callable, callable, keepState, STATE } from '../support/callable.js';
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
  outputLength?: number | undefined;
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

interface State {
  readonly spec: HashSpec;
  readonly core: HashCore;
  /** Kept, as the end of the stream and `digest()` may each ask for it once, in either order. */
  result: Uint8Array | undefined;
  digestCalled: boolean;
}

const finish = (state: State): Uint8Array => (state.result ??= state.core.digest());

export function defineHash(dialect: Dialect, hashes: HashTable): HashClass {
  class Hash extends LazyTransform {
    declare readonly [STATE]: () => State;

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
      const core = original ? original.core.clone(length ?? spec.size) : spec.create(length);
      keepState<State>(this, { spec, core, result: undefined, digestCalled: false });
    }

    copy(options?: HashOptions): Hash {
      const { spec, core, result, digestCalled } = this[STATE]();
      if (digestCalled) throw hashFinalized();
      if (result) throw evpError('UPDATE_ERROR', '030000BD', 'update error');
      return new Hash(new Original(spec, core), options);
    }

    override _transform(chunk: unknown, encoding: string, callback: StreamCallback): void {
      const { core, result } = this[STATE]();
      if (result) return callback(hashUpdateFailed());
      core.update(chunkBytes(dialect, chunk, encoding));
      callback();
    }

    override _flush(callback: StreamCallback): void {
      this.push(copyToBuffer(finish(this[STATE]())));
      callback();
    }

    update(data: unknown, encoding?: unknown): this {
      const { core, result, digestCalled } = this[STATE]();
      if (digestCalled) throw hashFinalized();
      if (result) throw hashUpdateFailed();
      absorb(dialect, core, data, encoding);
      return this;
    }

    digest(outputEncoding?: unknown): Buffer | string {
      const encoding = digestEncoding(dialect, outputEncoding);
      const state = this[STATE]();
      if (state.digestCalled) throw hashFinalized();
      state.digestCalled = true;
      const result = finish(state);
      return encoding ? bytesToString(result, encoding) : copyToBuffer(result);
    }
  }
  return callable('Hash', Hash) as unknown as HashClass;
}
