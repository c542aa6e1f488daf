import type { KeyObject } from '../keys/key-object.js';
import type { Buffer } from '../support/buffer.js';
import { type Callable, callable, keepState, STATE } from '../support/callable.js';
import { absorb, chunkBytes, type Dialect } from '../support/dialect.js';
import { encodeResult, type EncodingName } from '../support/encoding.js';
import { taggedError } from '../support/errors.js';
import { type BinaryLike, outputEncodingOf, requireEncoding } from '../support/input.js';
import { LazyTransform, type StreamCallback, type Transform, type TransformOptions } from '../support/lazy-stream.js';
import type { MacState } from './hmac.js';
import { type MacTables, startMac } from './start.js';

type Bytes = ArrayBufferView | ArrayBufferLike;

export interface MacOptions extends TransformOptions {
  /** For HMAC. */
  digest?: string | undefined;
  /** For CMAC, in CBC mode; for GMAC, in GCM. */
  cipher?: string | undefined;
  /** For GMAC. It must never repeat under one key. */
  iv?: Bytes | undefined;
  /** For KMAC and BLAKE2. */
  customization?: Bytes | undefined;
  /** For BLAKE2. */
  salt?: Bytes | undefined;
  /** In bytes, for KMAC, BLAKE2 and SipHash. */
  outputLength?: number | undefined;
}

export interface Mac extends Transform {
  update(data: BinaryLike, inputEncoding?: EncodingName): this;
  final(outputEncoding?: 'buffer'): Buffer;
  final(outputEncoding: EncodingName): string;
}

export type MacKey = Bytes | KeyObject;
export type MacClass = Callable<new (algorithm: string, key: MacKey, options?: MacOptions) => Mac>;

const macFinalized = (): Error => taggedError(Error, 'ERR_CRYPTO_MAC_FINALIZED', 'MAC already finalized');

export function defineMac(dialect: Dialect, tables: MacTables): MacClass {
  class Mac extends LazyTransform {
    declare readonly [STATE]: () => MacState;

    constructor(algorithm: unknown, key: unknown, options?: MacOptions) {
      super(options);
      keepState<MacState>(this, { core: startMac(tables, algorithm, key, options) });
    }

    override _transform(chunk: unknown, encoding: string, callback: StreamCallback): void {
      const { core } = this[STATE]();
      if (!core) return callback(macFinalized());
      core.update(chunkBytes(dialect, chunk, encoding));
      callback();
    }

    override _flush(callback: StreamCallback): void {
      if (!this[STATE]().core) return callback(macFinalized());
      this.push(this.final());
      callback();
    }

    update(data: unknown, inputEncoding?: unknown): this {
      const { core } = this[STATE]();
      if (!core) throw macFinalized();
      const named = typeof data === 'string' && inputEncoding !== undefined;
      const encoding = named ? requireEncoding(inputEncoding, 'inputEncoding') : dialect.stringEncoding;
      absorb(dialect, core, data, encoding);
      return this;
    }

    final(outputEncoding?: unknown): Buffer | string {
      const { core } = this[STATE]();
      if (!core) throw macFinalized();
      const encoding = outputEncoding === undefined ? undefined : outputEncodingOf(outputEncoding);
      this[STATE]().core = undefined;
      return encodeResult(core.digest(), encoding);
    }
  }
  return callable('Mac', Mac) as unknown as MacClass;
}
