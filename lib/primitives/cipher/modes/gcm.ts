// Galois/Counter Mode (NIST SP 800-38D).
import { concat, wipe, xorInto } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { BlockCipher } from '../block-cipher.js';
import { ghash } from '../ghash.js';
import type { Aead, Mode } from '../types.js';
import { countBytes, encrypted, schemeOver } from './blocks.js';
import { ctr32, increment } from './ctr.js';
import { aeadOf, EncryptThenMac, type MessageKeys } from './encrypt-then-mac.js';
import { Keystream } from './keystream.js';

const lengthsBlock = (first: number, second: number): Uint8Array =>
  concat(countBytes(8 * first, 8), countBytes(8 * second, 8));

/** J0 of §7.1, step 2. Secret, unless the iv has 12 bytes. */
function firstCounter(cipher: BlockCipher, iv: Uint8Array): Uint8Array {
  if (iv.length === 12) return concat(iv, countBytes(1, 4));
  if (!iv.length) throw new Fault('invalid-iv-length', 'GCM needs an iv');
  const hashKey = encrypted(cipher, new Uint8Array(16));
  const mac = ghash(hashKey);
  wipe(hashKey);
  mac.update(iv);
  mac.pad();
  mac.update(lengthsBlock(0, iv.length));
  return mac.digest();
}

function messageKeys(cipher: BlockCipher, iv: Uint8Array, release?: () => void): MessageKeys {
  const counter = firstCounter(cipher, iv);
  // One call of the cipher gives both the hash key and the mask of the tag.
  const pair = concat(new Uint8Array(16), counter);
  cipher.encryptBlocks(pair, pair);
  const [hashKey, mask] = [pair.slice(0, 16), pair.slice(16)];
  const mac = ghash(hashKey);
  wipe(pair, hashKey);
  increment(counter, 12, 16);
  return {
    stream: new Keystream(16, (input, output) => ctr32(cipher, counter, input, output), release),
    mac,
    limit: 2 ** 36 - 32,
    finish(aadLength, textLength) {
      mac.update(lengthsBlock(aadLength, textLength));
      const tag = mac.digest();
      xorInto(tag, mask);
      wipe(mask, counter);
      return tag;
    },
  };
}

export const gcm: Mode = (block) => ({
  ...schemeOver(block, 'gcm'),
  ivLength: 12,
  ivLengths: [1, 128],
  allowsTagLength: (length) => length === 4 || length === 8 || (length >= 12 && length <= 16),
  create(direction, key, iv, { tagLength }) {
    const cipher = block.create(key);
    return new EncryptThenMac(
      messageKeys(cipher, iv, () => cipher.destroy()),
      direction,
      tagLength,
    );
  },
});

/** GCM for many messages under one key: `gcmAead(aes(key))`. */
export function gcmAead(cipher: BlockCipher): Aead {
  return aeadOf(
    (nonce) => messageKeys(cipher, nonce),
    () => cipher.destroy(),
  );
}
