// POLYVAL (RFC 8452 §3), and GHASH through it (appendix A). Secret: the key, the sum and the data.
//
// A product is the sum of the key's multiples by each half-byte of a block. Row n of a table holds byte n of all 16
// multiples, so one permute looks that byte up for the whole block, with no address depending on it. Four blocks at a
// time meet the key's first four powers, and share the shifts and the reduction.
import { KEY, SCRATCH, STATE, WINDOW } from '../../cipher/layout';
import { xor3 } from './common';
import { highHalves, lookUpPair, lowHalves, permute } from './permute';

/** 16 rows for low halves, interleaved with 16 for high halves. */
const TABLE_SIZE = 512;
/** Eight blocks: a factor times x⁰ to x⁷. */
const SHIFTED = KEY + 16;

function timesX(element: v128): v128 {
  const tops = i64x2.shr_s(element, 63);
  const carries = v128.and(i64x2.shuffle(tops, tops, 1, 0), i64x2.splat(1));
  return xor3(i64x2.shl(element, 1), carries, v128.and(tops, i64x2(0, 0xc200000000000000)));
}

/** The multiples of one byte of a factor by 0 to 15, from its multiples by 1, 2, 4 and 8. */
// @inline
function row(at: i32): v128 {
  return v128.xor(
    v128.xor(
      v128.and(v128.load8_splat(at, SHIFTED), i16x8.splat(<i16>0xff00)),
      v128.and(v128.load8_splat(at, SHIFTED + 16), i32x4.splat(0xffff0000)),
    ),
    v128.xor(
      v128.and(v128.load8_splat(at, SHIFTED + 32), i64x2.splat(0xffffffff00000000)),
      v128.and(v128.load8_splat(at, SHIFTED + 48), i64x2(0, -1)),
    ),
  );
}

function writeTable(table: i32, factor: v128): void {
  for (let at = 0; at < 128; at += 16, factor = timesX(factor)) v128.store(at, factor, SHIFTED);
  for (let byte = 0; byte < 16; byte++, table += 32) {
    v128.store(table, row(byte));
    v128.store(table, row(byte + 64), 16);
  }
}

/** Divides by x⁶⁴, modulo x¹²⁸ + x¹²⁷ + x¹²⁶ + x¹²¹ + 1. */
// @inline
function fold(value: v128): v128 {
  const left = xor3(i64x2.shl(value, 63), i64x2.shl(value, 62), i64x2.shl(value, 57));
  const right = xor3(i64x2.shr_u(value, 1), i64x2.shr_u(value, 2), i64x2.shr_u(value, 7));
  return v128.xor(i64x2.shuffle(value, value, 1, 0), i64x2.shuffle(left, right, 0, 2));
}

// @inline
function shiftDown(low: v128, high: v128): v128 {
  return i8x16.shuffle(low, high, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
}

/** a·H⁴ + b·H³ + c·H² + d·H. A block of zeros needs no table. */
function multiply(a: v128, b: v128, c: v128, d: v128): v128 {
  const aLow = lowHalves(a),
    aHigh = highHalves(a);
  const bLow = lowHalves(b),
    bHigh = highHalves(b);
  const cLow = lowHalves(c),
    cHigh = highHalves(c);
  const dLow = lowHalves(d),
    dHigh = highHalves(d);
  const zeros = i64x2.splat(0);
  let low = zeros;
  let high = zeros;
  for (let at = 0; at < TABLE_SIZE; at += 32) {
    const later = v128.xor(lookUpPair(at + SCRATCH, dLow, dHigh), lookUpPair(at + (SCRATCH + TABLE_SIZE), cLow, cHigh));
    const sum = xor3(
      later,
      lookUpPair(at + (SCRATCH + 2 * TABLE_SIZE), bLow, bHigh),
      lookUpPair(at + (SCRATCH + 3 * TABLE_SIZE), aLow, aHigh),
    );
    high = v128.xor(high, sum);
    low = shiftDown(low, high);
    high = shiftDown(high, zeros);
  }
  return v128.xor(high, fold(fold(low)));
}

/** GHASH's blocks are POLYVAL's backwards. */
// @inline
function byteOrder(isGhash: bool): v128 {
  return v128.xor(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(isGhash ? 15 : 0));
}

/** Fills the first `length` bytes of the scratch space with the tables of the key's powers. */
export function tabulatePowers(length: i32, isGhash: bool): void {
  const zeros = i64x2.splat(0);
  let power = permute(v128.load(KEY), byteOrder(isGhash));
  if (isGhash) power = timesX(power);
  for (let at = 0; at < length; at += TABLE_SIZE) {
    if (at) power = multiply(zeros, zeros, zeros, power);
    writeTable(SCRATCH + at, power);
  }
}

/** The zeros after the data fill up a last partial block. */
export function polyval(length: i32, isGhash: bool): void {
  length = (length + 15) & -16;
  const order = byteOrder(isGhash);
  v128.store(WINDOW, v128.xor(v128.load(WINDOW), v128.load(STATE)));
  let sum = i64x2.splat(0);
  // The zeros before the window fill up the first group of four.
  for (let at = WINDOW - (-length & 63); at < WINDOW + length; at += 64) {
    const first = v128.xor(sum, permute(v128.load(at), order));
    sum = multiply(
      first,
      permute(v128.load(at, 16), order),
      permute(v128.load(at, 32), order),
      permute(v128.load(at, 48), order),
    );
  }
  v128.store(STATE, permute(sum, order));
}
