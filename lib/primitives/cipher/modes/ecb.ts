import type { Mode } from '../types.js';
import { blockLoop, schemeOver } from './blocks.js';
import { PaddedCore } from './padded.js';

/** NIST SP 800-38A §6.1. */
export const ecb: Mode = (block) => ({
  ...schemeOver(block, 'ecb'),
  blockSize: block.blockSize,
  ivLength: 0,
  create(direction, key) {
    const cipher = block.create(key);
    return new PaddedCore(cipher, direction, blockLoop(cipher, direction));
  },
});
