// What the modes share in handling blocks.
import { copy, wipe } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { BlockCipher } from '../block-cipher.js';
import type { BlockAlgorithm, BlockLoop, CipherScheme, Direction, ModeName } from '../types.js';

/** How many bytes a mode prepares for one call of its cipher: enough to hide the call's cost, few enough for the cache. */
export const BATCH = 16384;

/** The part of a scheme that follows from its block cipher. A mode overrides what differs. */
export function schemeOver(block: BlockAlgorithm, mode: ModeName): Omit<CipherScheme, 'create'> {
  const { keyLength, keyLengths, blockSize } = block;
  return { mode, block, keyLength, keyLengths, ivLength: blockSize, blockSize: 1 };
}

export function blockLoop(cipher: BlockCipher, direction: Direction): BlockLoop {
  return direction === 'encrypt'
    ? (input, output) => cipher.encryptBlocks(input, output)
    : (input, output) => cipher.decryptBlocks(input, output);
}

/** The encryption of whole blocks, in a fresh array. */
export function encrypted(cipher: BlockCipher, blocks: Uint8Array): Uint8Array {
  const output = new Uint8Array(blocks.length);
  cipher.encryptBlocks(blocks, output);
  return output;
}

/** Runs `loop` on pieces of at most `size` bytes, for loops that need scratch memory of their input's size. */
export function inBatches(input: Uint8Array, output: Uint8Array, loop: BlockLoop, size: number = BATCH): void {
  if (input.length <= size) return loop(input, output);
  for (let at = 0; at < input.length; at += size) loop(input.subarray(at, at + size), output.subarray(at, at + size));
}

/** `output = input ^ mask`, over the length of `input`. */
export function xor(input: Uint8Array, mask: Uint8Array, output: Uint8Array): void {
  let at = 0;
  if (input.length > 256 && !((input.byteOffset | mask.byteOffset | output.byteOffset) & 3)) {
    const count = input.length >>> 2;
    const [a, b, sum] = [input, mask, output].map((bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, count));
    for (let i = 0; i < count; i++) sum[i] = a[i] ^ b[i];
    at = 4 * count;
  }
  for (; at < input.length; at++) output[at] = input[at] ^ mask[at];
}

/** `loop` between two XORs with a mask of 16 bytes, which `nextMask` gives anew for each block (XTS and OCB). */
export function maskedLoop(loop: BlockLoop, nextMask: () => Uint8Array): BlockLoop {
  return (input, output) =>
    inBatches(input, output, (from, to) => {
      const masks = new Uint8Array(from.length);
      for (let at = 0; at < masks.length; at += 16) masks.set(nextMask(), at);
      xor(from, masks, to);
      loop(to, to);
      xor(to, masks, to);
      wipe(masks);
    });
}

/** `bytes`, filled with zeros up to a whole number of blocks. */
export function zeroPadded(bytes: Uint8Array, blockSize: number): Uint8Array {
  const padded = new Uint8Array(Math.ceil(bytes.length / blockSize) * blockSize);
  padded.set(bytes);
  return padded;
}

/** A block times x, big-endian, in the field of 2^128 or 2^64 elements (NIST SP 800-38B §5.3). Secret: the block. */
export function doubled(block: Uint8Array): Uint8Array {
  const result = copy(block);
  const last = block.length - 1;
  for (let i = 0; i < last; i++) result[i] = (block[i] << 1) | (block[i + 1] >> 7);
  result[last] = (block[last] << 1) ^ (-(block[0] >> 7) & (last === 15 ? 0x87 : 0x1b));
  return result;
}

/** Writes a count as `length` big-endian bytes. */
export function countBytes(count: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (; count && length; count = Math.floor(count / 256)) bytes[--length] = count;
  if (count) throw new Fault('invalid-data-length', 'The data is too long for this mode');
  return bytes;
}

/** Gathers a message that comes in pieces of any length into whole blocks. */
export class BlockBuffer {
  readonly #block: Uint8Array;
  #filled = 0;

  constructor(blockSize: number) {
    this.#block = new Uint8Array(blockSize);
  }

  /** Gives what `loop` makes of the blocks that are ready. With `holdLast`, a block is ready once a byte follows it. */
  push(data: Uint8Array, loop: BlockLoop, holdLast: boolean = false): Uint8Array {
    const size = this.#block.length;
    const total = this.#filled + data.length;
    const output = new Uint8Array(total - (total % size || (holdLast && total ? size : 0)));
    let used = 0;
    if (output.length) {
      used = output.length - this.#filled;
      const ready = used === data.length ? data : data.subarray(0, used);
      if (this.#filled) {
        // Joined in the output and turned in place, which spares a second call of the cipher.
        output.set(this.#block);
        output.set(ready, this.#filled);
      }
      loop(this.#filled ? output : ready, output);
      this.#filled = 0;
    }
    while (used < data.length) this.#block[this.#filled++] = data[used++];
    return output;
  }

  /** Hands over the bytes that are left, and wipes its own copy. */
  drain(): Uint8Array {
    const rest = this.#block.slice(0, this.#filled);
    wipe(this.#block);
    this.#filled = 0;
    return rest;
  }
}
