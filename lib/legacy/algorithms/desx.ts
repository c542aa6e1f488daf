// DESX (Kilian and Rogaway, 1996): DES between two masks. The key is that of DES, the first mask and the second.
import { copy, wipe } from '../../primitives/bytes.js';
import type { BlockCipher } from '../../primitives/cipher/block-cipher.js';
import { des } from '../../primitives/cipher/des.js';
import type { BlockAlgorithm, BlockLoop } from '../../primitives/cipher/types.js';

const masked =
  (before: Uint8Array, loop: BlockLoop, after: Uint8Array): BlockLoop =>
  (input, output) => {
    for (let i = 0; i < input.length; i++) output[i] = input[i] ^ before[i & 7];
    loop(output, output);
    for (let i = 0; i < output.length; i++) output[i] ^= after[i & 7];
  };

function create(key: Uint8Array): BlockCipher {
  const inner = des(key.subarray(0, 8));
  const [first, second] = [copy(key.subarray(8, 16)), copy(key.subarray(16))];
  return {
    blockSize: 8,
    encryptBlocks: masked(first, inner.encryptBlocks, second),
    decryptBlocks: masked(second, inner.decryptBlocks, first),
    destroy() {
      inner.destroy();
      wipe(first, second);
    },
  };
}

export const DESX: BlockAlgorithm = { blockSize: 8, keyLength: 24, create };
