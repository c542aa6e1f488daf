import { lazyKernel } from '../loader.js';
import { type ChainExports, ChainKernel, type ChainShape } from './chained-hash.js';
import { CONSTANTS } from './layout.js';

type Family = () => ChainExports | undefined;

/** A kernel's one instance, with its round constants in place. */
export function chainFamily(packed: string, constants: () => Uint32Array | BigUint64Array): Family {
  return lazyKernel(packed, (instantiate: () => ChainExports) => {
    const exports = instantiate();
    new Uint8Array(exports.memory.buffer).set(new Uint8Array(constants().buffer), CONSTANTS);
    return exports;
  });
}

/** The accessor of one hash function of a family. */
export function chainMember(
  family: Family,
  shape: (exports: ChainExports) => ChainShape,
): () => ChainKernel | undefined {
  let kernel: ChainKernel | undefined;
  return () => {
    if (kernel) return kernel;
    const exports = family();
    return (kernel = exports && new ChainKernel(exports, shape(exports)));
  };
}
