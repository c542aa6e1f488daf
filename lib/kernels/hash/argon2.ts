import packed from '../binaries/argon2.js';
import { type KernelExports, lazyKernel } from '../loader.js';
import { BLOCK, BLOCKS, COUNTER } from './argon2-layout.js';
import { Workspaces } from './workspace.js';

interface Argon2Exports extends KernelExports {
  fill(
    pass: number,
    slice: number,
    lane: number,
    lanes: number,
    length: number,
    index: number,
    end: number,
    independent: boolean,
  ): void;
}

export interface Argon2Matrix {
  /** 0 for Argon2d, 1 for Argon2i, 2 for Argon2id. */
  readonly type: number;
  readonly lanes: number;
  /** Blocks in a quarter of a lane. */
  readonly segmentLength: number;
  readonly passes: number;
  /** Writes block 0 or 1 of a lane. */
  seed(block: Uint8Array, column: number, lane: number): void;
}

/** Filled per step, which takes about a millisecond. */
const STEP_BLOCKS = 1024;

function* fillMatrix(
  { fill }: Argon2Exports,
  memory: Uint8Array,
  matrix: Argon2Matrix,
): Generator<void, Uint8Array, void> {
  const { type, lanes, segmentLength: length, passes } = matrix;
  const block = (lane: number, column: number): Uint8Array =>
    memory.subarray(BLOCKS + (lane * 4 * length + column) * BLOCK).subarray(0, BLOCK);
  const counter = new Uint32Array(memory.buffer, COUNTER, 12);

  for (let lane = 0; lane < lanes; lane++)
    for (const column of [0, 1]) yield matrix.seed(block(lane, column), column, lane);
  for (let pass = 0; pass < passes; pass++) {
    for (let slice = 0; slice < 4; slice++) {
      const independent = type === 1 || (type === 2 && pass === 0 && slice < 2);
      for (let lane = 0; lane < lanes; lane++) {
        [pass, lane, slice, 4 * length * lanes, passes, type].forEach((value, i) => (counter[2 * i] = value));
        for (let index = pass || slice ? 0 : 2; index < length; index += STEP_BLOCKS) {
          yield fill(pass, slice, lane, lanes, length, index, Math.min(length, index + STEP_BLOCKS), independent);
        }
      }
    }
  }
  const sum = new Uint8Array(BLOCK);
  for (let lane = 0; lane < lanes; lane++) yield block(lane, 4 * length - 1).forEach((byte, i) => (sum[i] ^= byte));
  return sum;
}

export const argon2Kernel = /* @__PURE__ */ lazyKernel(packed, (instantiate: () => Argon2Exports) => {
  const workspaces = new Workspaces(instantiate);
  /** The steps that give the XOR of the last column (RFC 9106 §3.2); undefined if there is no memory for them. */
  return (matrix: Argon2Matrix) =>
    workspaces.lend(BLOCKS + 4 * matrix.segmentLength * matrix.lanes * BLOCK, (exports, memory) =>
      fillMatrix(exports, memory, matrix),
    );
});
