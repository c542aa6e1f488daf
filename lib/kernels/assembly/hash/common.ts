import { INNER, OUTER, STATE, SUM, WINDOW } from '../../hash/layout';

/** Zeroes the state, the scratch space and the first `used` bytes of the window. */
export function wipe(used: usize): void {
  const zero = i32x4.splat(0);
  for (let at: usize = 0; at < used + WINDOW; at += 64) {
    v128.store(at, zero);
    v128.store(at, zero, 16);
    v128.store(at, zero, 32);
    v128.store(at, zero, 48);
  }
}

export function swapBytes32(words: v128): v128 {
  return i8x16.shuffle(words, words, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
}

/** Hashes `blocks` blocks at `data`, from the chaining value at `from` to one at STATE. */
type Compress = (from: usize, data: usize, blocks: u32) => void;

/**
 * Adds `rounds` links to PBKDF2's sum (RFC 8018 §5.2). The window holds the last link, of `size` bytes, padded to a
 * block; a digest takes its place twice a round, and the padding stays.
 */
export function chainLinks(compress: Compress, rounds: u32, size: usize): void {
  for (let half: u32 = 0; half < 2 * rounds; half++) {
    const outer = half & 1;
    compress(outer ? OUTER : INNER, WINDOW, 1);
    let at: usize = 0;
    for (; at + 16 <= size; at += 16) v128.store(at, v128.load(at, STATE), WINDOW);
    for (; at < size; at += 4) store<u32>(at, load<u32>(at, STATE), WINDOW);
    if (!outer) continue;
    for (at = 0; at < size; at += 16) v128.store(at, v128.xor(v128.load(at, SUM), v128.load(at, STATE)), SUM);
  }
}
