// ChaCha20 as a cipher of its own, and with Poly1305 (RFC 8439).
import { concat, copy, wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import { poly1305 } from '../mac/poly1305.js';
import { chacha20Xor } from './chacha20.js';
import { countBytes } from './modes/blocks.js';
import { aeadOf, EncryptThenMac, type MessageKeys } from './modes/encrypt-then-mac.js';
import { Keystream } from './modes/keystream.js';
import type { Aead, CipherSpec } from './types.js';

function keystream(key: Uint8Array, iv: Uint8Array): Keystream {
  const [ownKey, position] = [copy(key), copy(iv)];
  return new Keystream(
    64,
    (input, output) => chacha20Xor(ownKey, position, input, output),
    () => wipe(ownKey),
  );
}

/** §2.8: block 0 of the keystream keys the MAC, and the text starts at block 1. */
function messageKeys(key: Uint8Array, nonce: Uint8Array): MessageKeys {
  if (nonce.length !== 12) throw new Fault('invalid-iv-length', 'A ChaCha20-Poly1305 nonce has 12 bytes');
  const stream = keystream(key, concat(new Uint8Array(4), nonce));
  const firstBlock = stream.update(new Uint8Array(64));
  const macKey = firstBlock.slice(0, 32);
  const mac = poly1305(macKey);
  wipe(firstBlock, macKey);
  return {
    stream,
    mac,
    limit: 2 ** 38 - 64,
    finish(aadLength, textLength) {
      mac.update(concat(countBytes(aadLength, 8).reverse(), countBytes(textLength, 8).reverse()));
      return mac.digest();
    },
  };
}

/** Its iv is the block counter, little-endian, and then the nonce. */
export const CHACHA20: CipherSpec = {
  name: 'chacha20',
  aliases: [],
  nid: 1019,
  mode: 'stream',
  keyLength: 32,
  ivLength: 16,
  blockSize: 1,
  create: (_direction, key, iv) => keystream(key, iv),
};

export const CHACHA20_POLY1305: CipherSpec = {
  name: 'chacha20-poly1305',
  aliases: [],
  nid: 1018,
  mode: 'stream',
  keyLength: 32,
  ivLength: 12,
  blockSize: 1,
  allowsTagLength: (length) => length >= 1 && length <= 16,
  create: (direction, key, iv, { tagLength }) => new EncryptThenMac(messageKeys(key, iv), direction, tagLength),
};

/** ChaCha20-Poly1305 for many messages under one key. */
export function chacha20Poly1305Aead(key: Uint8Array): Aead {
  if (key.length !== 32) throw new Fault('invalid-key-length', 'A ChaCha20 key has 32 bytes');
  const ownKey = copy(key);
  return aeadOf(
    (nonce) => messageKeys(ownKey, nonce),
    () => wipe(ownKey),
  );
}
