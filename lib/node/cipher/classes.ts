import type { Direction } from '../../primitives/cipher/types.js';
import { adoptAsBuffer, type Buffer, copyToBuffer } from '../support/buffer.js';
import { type Callable, callable, keepState, STATE } from '../support/callable.js';
import { chunkBytes, type Dialect, updateBytes, withinInt32 } from '../support/dialect.js';
import { normalizeEncoding } from '../support/encoding.js';
import { type BinarySource, sourceBytes, unknownEncoding } from '../support/input.js';
import { inspect } from '../support/inspect.js';
import { LazyTransform, type StreamCallback, type TransformOptions } from '../support/lazy-stream.js';
import { StringDecoder } from '../support/string-decoder.js';
import { MODERN_ERRORS } from './errors.js';
import { type CipherSetting, openWithIv, openWithPassword } from './open.js';
import { lengthOption, stringOption } from './options.js';
import type { CipherSession } from './session.js';
import type { CipherKey, CipherOptions, Decrypting, Encrypting } from './types.js';

type Instance<Way extends Direction> = Way extends 'encrypt' ? Encrypting : Decrypting;
type IvArguments = [cipher: string, key: CipherKey, iv: BinarySource | null, options?: CipherOptions];
type PasswordArguments = [cipher: string, password: BinarySource, options?: CipherOptions];

export type IvCipherClass<Way extends Direction> = Callable<new (...args: IvArguments) => Instance<Way>>;
export type PasswordCipherClass<Way extends Direction> = Callable<new (...args: PasswordArguments) => Instance<Way>>;

/** What the classes ask of one message's cipher. */
export type Session = Pick<CipherSession, keyof CipherSession>;

/** With the methods of both directions. The last of the constructor's `argumentCount` arguments is its options. */
export function defineCipherClass(
  dialect: Dialect,
  name: string,
  argumentCount: number,
  open: (args: readonly unknown[]) => Session,
): new () => object {
  /** One decoder serves the whole message, as a character may lie across two results. None for a Buffer. */
  function decoderFor(stream: CipherStream, outputEncoding: unknown): StringDecoder | undefined {
    const requested = outputEncoding || dialect.defaultEncoding;
    if (!requested || requested === 'buffer') return undefined;
    const encoding = normalizeEncoding(requested);
    if (!encoding) throw unknownEncoding(typeof requested === 'string' ? requested : inspect(requested));
    const decoder = (stream._decoder ??= new StringDecoder(encoding));
    if (decoder.encoding !== encoding) throw MODERN_ERRORS.encodingChanged(requested, decoder.encoding);
    return decoder;
  }

  class CipherStream extends LazyTransform {
    declare readonly [STATE]: () => Session;
    _decoder: StringDecoder | null = null;

    constructor(...args: unknown[]) {
      super(args[argumentCount - 1] as TransformOptions | undefined, dialect);
      keepState(this, open(args));
    }

    override _transform(chunk: unknown, encoding: string, callback: StreamCallback): void {
      this.push(adoptAsBuffer(this[STATE]().update(chunkBytes(dialect, chunk, encoding))));
      callback();
    }

    override _flush(callback: StreamCallback): void {
      try {
        this.push(adoptAsBuffer(this[STATE]().final()));
      } catch (error) {
        return callback(error as Error);
      }
      callback();
    }

    update(data: unknown, inputEncoding?: unknown, outputEncoding?: unknown): Buffer | string {
      const output = this[STATE]().update(updateBytes(dialect, data, inputEncoding));
      return decoderFor(this, outputEncoding)?.write(output) ?? adoptAsBuffer(output);
    }

    final(outputEncoding?: unknown): Buffer | string {
      const output = this[STATE]().final();
      return decoderFor(this, outputEncoding)?.end(output) ?? adoptAsBuffer(output);
    }

    setAutoPadding(autoPadding?: unknown): this {
      this[STATE]().setPadding(Boolean(autoPadding));
      return this;
    }

    getAuthTag(): Buffer {
      return copyToBuffer(this[STATE]().getTag());
    }

    setAuthTag(tag: unknown, encoding?: unknown): this {
      this[STATE]().setTag(sourceBytes(tag, 'buffer', encoding, dialect.stringEncoding));
      return this;
    }

    setAAD(aad: unknown, options?: unknown): this {
      const encoding = stringOption(options, 'encoding');
      const textLength = lengthOption(options, 'plaintextLength');
      const bytes = sourceBytes(aad, 'aadbuf', encoding, dialect.stringEncoding);
      this[STATE]().setAad(withinInt32(bytes, 'buffer is too big'), textLength);
      return this;
    }
  }

  return callable(name, Object.defineProperty(CipherStream, 'length', { value: argumentCount }));
}

function defineOneWay(
  setting: CipherSetting,
  direction: Direction,
  name: string,
  argumentCount: number,
  open: typeof openWithIv,
): unknown {
  const Class = defineCipherClass(setting.dialect, name, argumentCount, (args) => open(setting, direction, args));
  delete Class.prototype[direction === 'encrypt' ? 'setAuthTag' : 'getAuthTag'];
  return Class;
}

/** `Cipheriv` or `Decipheriv`. */
export function defineIvCipher<Way extends Direction>(setting: CipherSetting, direction: Way): IvCipherClass<Way> {
  const name = direction === 'encrypt' ? 'Cipheriv' : 'Decipheriv';
  return defineOneWay(setting, direction, name, 4, openWithIv) as IvCipherClass<Way>;
}

/** `Cipher` or `Decipher`, which derive their key and iv from a password. */
export function definePasswordCipher<Way extends Direction>(
  setting: CipherSetting,
  direction: Way,
): PasswordCipherClass<Way> {
  const name = direction === 'encrypt' ? 'Cipher' : 'Decipher';
  return defineOneWay(setting, direction, name, 3, openWithPassword) as PasswordCipherClass<Way>;
}
