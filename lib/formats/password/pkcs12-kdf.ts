// The key derivation of PKCS#12 (RFC 7292 appendix B). Secret: the password and all that comes of it.
import { concat, toLatin1, wipe } from '../../primitives/bytes.js';
import { digest } from '../../primitives/hash/digest.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { toHex } from '../../primitives/radix.js';

/** The ID byte of §B.3. */
export const PKCS12_KEY = 1;
export const PKCS12_IV = 2;
export const PKCS12_MAC = 3;

/** A password as a BMPString with its terminator (§B.1). As in OpenSSL, bytes that are not UTF-8 count as Latin-1. */
export function bmpPassword(password: Uint8Array): Uint8Array {
  let text: string;
  try {
    text = decodeURIComponent(toHex(password).replace(/../g, '%$&'));
  } catch {
    text = toLatin1(password);
  }
  return new Uint8Array(2 * text.length + 2).map((_, i) => text.charCodeAt(i >> 1) >> (i & 1 ? 0 : 8));
}

/** The hash of the parts, hashed again until it has been through `rounds` rounds. */
export function iteratedDigest(hash: HashSpec, rounds: number, ...parts: Uint8Array[]): Uint8Array {
  let value = digest(hash, ...parts);
  while (--rounds > 0) {
    const next = digest(hash, value);
    wipe(value);
    value = next;
  }
  return value;
}

/** §B.2. `password` comes from `bmpPassword`, or is empty for a file that has none. */
export function pkcs12Kdf(
  hash: HashSpec,
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
  purpose: number,
  length: number,
): Uint8Array {
  const { size, blockSize } = hash;
  const [saltBlocks, passwordBlocks] = [salt, password].map((bytes) =>
    new Uint8Array(Math.ceil(bytes.length / blockSize) * blockSize).map((_, i) => bytes[i % bytes.length]),
  );
  const input = concat(saltBlocks, passwordBlocks);
  const output = new Uint8Array(length);
  for (let at = 0; at < length; at += size) {
    const block = iteratedDigest(hash, rounds, new Uint8Array(blockSize).fill(purpose), input);
    output.set(block.subarray(0, length - at), at);
    // Step 6C: to each block of the input, as a big-endian number, add the repeated hash and one.
    for (let start = 0; start < input.length; start += blockSize) {
      for (let i = blockSize - 1, carry = 1; i >= 0; i--, carry >>= 8) {
        input[start + i] = carry += input[start + i] + block[i % size];
      }
    }
    wipe(block);
  }
  wipe(input, passwordBlocks);
  return output;
}
