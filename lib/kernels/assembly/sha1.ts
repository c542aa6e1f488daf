// asc: --initialMemory 1 --memoryBase 40960
// SHA-1 (FIPS 180-4 §6.1.2). The vector unit extends the message while the integer unit runs the rounds.
import { CONSTANTS, SCHEDULE, STATE } from '../hash/layout';
import { chainLinks, swapBytes32, wipe } from './hash/common';

// @inline
function choose(b: u32, c: u32, d: u32): u32 {
  return d ^ (b & (c ^ d));
}

// @inline
function parity(b: u32, c: u32, d: u32): u32 {
  return b ^ (c ^ d);
}

// @inline
function majority(b: u32, c: u32, d: u32): u32 {
  return (c & d) | (b & (c | d));
}

/** The next four words from the last sixteen. The fourth depends on the first, which is added in afterwards. */
// @inline
function extend(w0: v128, w1: v128, w2: v128, w3: v128): v128 {
  const zero = i32x4.splat(0);
  const older = v128.xor(v128.xor(w0, w2), i32x4.shuffle(w0, w1, 2, 3, 4, 5));
  const sum = v128.xor(older, i32x4.shuffle(w3, zero, 1, 2, 3, 4));
  const first = i32x4.shuffle(zero, sum, 1, 2, 3, 4);
  const rotated = v128.or(i32x4.shl(sum, 1), i32x4.shr_u(sum, 31));
  return v128.xor(rotated, v128.or(i32x4.shl(first, 2), i32x4.shr_u(first, 30)));
}

// @inline
function schedule(at: usize, words: v128): void {
  v128.store(at, i32x4.add(words, v128.load(at, CONSTANTS)), SCHEDULE);
}

function swapState(from: usize): void {
  v128.store(STATE, swapBytes32(v128.load(from)));
  store<u32>(STATE + 16, bswap(load<u32>(from, 16)));
}

export function compress(from: usize, data: usize, blocks: u32): void {
  swapState(from);
  for (; blocks; blocks--, data += 64) {
    let w0 = swapBytes32(v128.load(data, 0));
    let w1 = swapBytes32(v128.load(data, 16));
    let w2 = swapBytes32(v128.load(data, 32));
    let w3 = swapBytes32(v128.load(data, 48));
    schedule(0, w0);
    schedule(16, w1);
    schedule(32, w2);
    schedule(48, w3);
    let a = load<u32>(STATE + 0);
    let b = load<u32>(STATE + 4);
    let c = load<u32>(STATE + 8);
    let d = load<u32>(STATE + 12);
    let e = load<u32>(STATE + 16);
    let next: usize = 64;
    for (let row: usize = 0; row < 80; row += 20, next += 16) {
      const w4 = extend(w0, w1, w2, w3);
      schedule(next, w4);
      w0 = w1;
      w1 = w2;
      w2 = w3;
      w3 = w4;
      e = e + load<u32>(row, SCHEDULE + 0) + choose(b, c, d) + rotl(a, 5);
      b = rotl(b, 30);
      d = d + load<u32>(row, SCHEDULE + 4) + choose(a, b, c) + rotl(e, 5);
      a = rotl(a, 30);
      c = c + load<u32>(row, SCHEDULE + 8) + choose(e, a, b) + rotl(d, 5);
      e = rotl(e, 30);
      b = b + load<u32>(row, SCHEDULE + 12) + choose(d, e, a) + rotl(c, 5);
      d = rotl(d, 30);
      a = a + load<u32>(row, SCHEDULE + 16) + choose(c, d, e) + rotl(b, 5);
      c = rotl(c, 30);
    }
    for (let row: usize = 80; row < 160; row += 20, next += 16) {
      const w4 = extend(w0, w1, w2, w3);
      schedule(next, w4);
      w0 = w1;
      w1 = w2;
      w2 = w3;
      w3 = w4;
      e = e + load<u32>(row, SCHEDULE + 0) + parity(b, c, d) + rotl(a, 5);
      b = rotl(b, 30);
      d = d + load<u32>(row, SCHEDULE + 4) + parity(a, b, c) + rotl(e, 5);
      a = rotl(a, 30);
      c = c + load<u32>(row, SCHEDULE + 8) + parity(e, a, b) + rotl(d, 5);
      e = rotl(e, 30);
      b = b + load<u32>(row, SCHEDULE + 12) + parity(d, e, a) + rotl(c, 5);
      d = rotl(d, 30);
      a = a + load<u32>(row, SCHEDULE + 16) + parity(c, d, e) + rotl(b, 5);
      c = rotl(c, 30);
    }
    for (let row: usize = 160; row < 240; row += 20, next += 16) {
      const w4 = extend(w0, w1, w2, w3);
      schedule(next, w4);
      w0 = w1;
      w1 = w2;
      w2 = w3;
      w3 = w4;
      e = e + load<u32>(row, SCHEDULE + 0) + majority(b, c, d) + rotl(a, 5);
      b = rotl(b, 30);
      d = d + load<u32>(row, SCHEDULE + 4) + majority(a, b, c) + rotl(e, 5);
      a = rotl(a, 30);
      c = c + load<u32>(row, SCHEDULE + 8) + majority(e, a, b) + rotl(d, 5);
      e = rotl(e, 30);
      b = b + load<u32>(row, SCHEDULE + 12) + majority(d, e, a) + rotl(c, 5);
      d = rotl(d, 30);
      a = a + load<u32>(row, SCHEDULE + 16) + majority(c, d, e) + rotl(b, 5);
      c = rotl(c, 30);
    }
    for (let row: usize = 240; row < 320; row += 20, next += 16) {
      const w4 = extend(w0, w1, w2, w3);
      schedule(next, w4);
      w0 = w1;
      w1 = w2;
      w2 = w3;
      w3 = w4;
      e = e + load<u32>(row, SCHEDULE + 0) + parity(b, c, d) + rotl(a, 5);
      b = rotl(b, 30);
      d = d + load<u32>(row, SCHEDULE + 4) + parity(a, b, c) + rotl(e, 5);
      a = rotl(a, 30);
      c = c + load<u32>(row, SCHEDULE + 8) + parity(e, a, b) + rotl(d, 5);
      e = rotl(e, 30);
      b = b + load<u32>(row, SCHEDULE + 12) + parity(d, e, a) + rotl(c, 5);
      d = rotl(d, 30);
      a = a + load<u32>(row, SCHEDULE + 16) + parity(c, d, e) + rotl(b, 5);
      c = rotl(c, 30);
    }
    store<u32>(STATE + 0, load<u32>(STATE + 0) + a);
    store<u32>(STATE + 4, load<u32>(STATE + 4) + b);
    store<u32>(STATE + 8, load<u32>(STATE + 8) + c);
    store<u32>(STATE + 12, load<u32>(STATE + 12) + d);
    store<u32>(STATE + 16, load<u32>(STATE + 16) + e);
  }
  swapState(STATE);
}

export function iterate(rounds: u32, size: usize): void {
  chainLinks(compress, rounds, size);
}

export { wipe };
