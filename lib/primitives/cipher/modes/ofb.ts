import { copy, wipe } from '../../bytes.js';
import type { BlockLoop, Mode } from '../types.js';
import { inBatches, schemeOver, xor } from './blocks.js';
import { cbcEncrypt } from './cbc.js';
import { Keystream } from './keystream.js';

/** NIST SP 800-38A §6.4. Its keystream is the CBC encryption of zeros. */
export const ofb: Mode = (block) => ({
  ...schemeOver(block, 'ofb'),
  create(_direction, key, iv) {
    const cipher = block.create(key);
    const chain = copy(iv);
    const xorBatch: BlockLoop = (input, output) => {
      const stream = new Uint8Array(input.length);
      cbcEncrypt(cipher, chain, stream, stream);
      xor(input, stream, output);
      wipe(stream);
    };
    return new Keystream(
      block.blockSize,
      (input, output) => inBatches(input, output, xorBatch),
      () => {
        wipe(chain);
        cipher.destroy();
      },
    );
  },
});
