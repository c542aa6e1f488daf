import { SCRATCH, STATE, WINDOW } from '../../cipher/layout';

function zero(at: i32, end: i32): void {
  const zeros = i32x4.splat(0);
  for (; at < end; at += 64) {
    v128.store(at, zeros);
    v128.store(at, zeros, 16);
    v128.store(at, zeros, 32);
    v128.store(at, zeros, 48);
  }
}

/** Zeroes the state, the key, and the start of the window and of the scratch space. */
export function wipe(windowUsed: i32, scratchUsed: i32): void {
  zero(STATE, WINDOW + windowUsed);
  zero(SCRATCH, SCRATCH + scratchUsed);
}

// @inline
export function xor3(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}
