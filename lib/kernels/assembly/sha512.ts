// asc: --initialMemory 1 --memoryBase 40960
// SHA-512 (FIPS 180-4 §6.4.2). The vector unit extends the message while the integer unit runs the rounds.
import { CONSTANTS, SCHEDULE, STATE } from '../hash/layout';
import { chainLinks, wipe } from './hash/common';

// @inline
function mixE(e: u64, f: u64, g: u64, sum: u64): u64 {
  return sum + (g ^ (e & (f ^ g))) + (rotr(e, 14) ^ rotr(e, 18) ^ rotr(e, 41));
}

// @inline
function mixA(a: u64, b: u64, c: u64, sum: u64): u64 {
  return sum + (b ^ ((a ^ b) & (b ^ c))) + (rotr(a, 28) ^ rotr(a, 34) ^ rotr(a, 39));
}

/** σ0 or σ1: two rotations and a shift. */
// @inline
function sigma(x: v128, first: i32, second: i32, shift: i32): v128 {
  const right = v128.xor(v128.xor(i64x2.shr_u(x, first), i64x2.shr_u(x, second)), i64x2.shr_u(x, shift));
  return v128.xor(right, v128.xor(i64x2.shl(x, 64 - first), i64x2.shl(x, 64 - second)));
}

/** The next two words, from the pairs that lie 16, 14, 8, 6 and 2 words back. */
// @inline
function extend(back16: v128, back14: v128, back8: v128, back6: v128, back2: v128): v128 {
  const older = i64x2.add(back16, sigma(i64x2.shuffle(back16, back14, 1, 2), 1, 8, 7));
  return i64x2.add(i64x2.add(older, i64x2.shuffle(back8, back6, 1, 2)), sigma(back2, 19, 61, 6));
}

// @inline
function loadSwapped(at: usize): v128 {
  const words = v128.load(at);
  return i8x16.shuffle(words, words, 7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8);
}

/** The schedule is a ring of 32 words. */
// @inline
function schedule(at: usize, offset: usize, words: v128): void {
  v128.store((at & 255) + offset, i64x2.add(words, v128.load(at + offset, CONSTANTS)), SCHEDULE);
}

export function compress(from: usize, data: usize, blocks: u32): void {
  for (let at: usize = 0; at < 64; at += 16) v128.store(at, loadSwapped(from + at), STATE);
  for (; blocks; blocks--, data += 128) {
    let w0 = loadSwapped(data + 0);
    let w1 = loadSwapped(data + 16);
    let w2 = loadSwapped(data + 32);
    let w3 = loadSwapped(data + 48);
    let w4 = loadSwapped(data + 64);
    let w5 = loadSwapped(data + 80);
    let w6 = loadSwapped(data + 96);
    let w7 = loadSwapped(data + 112);
    schedule(0, 0, w0);
    schedule(0, 16, w1);
    schedule(0, 32, w2);
    schedule(0, 48, w3);
    schedule(0, 64, w4);
    schedule(0, 80, w5);
    schedule(0, 96, w6);
    schedule(0, 112, w7);
    let a = load<u64>(STATE + 0);
    let b = load<u64>(STATE + 8);
    let c = load<u64>(STATE + 16);
    let d = load<u64>(STATE + 24);
    let e = load<u64>(STATE + 32);
    let f = load<u64>(STATE + 40);
    let g = load<u64>(STATE + 48);
    let h = load<u64>(STATE + 56);
    for (let done: usize = 0; done < 640; done += 64) {
      if (done < 512) {
        const w8 = extend(w0, w1, w4, w5, w7);
        schedule(done + 128, 0, w8);
        const w9 = extend(w1, w2, w5, w6, w8);
        schedule(done + 128, 16, w9);
        const w10 = extend(w2, w3, w6, w7, w9);
        schedule(done + 128, 32, w10);
        const w11 = extend(w3, w4, w7, w8, w10);
        schedule(done + 128, 48, w11);
        w0 = w4;
        w1 = w5;
        w2 = w6;
        w3 = w7;
        w4 = w8;
        w5 = w9;
        w6 = w10;
        w7 = w11;
      }
      const row = done & 255;
      h = mixE(e, f, g, h + load<u64>(row, SCHEDULE + 0));
      d += h;
      h = mixA(a, b, c, h);
      g = mixE(d, e, f, g + load<u64>(row, SCHEDULE + 8));
      c += g;
      g = mixA(h, a, b, g);
      f = mixE(c, d, e, f + load<u64>(row, SCHEDULE + 16));
      b += f;
      f = mixA(g, h, a, f);
      e = mixE(b, c, d, e + load<u64>(row, SCHEDULE + 24));
      a += e;
      e = mixA(f, g, h, e);
      d = mixE(a, b, c, d + load<u64>(row, SCHEDULE + 32));
      h += d;
      d = mixA(e, f, g, d);
      c = mixE(h, a, b, c + load<u64>(row, SCHEDULE + 40));
      g += c;
      c = mixA(d, e, f, c);
      b = mixE(g, h, a, b + load<u64>(row, SCHEDULE + 48));
      f += b;
      b = mixA(c, d, e, b);
      a = mixE(f, g, h, a + load<u64>(row, SCHEDULE + 56));
      e += a;
      a = mixA(b, c, d, a);
    }
    store<u64>(STATE + 0, load<u64>(STATE + 0) + a);
    store<u64>(STATE + 8, load<u64>(STATE + 8) + b);
    store<u64>(STATE + 16, load<u64>(STATE + 16) + c);
    store<u64>(STATE + 24, load<u64>(STATE + 24) + d);
    store<u64>(STATE + 32, load<u64>(STATE + 32) + e);
    store<u64>(STATE + 40, load<u64>(STATE + 40) + f);
    store<u64>(STATE + 48, load<u64>(STATE + 48) + g);
    store<u64>(STATE + 56, load<u64>(STATE + 56) + h);
  }
  for (let at: usize = 0; at < 64; at += 16) v128.store(at, loadSwapped(STATE + at), STATE);
}

export function iterate(rounds: u32, size: usize): void {
  chainLinks(compress, rounds, size);
}

export { wipe };
