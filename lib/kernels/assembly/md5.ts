// asc: --initialMemory 1 --memoryBase 40960
// MD5 (RFC 1321 §3.4). Each step waits for the one before, so whatever does not need `b` is added first.
import { CONSTANTS, STATE } from '../hash/layout';
import { chainLinks, wipe } from './hash/common';

/** Message word `index` modulo 16, plus the constant of step `step`; both are given in bytes. */
// @inline
function input(data: usize, index: usize, step: usize): u32 {
  return load<u32>(data + (index & 60)) + load<u32>(step, CONSTANTS);
}

// @inline
function stepF(sum: u32, b: u32, c: u32, d: u32, shift: u32): u32 {
  return b + rotl(sum + (d ^ (b & (c ^ d))), shift);
}

// @inline
function stepG(sum: u32, b: u32, c: u32, d: u32, shift: u32): u32 {
  return b + rotl(sum + (c & ~d) + (b & d), shift);
}

// @inline
function stepH(sum: u32, b: u32, c: u32, d: u32, shift: u32): u32 {
  return b + rotl(sum + (b ^ (c ^ d)), shift);
}

// @inline
function stepI(sum: u32, b: u32, c: u32, d: u32, shift: u32): u32 {
  return b + rotl(sum + (c ^ (b | ~d)), shift);
}

export function compress(from: usize, data: usize, blocks: u32): void {
  v128.store(STATE, v128.load(from));
  for (; blocks; blocks--, data += 64) {
    let a = load<u32>(STATE + 0);
    let b = load<u32>(STATE + 4);
    let c = load<u32>(STATE + 8);
    let d = load<u32>(STATE + 12);
    for (let at: usize = 0; at < 64; at += 16) {
      a = stepF(a + input(data, at + 0, at + 0), b, c, d, 7);
      d = stepF(d + input(data, at + 4, at + 4), a, b, c, 12);
      c = stepF(c + input(data, at + 8, at + 8), d, a, b, 17);
      b = stepF(b + input(data, at + 12, at + 12), c, d, a, 22);
    }
    for (let at: usize = 64; at < 128; at += 16) {
      a = stepG(a + input(data, 5 * at + 4, at + 0), b, c, d, 5);
      d = stepG(d + input(data, 5 * at + 24, at + 4), a, b, c, 9);
      c = stepG(c + input(data, 5 * at + 44, at + 8), d, a, b, 14);
      b = stepG(b + input(data, 5 * at + 64, at + 12), c, d, a, 20);
    }
    for (let at: usize = 128; at < 192; at += 16) {
      a = stepH(a + input(data, 3 * at + 20, at + 0), b, c, d, 4);
      d = stepH(d + input(data, 3 * at + 32, at + 4), a, b, c, 11);
      c = stepH(c + input(data, 3 * at + 44, at + 8), d, a, b, 16);
      b = stepH(b + input(data, 3 * at + 56, at + 12), c, d, a, 23);
    }
    for (let at: usize = 192; at < 256; at += 16) {
      a = stepI(a + input(data, 7 * at + 0, at + 0), b, c, d, 6);
      d = stepI(d + input(data, 7 * at + 28, at + 4), a, b, c, 10);
      c = stepI(c + input(data, 7 * at + 56, at + 8), d, a, b, 15);
      b = stepI(b + input(data, 7 * at + 84, at + 12), c, d, a, 21);
    }
    store<u32>(STATE + 0, load<u32>(STATE + 0) + a);
    store<u32>(STATE + 4, load<u32>(STATE + 4) + b);
    store<u32>(STATE + 8, load<u32>(STATE + 8) + c);
    store<u32>(STATE + 12, load<u32>(STATE + 12) + d);
  }
}

export function iterate(rounds: u32, size: usize): void {
  chainLinks(compress, rounds, size);
}

export { wipe };
