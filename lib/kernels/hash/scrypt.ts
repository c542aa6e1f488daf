import packed from '../binaries/scrypt.js';
import { type KernelExports, lazyKernel } from '../loader.js';
import { Workspaces } from './workspace.js';

interface ScryptExports extends KernelExports {
  fill(size: number, first: number, count: number): void;
  mix(size: number, n: number, count: number): void;
}

/** Mixed per step, which takes about a millisecond. */
const STEP_BYTES = 2 ** 19;

export const scryptKernel = /* @__PURE__ */ lazyKernel(packed, (instantiate: () => ScryptExports) => {
  const workspaces = new Workspaces(instantiate);
  /** The steps that run ROMix over each block of `size` bytes, in place; undefined if there is no memory for it. */
  return (blocks: Uint8Array, size: number, n: number) =>
    workspaces.lend(size * (n + 2), function* ({ fill, mix }, memory) {
      const step = 2 * Math.ceil(STEP_BYTES / size / 2);
      for (let at = 0; at < blocks.length; at += size) {
        memory.set(blocks.subarray(at, at + size));
        for (let done = 0; done < n; done += step) yield fill(size, done, Math.min(step, n - done));
        for (let done = 0; done < n; done += step) yield mix(size, n, Math.min(step, n - done));
        blocks.set(memory.subarray(size * n, size * (n + 1)), at);
      }
    });
});
