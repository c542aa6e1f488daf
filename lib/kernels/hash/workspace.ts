import type { KernelExports } from '../loader.js';

const PAGE = 65536;
/** Wiped per step, which takes a few milliseconds. */
const WIPE_STEP = 2 ** 24;

type Steps<Result> = Generator<void, Result, void>;

/**
 * Lends instances with large memories to the memory-hard functions. A memory cannot shrink, so each job has an instance
 * to itself, and afterwards it is wiped and held only weakly: the next job may reuse it until the collector takes it.
 */
export class Workspaces<Exports extends KernelExports> {
  readonly #instantiate: () => Exports;
  #idle: WeakRef<Exports> | undefined;

  constructor(instantiate: () => Exports) {
    this.#instantiate = instantiate;
  }

  /** The job's steps, or undefined if `size` bytes cannot be had. The job sees them as zeros. */
  lend<Result>(size: number, job: (instance: Exports, memory: Uint8Array) => Steps<Result>): Steps<Result> | undefined {
    let instance = this.#idle?.deref();
    this.#idle = undefined;
    try {
      instance ??= this.#instantiate();
      instance.memory.grow(Math.max(0, Math.ceil((size - instance.memory.buffer.byteLength) / PAGE)));
      return this.#run(instance, new Uint8Array(instance.memory.buffer, 0, size), job);
    } catch {
      return undefined;
    }
  }

  *#run<Result>(
    instance: Exports,
    memory: Uint8Array,
    job: (instance: Exports, memory: Uint8Array) => Steps<Result>,
  ): Steps<Result> {
    try {
      return yield* job(instance, memory);
    } finally {
      for (let at = 0; at < memory.length; at += WIPE_STEP) yield void memory.fill(0, at, at + WIPE_STEP);
      if (typeof WeakRef === 'function') this.#idle = new WeakRef(instance);
    }
  }
}
