import { unsafe } from '@noble/ciphers/aes.js';
import { Fault } from '../fault.js';
import type { BlockCipher } from './block-cipher.js';

type BlockFunction = typeof unsafe.encrypt;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function eachBlock(transform: BlockFunction, schedule: Uint32Array, input: Uint8Array, output: Uint8Array): void {
  const [from, to] = [viewOf(input), viewOf(output)];
  const word = (at: number): number => from.getInt32(at, true);
  for (let at = 0; at < input.length; at += 16) {
    const { s0, s1, s2, s3 } = transform(schedule, word(at), word(at + 4), word(at + 8), word(at + 12));
    to.setInt32(at, s0, true);
    to.setInt32(at + 4, s1, true);
    to.setInt32(at + 8, s2, true);
    to.setInt32(at + 12, s3, true);
  }
}

/** noble's AES, which looks secret bytes up in tables. */
function portableAes(key: Uint8Array): BlockCipher {
  const [forward, backward] = [unsafe.expandKeyLE(key), unsafe.expandKeyDecLE(key)];
  return {
    blockSize: 16,
    encryptBlocks: (input, output) => eachBlock(unsafe.encrypt, forward, input, output),
    decryptBlocks: (input, output) => eachBlock(unsafe.decrypt, backward, input, output),
    destroy() {
      forward.fill(0);
      backward.fill(0);
    },
  };
}

/** AES (FIPS 197). The key is not kept. */
export function aes(key: Uint8Array): BlockCipher {
  if (key.length !== 16 && key.length !== 24 && key.length !== 32) {
    throw new Fault('invalid-key-length', 'An AES key has 16, 24 or 32 bytes');
  }
  return portableAes(key);
}
