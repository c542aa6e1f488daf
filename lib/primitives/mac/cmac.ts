import { wipe, xorInto } from '../bytes.js';
import type { BlockCipher } from '../cipher/block-cipher.js';
import { BlockBuffer, doubled, encrypted, inBatches } from '../cipher/modes/blocks.js';
import { cbcEncrypt } from '../cipher/modes/cbc.js';
import type { BlockLoop } from '../cipher/types.js';
import type { Digester } from '../hash/types.js';

/** CMAC (NIST SP 800-38B) over blocks of 8 or 16 bytes. `digest()` destroys `cipher`, unless it is only `borrowed`. */
export function createCmac(cipher: BlockCipher, borrowed: boolean = false): Digester {
  const size = cipher.blockSize;
  const chain = new Uint8Array(size);
  const buffer = new BlockBuffer(size);
  const chainBlocks: BlockLoop = (input, output) => cbcEncrypt(cipher, chain, input, output);
  return {
    update(data) {
      inBatches(data, data, (batch) => wipe(buffer.push(batch, chainBlocks, true)));
    },
    digest() {
      const rest = buffer.drain();
      const base = encrypted(cipher, new Uint8Array(size));
      const wholeKey = doubled(base);
      const paddedKey = doubled(wholeKey);
      xorInto(chain, rest.length === size ? wholeKey : paddedKey);
      rest.forEach((byte, i) => (chain[i] ^= byte));
      if (rest.length < size) chain[rest.length] ^= 0x80;
      const tag = encrypted(cipher, chain);
      wipe(rest, base, wholeKey, paddedKey, chain);
      if (!borrowed) cipher.destroy();
      return tag;
    },
  };
}
