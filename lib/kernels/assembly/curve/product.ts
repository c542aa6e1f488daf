// Products in the three fields. The weights of two factors may multiply to 13 at most: a column of nine terms then
// stays below 2^63. Products are tight. On P-256 they are Montgomery products, divided by 2^261.
import { CURVE25519, P256 } from '../../curve/layout';
import { HALF, LIMB_BITS, LIMB_MASK } from './limbs';
import { curve } from './state';

/** What a column keeps once its carry has moved on. */
// @inline
function digit(sum: i64): i64 {
  return sum & LIMB_MASK;
}

// @inline
function carry(sum: i64): i64 {
  return sum >> LIMB_BITS;
}

/** The limb of a sum that includes HALF. */
// @inline
function centred(sum: i64): i64 {
  return digit(sum) - HALF;
}

/** The lower half of a column with the upper half of the one before: small enough to scale, with no chain of carries. */
// @inline
function upperLimb(before: i64, column: i64): i64 {
  return <i64>(<u32>column) + ((before >> 32) << (32 - LIMB_BITS));
}

/** Reduces the columns of a product where 2^261 ≡ low + high · 2^29. */
// prettier-ignore
// @inline
function fold(
  out: usize, low: i64, high: i64,
  c0: i64, c1: i64, c2: i64, c3: i64, c4: i64, c5: i64, c6: i64, c7: i64, c8: i64,
  c9: i64, c10: i64, c11: i64, c12: i64, c13: i64, c14: i64, c15: i64, c16: i64,
): void {
  const h0 = upperLimb(0, c9);
  const h1 = upperLimb(c9, c10);
  const h2 = upperLimb(c10, c11);
  const h3 = upperLimb(c11, c12);
  const h4 = upperLimb(c12, c13);
  const h5 = upperLimb(c13, c14);
  const h6 = upperLimb(c14, c15);
  const h7 = upperLimb(c15, c16);
  const h8 = upperLimb(c16, 0);
  c0 += HALF + low * h0;
  c1 += HALF + low * h1 + high * h0 + carry(c0);
  c2 += HALF + low * h2 + high * h1 + carry(c1);
  c3 += HALF + low * h3 + high * h2 + carry(c2);
  c4 += HALF + low * h4 + high * h3 + carry(c3);
  c5 += HALF + low * h5 + high * h4 + carry(c4);
  c6 += HALF + low * h6 + high * h5 + carry(c5);
  c7 += HALF + low * h7 + high * h6 + carry(c6);
  c8 += HALF + low * h8 + high * h7 + carry(c7);
  const excess = carry(c8) + high * h8;
  c0 = digit(c0) + low * excess;
  c1 = digit(c1) + high * excess + carry(c0);
  i64.store32(out, centred(c0), 0);
  i64.store32(out, centred(c1), 4);
  i64.store32(out, centred(c2) + carry(c1), 8);
  i64.store32(out, centred(c3), 12);
  i64.store32(out, centred(c4), 16);
  i64.store32(out, centred(c5), 20);
  i64.store32(out, centred(c6), 24);
  i64.store32(out, centred(c7), 28);
  i64.store32(out, centred(c8), 32);
}

/**
 * Adds the multiple m of p = 2^256 − 2^224 + 2^192 + 2^96 − 1 that clears the low nine columns. As p ≡ −1, each limb
 * of m is its column's own. They are centred, which keeps results within ±0.71p.
 */
// prettier-ignore
// @inline
function montgomery(
  out: usize,
  c0: i64, c1: i64, c2: i64, c3: i64, c4: i64, c5: i64, c6: i64, c7: i64, c8: i64,
  c9: i64, c10: i64, c11: i64, c12: i64, c13: i64, c14: i64, c15: i64, c16: i64,
): void {
  c0 += HALF;
  const m0 = centred(c0);
  c1 += HALF + carry(c0);
  const m1 = centred(c1);
  c2 += HALF + carry(c1);
  const m2 = centred(c2);
  c3 += HALF + (m0 << 9) + carry(c2);
  const m3 = centred(c3);
  c4 += HALF + (m1 << 9) + carry(c3);
  const m4 = centred(c4);
  c5 += HALF + (m2 << 9) + carry(c4);
  const m5 = centred(c5);
  c6 += HALF + (m3 << 9) + (m0 << 18) + carry(c5);
  const m6 = centred(c6);
  c7 += HALF + (m4 << 9) + (m1 << 18) - (m0 << 21) + carry(c6);
  const m7 = centred(c7);
  c8 += HALF + (m5 << 9) + (m2 << 18) - (m1 << 21) + (m0 << 24) + carry(c7);
  const m8 = centred(c8);
  c9 += HALF + (m6 << 9) + (m3 << 18) - (m2 << 21) + (m1 << 24) + carry(c8);
  i64.store32(out, centred(c9), 0);
  c10 += HALF + (m7 << 9) + (m4 << 18) - (m3 << 21) + (m2 << 24) + carry(c9);
  i64.store32(out, centred(c10), 4);
  c11 += HALF + (m8 << 9) + (m5 << 18) - (m4 << 21) + (m3 << 24) + carry(c10);
  i64.store32(out, centred(c11), 8);
  c12 += HALF + (m6 << 18) - (m5 << 21) + (m4 << 24) + carry(c11);
  i64.store32(out, centred(c12), 12);
  c13 += HALF + (m7 << 18) - (m6 << 21) + (m5 << 24) + carry(c12);
  i64.store32(out, centred(c13), 16);
  c14 += HALF + (m8 << 18) - (m7 << 21) + (m6 << 24) + carry(c13);
  i64.store32(out, centred(c14), 20);
  c15 += HALF - (m8 << 21) + (m7 << 24) + carry(c14);
  i64.store32(out, centred(c15), 24);
  c16 += HALF + (m8 << 24) + carry(c15);
  i64.store32(out, centred(c16), 28);
  i64.store32(out, carry(c16), 32);
}

// prettier-ignore
// @inline
function reduceColumns(
  out: usize,
  c0: i64, c1: i64, c2: i64, c3: i64, c4: i64, c5: i64, c6: i64, c7: i64, c8: i64,
  c9: i64, c10: i64, c11: i64, c12: i64, c13: i64, c14: i64, c15: i64, c16: i64,
): void {
  if (curve == P256) montgomery(out, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16);
  else if (curve == CURVE25519) fold(out, 19 << 6, 0, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16);
  else fold(out, 977 << 5, 1 << 8, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16);
}

export function multiply(out: usize, a: usize, b: usize): void {
  // prettier-ignore
  const a0 = i64.load32_s(a, 0), a1 = i64.load32_s(a, 4), a2 = i64.load32_s(a, 8),
    a3 = i64.load32_s(a, 12), a4 = i64.load32_s(a, 16), a5 = i64.load32_s(a, 20),
    a6 = i64.load32_s(a, 24), a7 = i64.load32_s(a, 28), a8 = i64.load32_s(a, 32);
  // prettier-ignore
  const b0 = i64.load32_s(b, 0), b1 = i64.load32_s(b, 4), b2 = i64.load32_s(b, 8),
    b3 = i64.load32_s(b, 12), b4 = i64.load32_s(b, 16), b5 = i64.load32_s(b, 20),
    b6 = i64.load32_s(b, 24), b7 = i64.load32_s(b, 28), b8 = i64.load32_s(b, 32);
  reduceColumns(
    out,
    a0 * b0,
    a0 * b1 + a1 * b0,
    a0 * b2 + a1 * b1 + a2 * b0,
    a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0,
    a0 * b4 + a1 * b3 + a2 * b2 + a3 * b1 + a4 * b0,
    a0 * b5 + a1 * b4 + a2 * b3 + a3 * b2 + a4 * b1 + a5 * b0,
    a0 * b6 + a1 * b5 + a2 * b4 + a3 * b3 + a4 * b2 + a5 * b1 + a6 * b0,
    a0 * b7 + a1 * b6 + a2 * b5 + a3 * b4 + a4 * b3 + a5 * b2 + a6 * b1 + a7 * b0,
    a0 * b8 + a1 * b7 + a2 * b6 + a3 * b5 + a4 * b4 + a5 * b3 + a6 * b2 + a7 * b1 + a8 * b0,
    a1 * b8 + a2 * b7 + a3 * b6 + a4 * b5 + a5 * b4 + a6 * b3 + a7 * b2 + a8 * b1,
    a2 * b8 + a3 * b7 + a4 * b6 + a5 * b5 + a6 * b4 + a7 * b3 + a8 * b2,
    a3 * b8 + a4 * b7 + a5 * b6 + a6 * b5 + a7 * b4 + a8 * b3,
    a4 * b8 + a5 * b7 + a6 * b6 + a7 * b5 + a8 * b4,
    a5 * b8 + a6 * b7 + a7 * b6 + a8 * b5,
    a6 * b8 + a7 * b7 + a8 * b6,
    a7 * b8 + a8 * b7,
    a8 * b8,
  );
}

export function square(out: usize, a: usize): void {
  // prettier-ignore
  const a0 = i64.load32_s(a, 0), a1 = i64.load32_s(a, 4), a2 = i64.load32_s(a, 8),
    a3 = i64.load32_s(a, 12), a4 = i64.load32_s(a, 16), a5 = i64.load32_s(a, 20),
    a6 = i64.load32_s(a, 24), a7 = i64.load32_s(a, 28), a8 = i64.load32_s(a, 32);
  // prettier-ignore
  const twice0 = 2 * a0, twice1 = 2 * a1, twice2 = 2 * a2, twice3 = 2 * a3,
    twice4 = 2 * a4, twice5 = 2 * a5, twice6 = 2 * a6, twice7 = 2 * a7;
  reduceColumns(
    out,
    a0 * a0,
    twice0 * a1,
    twice0 * a2 + a1 * a1,
    twice0 * a3 + twice1 * a2,
    twice0 * a4 + twice1 * a3 + a2 * a2,
    twice0 * a5 + twice1 * a4 + twice2 * a3,
    twice0 * a6 + twice1 * a5 + twice2 * a4 + a3 * a3,
    twice0 * a7 + twice1 * a6 + twice2 * a5 + twice3 * a4,
    twice0 * a8 + twice1 * a7 + twice2 * a6 + twice3 * a5 + a4 * a4,
    twice1 * a8 + twice2 * a7 + twice3 * a6 + twice4 * a5,
    twice2 * a8 + twice3 * a7 + twice4 * a6 + a5 * a5,
    twice3 * a8 + twice4 * a7 + twice5 * a6,
    twice4 * a8 + twice5 * a7 + a6 * a6,
    twice5 * a8 + twice6 * a7,
    twice6 * a8 + a7 * a7,
    twice7 * a8,
    a8 * a8,
  );
}
