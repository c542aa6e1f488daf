// NIST SP 800-38A §6.5. The loops take whole blocks, and leave `counter` ready for the next call.
import { copy, wipe } from '../../bytes.js';
import type { BlockCipher } from '../block-cipher.js';
import type { Mode } from '../types.js';
import { inBatches, schemeOver, xor } from './blocks.js';
import { Keystream } from './keystream.js';

/** Adds one to the big-endian number in `counter[start..end)`. Every byte is touched, as GCM's counter may be secret. */
export function increment(counter: Uint8Array, start: number, end: number): void {
  for (let i = end - 1, carry = 1; i >= start; i--, carry >>= 8) counter[i] = carry += counter[i];
}

/** Counter mode with any way of counting: `step` moves `counter` on by one. */
export function ctrBy(
  step: (counter: Uint8Array) => void,
  cipher: BlockCipher,
  counter: Uint8Array,
  input: Uint8Array,
  output: Uint8Array,
): void {
  const size = counter.length;
  inBatches(input, output, (from, to) => {
    const stream = new Uint8Array(from.length);
    for (let at = 0; at < stream.length; at += size, step(counter)) {
      for (let i = 0; i < size; i++) stream[at + i] = counter[i];
    }
    cipher.encryptBlocks(stream, stream);
    xor(from, stream, to);
    wipe(stream);
  });
}

const incrementLastWord = (counter: Uint8Array): void => increment(counter, counter.length - 4, counter.length);

/** Only the last four bytes count, and wrap. */
export function ctr32(cipher: BlockCipher, counter: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  if (cipher.bulk) cipher.bulk.ctr32(counter, input, output);
  else ctrBy(incrementLastWord, cipher, counter, input, output);
}

/** The whole block counts. May leak: where its last four bytes wrap. */
function ctrWide(cipher: BlockCipher, counter: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  const size = counter.length;
  let lastWord = 0;
  for (let i = size - 4; i < size; i++) lastWord = lastWord * 256 + counter[i];
  const untilWrap = (2 ** 32 - lastWord) * size;
  if (input.length < untilWrap) return ctr32(cipher, counter, input, output);
  ctr32(cipher, counter, input.subarray(0, untilWrap), output.subarray(0, untilWrap));
  increment(counter, 0, size - 4);
  ctrWide(cipher, counter, input.subarray(untilWrap), output.subarray(untilWrap));
}

/** The keystream that starts at the block `first`. Its `final()` destroys `cipher`. */
export function ctrKeystream(cipher: BlockCipher, first: Uint8Array): Keystream {
  const counter = copy(first);
  return new Keystream(
    cipher.blockSize,
    (input, output) => ctrWide(cipher, counter, input, output),
    () => cipher.destroy(),
  );
}

export const ctr: Mode = (block) => ({
  ...schemeOver(block, 'ctr'),
  create: (_direction, key, iv) => ctrKeystream(block.create(key), iv),
});
