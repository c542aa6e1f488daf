// Products in the three fields. The weights of two factors may multiply to 13 at most: a column of nine terms then
// stays below 2^63. Products are tight. On P-256 they are Montgomery products, divided by 2^261.
import { CURVE25519, P256 } from '../../curve/layout';
import { HALF, limb, LIMB_BITS, LIMB_MASK, setLimb, settle } from './limbs';
import { curve } from './state';

/** What a high column keeps once its upper half has moved to the next one. */
// @inline
function digit(sum: i64): i64 {
  return sum & LIMB_MASK;
}

/** Reduces the columns of a product where 2^261 ≡ low + high · 2^29. */
// @inline
function fold(
  out: usize,
  low: i64,
  high: i64,
  c0: i64,
  c1: i64,
  c2: i64,
  c3: i64,
  c4: i64,
  c5: i64,
  c6: i64,
  c7: i64,
  c8: i64,
  c9: i64,
  c10: i64,
  c11: i64,
  c12: i64,
  c13: i64,
  c14: i64,
  c15: i64,
  c16: i64,
): void {
  c8 += HALF;
  c9 += c8 >> LIMB_BITS;
  c10 += c9 >> LIMB_BITS;
  c11 += c10 >> LIMB_BITS;
  c12 += c11 >> LIMB_BITS;
  c13 += c12 >> LIMB_BITS;
  c14 += c13 >> LIMB_BITS;
  c15 += c14 >> LIMB_BITS;
  c16 += c15 >> LIMB_BITS;
  const c17 = c16 >> LIMB_BITS;
  const sum0 = HALF + c0 + low * digit(c9);
  const sum1 = HALF + c1 + low * digit(c10) + high * digit(c9) + (sum0 >> LIMB_BITS);
  let carry = sum1 >> LIMB_BITS;
  carry = settle(out, 2, HALF + c2 + low * digit(c11) + high * digit(c10) + carry);
  carry = settle(out, 3, HALF + c3 + low * digit(c12) + high * digit(c11) + carry);
  carry = settle(out, 4, HALF + c4 + low * digit(c13) + high * digit(c12) + carry);
  carry = settle(out, 5, HALF + c5 + low * digit(c14) + high * digit(c13) + carry);
  carry = settle(out, 6, HALF + c6 + low * digit(c15) + high * digit(c14) + carry);
  carry = settle(out, 7, HALF + c7 + low * digit(c16) + high * digit(c15) + carry);
  const excess = settle(out, 8, digit(c8) + low * c17 + high * digit(c16) + carry) + high * c17;
  carry = settle(out, 0, digit(sum0) + low * excess);
  carry = settle(out, 1, digit(sum1) + high * excess + carry);
  setLimb(out, 2, limb(out, 2) + carry);
}

/** The centred limb of a sum. */
// @inline
function centred(sum: i64): i64 {
  return (sum << (64 - LIMB_BITS)) >> (64 - LIMB_BITS);
}

/**
 * Adds the multiple m of p = 2^256 − 2^224 + 2^192 + 2^96 − 1 that clears the low nine columns. As p ≡ −1, each limb
 * of m is its column's own. They are centred, which keeps results within ±0.71p.
 */
// @inline
function montgomery(
  out: usize,
  c0: i64,
  c1: i64,
  c2: i64,
  c3: i64,
  c4: i64,
  c5: i64,
  c6: i64,
  c7: i64,
  c8: i64,
  c9: i64,
  c10: i64,
  c11: i64,
  c12: i64,
  c13: i64,
  c14: i64,
  c15: i64,
  c16: i64,
): void {
  const m0 = centred(c0);
  c1 += (c0 + HALF) >> LIMB_BITS;
  const m1 = centred(c1);
  c2 += (c1 + HALF) >> LIMB_BITS;
  const m2 = centred(c2);
  c3 += ((c2 + HALF) >> LIMB_BITS) + (m0 << 9);
  const m3 = centred(c3);
  c4 += ((c3 + HALF) >> LIMB_BITS) + (m1 << 9);
  const m4 = centred(c4);
  c5 += ((c4 + HALF) >> LIMB_BITS) + (m2 << 9);
  const m5 = centred(c5);
  c6 += ((c5 + HALF) >> LIMB_BITS) + (m3 << 9) + (m0 << 18);
  const m6 = centred(c6);
  c7 += ((c6 + HALF) >> LIMB_BITS) + (m4 << 9) + (m1 << 18) - (m0 << 21);
  const m7 = centred(c7);
  c8 += ((c7 + HALF) >> LIMB_BITS) + (m5 << 9) + (m2 << 18) - (m1 << 21) + (m0 << 24);
  const m8 = centred(c8);
  let carry = (c8 + HALF) >> LIMB_BITS;
  carry = settle(out, 0, HALF + c9 + (m6 << 9) + (m3 << 18) - (m2 << 21) + (m1 << 24) + carry);
  carry = settle(out, 1, HALF + c10 + (m7 << 9) + (m4 << 18) - (m3 << 21) + (m2 << 24) + carry);
  carry = settle(out, 2, HALF + c11 + (m8 << 9) + (m5 << 18) - (m4 << 21) + (m3 << 24) + carry);
  carry = settle(out, 3, HALF + c12 + (m6 << 18) - (m5 << 21) + (m4 << 24) + carry);
  carry = settle(out, 4, HALF + c13 + (m7 << 18) - (m6 << 21) + (m5 << 24) + carry);
  carry = settle(out, 5, HALF + c14 + (m8 << 18) - (m7 << 21) + (m6 << 24) + carry);
  carry = settle(out, 6, HALF + c15 - (m8 << 21) + (m7 << 24) + carry);
  carry = settle(out, 7, HALF + c16 + (m8 << 24) + carry);
  setLimb(out, 8, carry);
}

// @inline
function reduceColumns(
  out: usize,
  c0: i64,
  c1: i64,
  c2: i64,
  c3: i64,
  c4: i64,
  c5: i64,
  c6: i64,
  c7: i64,
  c8: i64,
  c9: i64,
  c10: i64,
  c11: i64,
  c12: i64,
  c13: i64,
  c14: i64,
  c15: i64,
  c16: i64,
): void {
  if (curve == P256) montgomery(out, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16);
  else if (curve == CURVE25519)
    fold(out, 19 << 6, 0, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16);
  else fold(out, 977 << 5, 1 << 8, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16);
}

export function multiply(out: usize, a: usize, b: usize): void {
  const a0 = limb(a, 0),
    a1 = limb(a, 1),
    a2 = limb(a, 2),
    a3 = limb(a, 3),
    a4 = limb(a, 4),
    a5 = limb(a, 5),
    a6 = limb(a, 6),
    a7 = limb(a, 7),
    a8 = limb(a, 8);
  const b0 = limb(b, 0),
    b1 = limb(b, 1),
    b2 = limb(b, 2),
    b3 = limb(b, 3),
    b4 = limb(b, 4),
    b5 = limb(b, 5),
    b6 = limb(b, 6),
    b7 = limb(b, 7),
    b8 = limb(b, 8);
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
  const a0 = limb(a, 0),
    a1 = limb(a, 1),
    a2 = limb(a, 2),
    a3 = limb(a, 3),
    a4 = limb(a, 4),
    a5 = limb(a, 5),
    a6 = limb(a, 6),
    a7 = limb(a, 7),
    a8 = limb(a, 8);
  const twice0 = 2 * a0,
    twice1 = 2 * a1,
    twice2 = 2 * a2,
    twice3 = 2 * a3,
    twice4 = 2 * a4,
    twice5 = 2 * a5,
    twice6 = 2 * a6,
    twice7 = 2 * a7;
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
