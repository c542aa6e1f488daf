// Hedged nonces for signatures: a hash of the key, of what is signed and of randomness. If the randomness is weak or
// comes again, as after a snapshot is restored, the worst outcome is the same signature for the same message.
import { concat, wipe } from './bytes.js';
import { digest } from './hash/digest.js';
import { SHA512 } from './hash/sha2.js';
import { bigIntToBytes, byteLength, bytesToBigInt } from './number/bigint.js';
import { randomBytes } from './random.js';

/** Joins blocks until there are `length` bytes or more. */
export function drawBlocks(length: number, next: () => Uint8Array): Uint8Array {
  const block = next();
  if (block.length >= length) return block;
  const rest = drawBlocks(length - block.length, next);
  const joined = concat(block, rest);
  wipe(block, rest);
  return joined;
}

/** A call to the random source can take a third as long as a signature, so one draw serves 256 values of a counter. */
let noise: Uint8Array;
let counter = 0;

/** `length` bytes or more. `group` tells groups apart, since one nonce in two of them would reveal a key that they share. */
export function hedgedBytes(length: number, secret: Uint8Array, group: Uint8Array, hashed: Uint8Array): Uint8Array {
  return drawBlocks(length, () => {
    if (counter === 0) noise = randomBytes(32);
    counter = (counter + 1) % 256;
    return digest(SHA512, secret, noise, group, hashed, Uint8Array.of(counter));
  });
}

/** In [1, order), with a bias below 2^-128. */
export function hedgedNumber(order: bigint, secret: bigint, group: Uint8Array, hashed: Uint8Array): bigint {
  const size = byteLength(order);
  const key = bigIntToBytes(secret % order, size);
  const wide = hedgedBytes(size + 16, key, group, hashed);
  const nonce = 1n + (bytesToBigInt(wide) % (order - 1n));
  wipe(key, wide);
  return nonce;
}
