import { EMPTY } from '../primitives/bytes.js';
import { acquire, isSmall, release } from './spare-memory.js';

/** Bytes that were read stay, so that a reader can step back, until there are this many and room is needed. */
const KEPT_AFTER_READING = 64 * 1024;
const SMALLEST = 64;

/** Whose memory a store uses: its own, a caller's until that is full, or a caller's for good. */
export type Tenure = 'own' | 'borrowed' | 'fixed';

/** The memory behind a ByteBuffer. Its contents are `memory[start..end]`, of which the first `read` were read. */
export class ByteStore {
  memory: Uint8Array = EMPTY;
  start = 0;
  end = 0;
  read = 0;
  tenure: Tenure = 'own';
  #words?: DataView;

  /** `memory`, for whole words. */
  get words(): DataView {
    return (this.#words ??= new DataView(this.memory.buffer, this.memory.byteOffset, this.memory.length));
  }

  contents(): Uint8Array {
    return this.memory.subarray(this.start, this.end);
  }

  /** Adds `count` bytes to the contents and gives their place. It may replace `memory`. */
  extend(count: number): number {
    if (this.end + count > this.memory.length) this.#makeRoom(count);
    return (this.end += count) - count;
  }

  /** `extend`, giving a view of the new bytes. */
  allot(count: number): Uint8Array {
    const at = this.extend(count);
    return this.memory.subarray(at, this.end);
  }

  append(bytes: Uint8Array): void {
    // Making room may move this store's bytes within their memory, and `bytes` may be a view of them.
    const isAtRisk = this.end + bytes.length > this.memory.length && bytes.buffer === this.memory.buffer;
    const source = isAtRisk ? new Uint8Array(bytes) : bytes;
    const at = this.extend(source.length);
    this.memory.set(source, at);
  }

  /** Forgets the bytes that were read. Nothing moves. */
  dropRead(): void {
    this.start = Math.min(this.start + Math.max(this.read, 0), this.end);
    this.read = 0;
  }

  clear(): void {
    this.start = this.end = this.read = 0;
    if (this.tenure === 'own' && !isSmall(this.memory.length)) this.use(EMPTY);
  }

  /** Takes other memory, and copies nothing into it. */
  use(memory: Uint8Array, tenure: Tenure = 'own'): void {
    if (this.tenure === 'own') release(this.memory);
    this.memory = memory;
    this.#words = undefined;
    this.tenure = tenure;
  }

  #makeRoom(count: number): void {
    const isFixed = this.tenure === 'fixed';
    const dropped = isFixed || this.read >= KEPT_AFTER_READING ? Math.min(this.read, this.end - this.start) : 0;
    const kept = this.memory.subarray(this.start + dropped, this.end);
    const needed = kept.length + count;
    if (isFixed && needed > this.memory.length) {
      throw new RangeError(`The buffer's size is fixed at ${this.memory.length} bytes, and ${needed} are needed.`);
    }
    // Moving within the memory must free half of it, or the cost of moves would not be amortised.
    const mustLeave = !isFixed && (this.tenure === 'borrowed' || 2 * needed > this.memory.length);
    const memory = mustLeave ? acquire(Math.max(needed, 2 * kept.length, SMALLEST)) : this.memory;
    memory.set(kept);
    if (mustLeave) this.use(memory);
    this.start = 0;
    this.end = kept.length;
    this.read -= dropped;
  }
}
