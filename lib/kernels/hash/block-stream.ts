import type { KernelExports } from '../loader.js';
import { STATE, WINDOW, WINDOW_SIZE } from './layout.js';
import type { Spares } from './spares.js';

export interface HashExports extends KernelExports {
  wipe(used: number): void;
}

/** A kernel that takes its input block by block. */
export interface BlockEngine {
  readonly memory: Uint8Array;
  /** The place of the state in `memory`. */
  readonly state: Uint8Array;
  readonly blockSize: number;
  readonly spareBlocks: Spares;
  readonly spareStates: Spares;
  /** Takes that many blocks from the window into the state. */
  absorb(blocks: number): void;
  wipe(used: number): void;
}

/**
 * What a running hash keeps between calls: its state, and input that has not gone into it yet. Both may be secret.
 * Input waits until there is more than one block of it, so a message of up to one block costs a single kernel call.
 */
export class BlockStream {
  /** Shared and never written, until `#ownsState`. */
  #state: Uint8Array;
  #ownsState = false;
  /** Zero beyond `#pendingLength`. */
  #pending: Uint8Array;
  #pendingLength = 0;
  /** Bytes of input so far. */
  protected length: number;

  constructor(
    protected readonly engine: BlockEngine,
    initialState: Uint8Array,
    length: number = 0,
  ) {
    this.#state = initialState;
    this.#pending = engine.spareBlocks.take();
    this.length = length;
  }

  update(data: Uint8Array): void {
    const { length } = data;
    this.length += length;
    if (this.#pendingLength + length > this.#pending.length) return this.#absorb(data);
    this.#pending.set(data, this.#pendingLength);
    this.#pendingLength += length;
  }

  #absorb(data: Uint8Array): void {
    const { engine } = this;
    const { memory, blockSize } = engine;
    const capacity = WINDOW_SIZE - (WINDOW_SIZE % blockSize);
    const total = this.#pendingLength + data.length;
    let filled = this.#swapIn();
    try {
      for (let at = 0; at < data.length; filled = 0) {
        const count = Math.min(data.length - at, capacity - filled);
        memory.set(
          count === data.length ? data : Uint8Array.prototype.subarray.call(data, at, at + count),
          WINDOW + filled,
        );
        engine.absorb(Math.floor((filled + count) / blockSize));
        at += count;
      }
      const rest = (this.#pendingLength = total % blockSize);
      const restAt = WINDOW + ((total - rest) % capacity);
      for (let i = 0; i < blockSize; i++) this.#pending[i] = i < rest ? memory[restAt + i] : 0;
      this.keepState(engine.state);
    } finally {
      engine.wipe(Math.min(total, capacity));
    }
  }

  #swapIn(): number {
    this.engine.memory.set(this.#state, STATE);
    this.engine.memory.set(this.#pending, WINDOW);
    return this.#pendingLength;
  }

  protected keepState(state: Uint8Array): void {
    if (!this.#ownsState) this.#state = this.engine.spareStates.take();
    this.#ownsState = true;
    this.#state.set(state);
  }

  /** Moves the state and the pending input into the kernel, for good. Gives the number of bytes in the window. */
  protected handOver(): number {
    const filled = this.#swapIn();
    this.engine.spareBlocks.give(this.#pending);
    if (this.#ownsState) this.engine.spareStates.give(this.#state);
    // Others will use those arrays, so any later call must fail before it reaches them.
    this.#pending = this.#state = undefined as never;
    return filled;
  }

  protected copyInto<Copy extends BlockStream>(copy: Copy): Copy {
    if (this.#ownsState) copy.keepState(this.#state);
    copy.#pending.set(this.#pending);
    copy.#pendingLength = this.#pendingLength;
    copy.length = this.length;
    return copy;
  }
}
