// CBC with ciphertext stealing (addendum to NIST SP 800-38A).
import { copy, wipe } from '../../bytes.js';
import type { BlockCipher } from '../block-cipher.js';
import type { Mode } from '../types.js';
import { schemeOver, zeroPadded } from './blocks.js';
import { cbcDecrypt, cbcEncrypt } from './cbc.js';
import { badLength, wholeMessageCore } from './whole-message.js';

const BLOCK = 16;

/** Where the last two blocks of ciphertext lie: one cut short to `kept` bytes, and the whole one that follows it in CBC. */
interface Tail {
  readonly start: number;
  readonly kept: number;
  readonly cutAt: number;
  readonly wholeAt: number;
}

function encrypt(cipher: BlockCipher, chain: Uint8Array, data: Uint8Array, tail: Tail): Uint8Array {
  const { start, kept, cutAt, wholeAt } = tail;
  const output = new Uint8Array(data.length);
  cbcEncrypt(cipher, chain, data.subarray(0, start), output.subarray(0, start));
  const pair = zeroPadded(data.subarray(start), BLOCK);
  cbcEncrypt(cipher, chain, pair, pair);
  output.set(pair.subarray(0, kept), cutAt);
  output.set(pair.subarray(BLOCK), wholeAt);
  return output;
}

function decrypt(cipher: BlockCipher, chain: Uint8Array, data: Uint8Array, tail: Tail): Uint8Array {
  const { start, kept, cutAt, wholeAt } = tail;
  const output = new Uint8Array(data.length);
  cbcDecrypt(cipher, chain, data.subarray(0, start), output.subarray(0, start));
  const whole = data.subarray(wholeAt, wholeAt + BLOCK);
  const pair = new Uint8Array(2 * BLOCK);
  // The last plaintext was filled with zeros, so the stolen bytes show in the decryption of the whole block.
  cipher.decryptBlocks(whole, pair.subarray(0, BLOCK));
  pair.set(data.subarray(cutAt, cutAt + kept));
  pair.set(whole, BLOCK);
  cbcDecrypt(cipher, chain, pair, pair);
  output.set(pair.subarray(0, BLOCK + kept), start);
  wipe(pair);
  return output;
}

export const cbcCts: Mode = (block) => ({
  ...schemeOver(block, 'cbc'),
  blockSize: BLOCK,
  singleUpdate: true,
  variantOption: 'ctsMode',
  create(direction, key, iv, { ctsMode }) {
    const cipher = block.create(key);
    const chain = copy(iv);
    return wholeMessageCore((data) => {
      if (data.length < BLOCK) throw badLength('Ciphertext stealing needs at least one whole block');
      if (data.length === BLOCK) {
        const output = new Uint8Array(BLOCK);
        (direction === 'encrypt' ? cbcEncrypt : cbcDecrypt)(cipher, chain, data, output);
        return output;
      }
      const kept = data.length % BLOCK || BLOCK;
      const start = data.length - BLOCK - kept;
      const swapped = ctsMode === 'CS3' || (ctsMode === 'CS2' && kept < BLOCK);
      const tail = { start, kept, cutAt: swapped ? start + BLOCK : start, wholeAt: swapped ? start : start + kept };
      return (direction === 'encrypt' ? encrypt : decrypt)(cipher, chain, data, tail);
    }, cipher);
  },
});
