// NIST SP 800-38A §6.2. Both loops take whole blocks, and leave the last block of ciphertext in `chain`.
import { concat, copy, wipe } from '../../bytes.js';
import type { BlockCipher } from '../block-cipher.js';
import type { Mode } from '../types.js';
import { BATCH, inBatches, schemeOver, xor } from './blocks.js';
import { PaddedCore } from './padded.js';

export function cbcEncrypt(cipher: BlockCipher, chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  if (cipher.bulk) return cipher.bulk.cbcEncrypt(chain, input, output);
  const size = chain.length;
  for (let at = 0; at < input.length; at += size) {
    for (let i = 0; i < size; i++) chain[i] ^= input[at + i];
    cipher.encryptBlocks(chain, chain);
    for (let i = 0; i < size; i++) output[at + i] = chain[i];
  }
}

export function cbcDecrypt(cipher: BlockCipher, chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  if (cipher.bulk) return cipher.bulk.cbcDecrypt(chain, input, output);
  inBatches(input, output, (from, to) => {
    const previous = concat(chain, from);
    cipher.decryptBlocks(from, to);
    xor(to, previous, to);
    chain.set(previous.subarray(from.length));
  });
}

/** Moves `chain` past whole blocks, and keeps no ciphertext, as a CBC-MAC does. */
export function cbcAbsorb(cipher: BlockCipher, chain: Uint8Array, blocks: Uint8Array): void {
  const scratch = new Uint8Array(Math.min(blocks.length, BATCH));
  inBatches(blocks, blocks, (batch) => cbcEncrypt(cipher, chain, batch, scratch.subarray(0, batch.length)));
  wipe(scratch);
}

export const cbc: Mode = (block) => ({
  ...schemeOver(block, 'cbc'),
  blockSize: block.blockSize,
  create(direction, key, iv) {
    const cipher = block.create(key);
    const chain = copy(iv);
    const loop = direction === 'encrypt' ? cbcEncrypt : cbcDecrypt;
    return new PaddedCore(cipher, direction, (input, output) => loop(cipher, chain, input, output));
  },
});
