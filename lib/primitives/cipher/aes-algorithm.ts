import { aes } from './aes.js';
import type { BlockAlgorithm } from './types.js';

/** AES with keys of 16, 24 or 32 bytes, to hand to a mode: `cbc(aesAlgorithm(32))`. */
export const aesAlgorithm = (keyLength: number): BlockAlgorithm => ({ blockSize: 16, keyLength, create: aes });
