// asc: --initialMemory 1 --memoryBase 40960
// SHA-256 (FIPS 180-4 §6.2.2). The vector unit extends the message while the integer unit runs the rounds.
import { CONSTANTS, SCHEDULE, STATE } from '../hash/layout';
import { chainLinks, swapBytes32, wipe } from './hash/common';

// @inline
function mixE(e: u32, f: u32, g: u32, sum: u32): u32 {
  return sum + (g ^ (e & (f ^ g))) + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25));
}

// @inline
function mixA(a: u32, b: u32, c: u32, sum: u32): u32 {
  return sum + (b ^ ((a ^ b) & (b ^ c))) + (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22));
}

// @inline
function sigma0(x: v128): v128 {
  const right = v128.xor(v128.xor(i32x4.shr_u(x, 3), i32x4.shr_u(x, 7)), i32x4.shr_u(x, 18));
  return v128.xor(right, v128.xor(i32x4.shl(x, 25), i32x4.shl(x, 14)));
}

/** σ1 of two words, into lanes 0 and 2. Each fills both halves of a 64-bit lane, where a shift then rotates it. */
// @inline
function sigma1(doubled: v128): v128 {
  return v128.xor(v128.xor(i64x2.shr_u(doubled, 17), i64x2.shr_u(doubled, 19)), i32x4.shr_u(doubled, 10));
}

/** The next four words from the last sixteen. The upper two depend on the lower two. */
// @inline
function extend(w0: v128, w1: v128, w2: v128, w3: v128): v128 {
  const sum = i32x4.add(i32x4.add(w0, sigma0(i32x4.shuffle(w0, w1, 1, 2, 3, 4))), i32x4.shuffle(w2, w3, 1, 2, 3, 4));
  const lowSigma = sigma1(i32x4.shuffle(w3, w3, 2, 2, 3, 3));
  const low = i32x4.add(sum, i32x4.shuffle(lowSigma, lowSigma, 0, 2, 0, 2));
  const highSigma = sigma1(i32x4.shuffle(low, low, 0, 0, 1, 1));
  const high = i32x4.add(sum, i32x4.shuffle(highSigma, highSigma, 0, 2, 0, 2));
  return i32x4.shuffle(low, high, 0, 1, 6, 7);
}

// @inline
function schedule(at: usize, words: v128): void {
  v128.store(at, i32x4.add(words, v128.load(at, CONSTANTS)), SCHEDULE);
}

export function compress(from: usize, data: usize, blocks: u32): void {
  v128.store(STATE, swapBytes32(v128.load(from)));
  v128.store(STATE + 16, swapBytes32(v128.load(from, 16)));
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
    let f = load<u32>(STATE + 20);
    let g = load<u32>(STATE + 24);
    let h = load<u32>(STATE + 28);
    for (let row: usize = 0; row < 256; row += 32) {
      if (row < 192) {
        const w4 = extend(w0, w1, w2, w3);
        const w5 = extend(w1, w2, w3, w4);
        schedule(row + 64, w4);
        schedule(row + 80, w5);
        w0 = w2;
        w1 = w3;
        w2 = w4;
        w3 = w5;
      }
      h = mixE(e, f, g, h + load<u32>(row, SCHEDULE + 0));
      d += h;
      h = mixA(a, b, c, h);
      g = mixE(d, e, f, g + load<u32>(row, SCHEDULE + 4));
      c += g;
      g = mixA(h, a, b, g);
      f = mixE(c, d, e, f + load<u32>(row, SCHEDULE + 8));
      b += f;
      f = mixA(g, h, a, f);
      e = mixE(b, c, d, e + load<u32>(row, SCHEDULE + 12));
      a += e;
      e = mixA(f, g, h, e);
      d = mixE(a, b, c, d + load<u32>(row, SCHEDULE + 16));
      h += d;
      d = mixA(e, f, g, d);
      c = mixE(h, a, b, c + load<u32>(row, SCHEDULE + 20));
      g += c;
      c = mixA(d, e, f, c);
      b = mixE(g, h, a, b + load<u32>(row, SCHEDULE + 24));
      f += b;
      b = mixA(c, d, e, b);
      a = mixE(f, g, h, a + load<u32>(row, SCHEDULE + 28));
      e += a;
      a = mixA(b, c, d, a);
    }
    store<u32>(STATE + 0, load<u32>(STATE + 0) + a);
    store<u32>(STATE + 4, load<u32>(STATE + 4) + b);
    store<u32>(STATE + 8, load<u32>(STATE + 8) + c);
    store<u32>(STATE + 12, load<u32>(STATE + 12) + d);
    store<u32>(STATE + 16, load<u32>(STATE + 16) + e);
    store<u32>(STATE + 20, load<u32>(STATE + 20) + f);
    store<u32>(STATE + 24, load<u32>(STATE + 24) + g);
    store<u32>(STATE + 28, load<u32>(STATE + 28) + h);
  }
  v128.store(STATE, swapBytes32(v128.load(STATE)));
  v128.store(STATE + 16, swapBytes32(v128.load(STATE + 16)));
}

export function iterate(rounds: u32, size: usize): void {
  chainLinks(compress, rounds, size);
}

export { wipe };
