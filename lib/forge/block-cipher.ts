import { concat } from '../primitives/bytes.js';
import { ByteBuffer, type ByteSource, bytesOf, drain, isOwnBuffer } from './byte-buffer.js';
import { type KeyedCipher, type ModeCore, type ModeName, MODES, type StartOptions } from './cipher-modes.js';
import type { Encoding } from './encoding.js';

/** Pads the last of the input, or with `decrypt` trims the output. False means failure. */
export type PaddingFunction = (blockSize: number, buffer: ByteBuffer, decrypt: boolean) => boolean;

type PaddingStep = (buffer: ByteBuffer, options: { decrypt: boolean; overflow: number }) => boolean;

export interface CipherMode {
  readonly name: ModeName;
  readonly blockSize: number;
  /** In GCM, once `finish` has succeeded. */
  tag: ByteBuffer;
  /** In ECB and CBC. Callers replace these, or set them to false for no padding. */
  pad?: PaddingStep | false | null;
  unpad?: PaddingStep | false | null;
}

/** RFC 5652 §6.3. Secret: the last block, and where it is wrong. */
function pkcs7(blockSize: number): Pick<CipherMode, 'pad' | 'unpad'> {
  return {
    pad(input) {
      const count = blockSize - input.length();
      input.fillWithByte(count, count);
      return true;
    },
    unpad(output, { overflow }) {
      const length = output.length();
      if (overflow || !length) return !overflow;
      const count = output.last();
      let wrong = ((count - 1) | (blockSize - count) | (length - count)) >> 31;
      for (let back = 0; back < blockSize; back++)
        wrong |= ((back - count) >> 31) & (output.at(length - 1 - back) ^ count);
      if (!wrong) output.truncate(count);
      return !wrong;
    },
  };
}

/** forge's cipher object. */
export class BlockCipher {
  readonly algorithm: { readonly name: string; readonly mode: CipherMode };
  readonly mode: CipherMode;
  readonly blockSize: number;
  output = new ByteBuffer();
  readonly #keyed: KeyedCipher;
  readonly #isPadded: boolean;
  /** Less than a block of input, which waits for the rest. */
  readonly #held = new ByteBuffer();
  #core?: ModeCore;

  constructor(name: string, mode: ModeName, keyed: KeyedCipher) {
    const { blockSize } = keyed.block;
    this.#keyed = keyed;
    this.#isPadded = mode === 'ECB' || mode === 'CBC';
    this.blockSize = blockSize;
    this.mode = { name: mode, blockSize, tag: new ByteBuffer(), ...(this.#isPadded && pkcs7(blockSize)) };
    this.algorithm = { name, mode: this.mode };
  }

  start(options?: StartOptions | null): void {
    this.#core = MODES[this.mode.name](this.#keyed, options ?? {});
    this.#held.clear();
    this.output = (options?.output as ByteBuffer | undefined) ?? new ByteBuffer();
    this.mode.tag = new ByteBuffer();
  }

  /** A buffer is drained. */
  update(input?: ByteSource | null, encoding?: Encoding): void {
    const core = this.#started();
    if (!input) return;
    const bytes = this.#held.isEmpty()
      ? bytesOf(input, encoding)
      : concat(this.#held.subarray(), bytesOf(input, encoding));
    const takesBlocks = this.#isPadded || (this.mode.name === 'GCM' && this.#keyed.direction === 'decrypt');
    const ready = bytes.length - (takesBlocks ? bytes.length % this.blockSize : 0);
    this.#emit(core, bytes.subarray(0, ready));
    this.#held.clear().putBytes(bytes.subarray(ready));
    drain(input);
  }

  /** False if the padding or the tag is wrong. `output` then holds bytes that must not be used. */
  finish(padding?: PaddingFunction): boolean {
    const core = this.#started();
    this.#core = undefined;
    const { mode, blockSize } = this;
    const decrypt = this.#keyed.direction === 'decrypt';
    const options = { decrypt, overflow: this.#held.length() };
    const custom = this.#isPadded && padding && ((buffer: ByteBuffer) => padding(blockSize, buffer, decrypt));
    const step = custom || (decrypt ? mode.unpad : mode.pad);
    const runPadding = (buffer: ByteBuffer): boolean => !step || Boolean(step.call(mode, buffer, options));

    if (!decrypt && !runPadding(this.#held)) return false;
    // forge completes a last, short block with zeros.
    if (this.#isPadded) this.#held.fillWithByte(0, -this.#held.length() & (blockSize - 1));
    this.#emit(core, this.#held.getTypedArray());
    const tag = core.finish();
    if (!tag) return false;
    mode.tag = new ByteBuffer(tag);
    return !decrypt || runPadding(this.output);
  }

  #started(): ModeCore {
    if (!this.#core) throw new Error('Call start() first.');
    return this.#core;
  }

  /** Works in the output's own memory, unless that is one of node-forge's buffers, which take only strings. */
  #emit(core: ModeCore, input: Uint8Array): void {
    const target = isOwnBuffer(this.output) ? this.output : new ByteBuffer();
    const all = target.putBytes(input).subarray();
    core.transform(all.subarray(all.length - input.length));
    if (target !== this.output) this.output.putBytes(target.getBytes());
  }
}
