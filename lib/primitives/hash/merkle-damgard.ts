import { HashMD } from '@noble/hashes/_md.js';
import { wipe } from '../bytes.js';
import { PortableHash } from './portable.js';
import type { HashCore } from './types.js';

/** A hash of 32-bit words and 64-byte blocks, padded like SHA-1. Its digest is its whole state. */
export interface WordHash {
  readonly initial: readonly number[];
  readonly littleEndian?: boolean;
  /** The bytes that the padding gives to the message's length, if not 8. */
  readonly lengthSize?: number;
  /** The length of `words` below. */
  readonly scheduleLength: number;
  /** `words` starts with the block's sixteen; the rest is room to expand them. */
  compress(state: Int32Array, words: Int32Array): void;
}

/** noble supplies the buffering and the padding. */
class WordHashState extends HashMD<WordHashState> {
  readonly #hash: WordHash;
  readonly #state: Int32Array;
  readonly #words: Int32Array;

  constructor(hash: WordHash, state: Iterable<number>) {
    super(64, 4 * hash.initial.length, hash.lengthSize ?? 8, hash.littleEndian ?? false);
    this.#hash = hash;
    this.#state = Int32Array.from(state);
    this.#words = new Int32Array(hash.scheduleLength);
  }

  protected process(view: DataView, offset: number): void {
    for (let i = 0; i < 16; i++) this.#words[i] = view.getInt32(offset + 4 * i, this.isLE);
    this.#hash.compress(this.#state, this.#words);
  }

  protected get(): number[] {
    return [...this.#state];
  }

  protected roundClean(): void {
    wipe(this.#words);
  }

  _cloneInto(): WordHashState {
    return this._cloneIntoMeta(new WordHashState(this.#hash, this.#state));
  }

  destroy(): void {
    wipe(this.#state, this.buffer);
  }
}

export function createWordHash(hash: WordHash): HashCore {
  return new PortableHash(new WordHashState(hash, hash.initial));
}
