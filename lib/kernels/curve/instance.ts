import type { KernelExports } from '../loader.js';
import { ARGUMENTS, RESULT, SCRATCH_END } from './layout.js';

/** An operation of the kernel. Some answer a question, with 0 or 1. */
export type Operation = (table: number) => number | undefined;

export interface CurveExports extends KernelExports {
  setUp(curve: number): void;
}

/** The kernel, set up for one curve. Each call starts with zeroed scratch memory, and leaves it so. */
export class CurveInstance {
  readonly memory: Uint8Array;

  constructor(exports: CurveExports, curve: number) {
    this.memory = new Uint8Array(exports.memory.buffer);
    exports.setUp(curve);
    this.memory.fill(0, 0, SCRATCH_END);
  }

  /** The first `length` bytes of the result, unless the operation answers no. */
  run(operation: Operation, length: number, inputs: readonly Uint8Array[], table: number = 0): Uint8Array | undefined {
    const { memory } = this;
    try {
      let at = ARGUMENTS;
      for (const input of inputs) {
        memory.set(input, at);
        at += input.length;
      }
      return operation(table) === 0 ? undefined : memory.slice(RESULT, RESULT + length);
    } finally {
      memory.fill(0, 0, SCRATCH_END);
    }
  }
}
