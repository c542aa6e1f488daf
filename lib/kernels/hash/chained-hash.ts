// The driver of the Merkle-Damgård kernels (MD5, SHA-1, SHA-2): padding, HMAC and PBKDF2's loop.
import { type BlockEngine, BlockStream, type HashExports } from './block-stream.js';
import { INNER, OUTER, STATE, SUM, WINDOW } from './layout.js';
import { Spares } from './spares.js';

export interface ChainExports extends HashExports {
  compress(from: number, data: number, blocks: number): void;
  iterate(rounds: number, size: number): void;
}

export interface ChainShape {
  readonly blockSize: number;
  readonly initialState: Uint8Array;
  /** Bytes of the digest, which is the start of the last state. */
  readonly size: number;
  readonly littleEndian?: boolean;
}

const INNER_PAD = 0x36363636;
const OUTER_PAD = 0x5c5c5c5c;

/** One hash function on its kernel. */
export class ChainKernel implements BlockEngine {
  readonly memory: Uint8Array;
  readonly state: Uint8Array;
  readonly blockSize: number;
  readonly spareBlocks: Spares;
  readonly spareStates: Spares;
  readonly wipe: (used: number) => void;
  readonly #exports: ChainExports;
  readonly #shape: ChainShape;
  readonly #view: DataView;
  readonly #digest: Uint8Array;

  constructor(exports: ChainExports, shape: ChainShape) {
    this.#exports = exports;
    this.#shape = shape;
    this.memory = new Uint8Array(exports.memory.buffer);
    this.#view = new DataView(exports.memory.buffer);
    this.state = this.memory.subarray(STATE, STATE + shape.initialState.length);
    this.#digest = this.state.subarray(0, shape.size);
    this.blockSize = shape.blockSize;
    this.spareBlocks = new Spares(shape.blockSize);
    this.spareStates = new Spares(this.state.length);
    this.wipe = exports.wipe;
  }

  absorb(blocks: number): void {
    this.#exports.compress(STATE, WINDOW, blocks);
  }

  create(): ChainedHash {
    return new ChainedHash(this, this.#shape.initialState, 0);
  }

  /** HMAC (RFC 2104) with a key of at most one block. */
  createHmac(key: Uint8Array): ChainedHash {
    const outer = this.spareStates.take();
    try {
      this.memory.set(key, WINDOW);
      this.#absorbPad(OUTER_PAD);
      outer.set(this.state);
      this.#absorbPad(OUTER_PAD ^ INNER_PAD);
      return new ChainedHash(this, this.state, this.blockSize, outer);
    } finally {
      this.wipe(this.blockSize);
    }
  }

  /**
   * Runs `rounds` rounds of PBKDF2 under `key`, of at most one block. `link` is the last HMAC and `sum` the XOR of all
   * so far; both are brought up to date.
   */
  iterate(key: Uint8Array, link: Uint8Array, sum: Uint8Array, rounds: number): void {
    const { memory, blockSize } = this;
    try {
      this.memory.set(key, WINDOW);
      this.#absorbPad(OUTER_PAD);
      memory.set(this.state, OUTER);
      this.#absorbPad(OUTER_PAD ^ INNER_PAD);
      memory.set(this.state, INNER);
      memory.fill(0, WINDOW, WINDOW + blockSize).set(link, WINDOW);
      memory.set(sum, SUM);
      this.#pad(link.length, blockSize + link.length);
      this.#exports.iterate(rounds, link.length);
      link.set(memory.subarray(WINDOW, WINDOW + link.length));
      sum.set(memory.subarray(SUM, SUM + sum.length));
    } finally {
      this.wipe(blockSize);
    }
  }

  /** Ends a message of `length` bytes whose last `filled` are in the window; with `outer`, as an HMAC. */
  finish(filled: number, length: number, outer: Uint8Array | undefined): Uint8Array {
    const { memory, blockSize } = this;
    const digest = new Uint8Array(this.#digest.length);
    try {
      this.absorb(this.#pad(filled, length));
      digest.set(this.#digest);
      if (outer) {
        this.wipe(blockSize);
        memory.set(outer, STATE);
        memory.set(digest, WINDOW);
        this.absorb(this.#pad(digest.length, blockSize + digest.length));
        digest.set(this.#digest);
      }
      return digest;
    } finally {
      this.wipe(2 * blockSize);
    }
  }

  /** Masks the block in the window, where it stays, and starts a hash with it. */
  #absorbPad(mask: number): void {
    const view = this.#view;
    const end = WINDOW + this.blockSize;
    for (let at = WINDOW; at < end; at += 4) view.setInt32(at, view.getInt32(at, true) ^ mask, true);
    this.memory.set(this.#shape.initialState, STATE);
    this.absorb(1);
  }

  /** FIPS 180-4 §5.1, RFC 1321 §3.1. Gives the number of blocks in the window. */
  #pad(filled: number, length: number): number {
    const { blockSize } = this;
    const { littleEndian = false } = this.#shape;
    const blocks = filled + 1 + blockSize / 8 > blockSize ? 2 : 1;
    const lengthAt = WINDOW + blocks * blockSize - 8;
    this.memory[WINDOW + filled] = 0x80;
    this.#view.setUint32(lengthAt + (littleEndian ? 4 : 0), length / 2 ** 29, littleEndian);
    this.#view.setUint32(lengthAt + (littleEndian ? 0 : 4), length << 3, littleEndian);
    return blocks;
  }
}

/** A running hash, or with `outer`, the secret state after the outer pad, a running HMAC. */
class ChainedHash extends BlockStream {
  readonly #start: Uint8Array;
  #outer: Uint8Array | undefined;

  constructor(kernel: ChainKernel, start: Uint8Array, length: number, outer?: Uint8Array) {
    super(kernel, start, length);
    this.#start = start;
    this.#outer = outer;
    if (outer) this.keepState(start);
  }

  digest(): Uint8Array {
    const digest = (this.engine as ChainKernel).finish(this.handOver(), this.length, this.#outer);
    if (this.#outer) this.engine.spareStates.give(this.#outer);
    this.#outer = undefined;
    return digest;
  }

  clone(): ChainedHash {
    return this.copyInto(new ChainedHash(this.engine as ChainKernel, this.#start, 0, this.#outer?.slice()));
  }
}
