// Multiples of points on any of the curves, by signed windows. With `secret` set, the same instructions run and the
// same addresses are read for every scalar; without it, as in verifying, table entries are read directly.
import { CURVE25519, SECP256K1 } from '../../curve/layout';
import { addEdwards, doubleEdwards, edwardsEntry } from './edwards';
import { BETA, splitScalar } from './endomorphism';
import { invertElement } from './field';
import { copy, limb, SIZE, subtract, swapIf, ZERO } from './limbs';
import { multiply } from './product';
import { curve, ONE, POINT_SIZE, TABLES, Y } from './state';
import { addWeierstrass, doubleWeierstrass, weierstrassEntry } from './weierstrass';

/** A fixed point has a row of affine entries for each window, so that its multiples need no doubling. */
const FIXED_WIDTH = 6;
const FIXED_ROWS: usize = 43;
const FIXED_ENTRIES: usize = 1 << (FIXED_WIDTH - 1);
const FIXED_TABLE_SIZE: usize = FIXED_ROWS * FIXED_ENTRIES * 112;
/** Any other point gets a single row. */
const WIDTH = 5;
const WINDOWS = 52;

/** The result of each multiplication. */
export const sum = memory.data(<i32>POINT_SIZE, 16);
const next = memory.data(<i32>POINT_SIZE, 16);
const entry = memory.data(<i32>POINT_SIZE, 16);
const mappedScalar = memory.data(<i32>SIZE);
const negated = memory.data(<i32>SIZE);
/** Multiples of public points only, so they need no wiping. */
const row: usize = TABLES;
const prefixProducts: usize = row + FIXED_ENTRIES * POINT_SIZE;

// @inline
function isEdwards(): bool {
  return curve == CURVE25519;
}

/** Bytes from one entry to the next: whole vectors that hold its two, three or four coordinates. */
function stride(affine: bool): usize {
  return 112 + 32 * (<usize>isEdwards() - <usize>affine);
}

function fixedTable(index: i32): usize {
  return prefixProducts + FIXED_ENTRIES * SIZE + <usize>index * FIXED_TABLE_SIZE;
}

function addEntry(out: usize, p: usize, addend: usize, affine: bool): void {
  if (isEdwards()) addEdwards(out, p, addend, affine);
  else addWeierstrass(out, p, addend, affine);
}

function double(p: usize, times: i32): void {
  if (isEdwards()) doubleEdwards(p, times);
  else doubleWeierstrass(p, times);
}

export function clearSum(): void {
  memory.fill(sum, 0, POINT_SIZE);
  copy(sum + Y, ONE);
  if (isEdwards()) copy(sum + 2 * SIZE, ONE);
}

function toEntry(out: usize, p: usize): void {
  if (isEdwards()) edwardsEntry(out, p);
  else weierstrassEntry(out, p);
}

/** Fills the row with p, p + step, p + 2·step …, and leaves the last of them in p. With `row` as the step, that is p. */
function fillRow(p: usize, count: usize, step: usize): void {
  for (let i: usize = 0; i < count; i++) {
    if (i) addEntry(p, p, step, false);
    toEntry(row + i * stride(false), p);
  }
}

/** Divides each entry of the row by its last coordinate, with one inversion for all (Montgomery's trick). */
function storeAffine(out: usize): void {
  const last: usize = isEdwards() ? 3 * SIZE : 2 * SIZE;
  copy(next, ONE);
  for (let i: usize = 0; i < FIXED_ENTRIES; i++) {
    copy(prefixProducts + i * SIZE, next);
    multiply(next, next, row + i * stride(false) + last);
  }
  invertElement(next, next);
  for (let i = FIXED_ENTRIES; i--;) {
    const source = row + i * stride(false);
    multiply(entry, next, prefixProducts + i * SIZE);
    multiply(next, next, source + last);
    for (let at: usize = 0; at < last; at += SIZE) multiply(out + i * stride(true) + at, source + at, entry);
  }
}

/** Uses up p. */
export function buildFixedTable(index: i32, p: usize): void {
  for (let i: usize = 0; i < FIXED_ROWS; i++) {
    fillRow(p, FIXED_ENTRIES, row);
    storeAffine(fixedTable(index) + i * FIXED_ENTRIES * stride(true));
    double(p, 1);
  }
}

/** Booth's recoding of a scalar in two's complement: a digit within ±2^(width − 1), from bit start − 1 up. */
function digitOf(scalar: usize, start: u32, width: i32): i32 {
  const index = start / 29;
  const below = index ? limb(scalar, index - 1) >> 28 : 0;
  const above = index < 8 ? limb(scalar, index + 1) : 0;
  const bits = <i32>((below | (limb(scalar, index) << 1) | (above << 30)) >> (start % 29));
  return (((bits << (31 - width)) >> (31 - width)) + 1) >> 1;
}

// @inline
function gather(bits: v128, mask: v128, source: usize, vector: usize): v128 {
  return v128.or(bits, v128.and(mask, v128.load(source + 16 * vector)));
}

/** Reads every entry, and keeps the one at `position`, counted from 1. */
function scan(entries: usize, count: usize, step: usize, position: i32): void {
  // prettier-ignore
  let v0 = i32x4.splat(0), v1 = v0, v2 = v0, v3 = v0, v4 = v0, v5 = v0, v6 = v0, v7 = v0, v8 = v0;
  const one = i32x4.splat(1);
  let countdown = i32x4.splat(position);
  for (const end = entries + count * step; entries < end; entries += step) {
    const mask = i32x4.eq(countdown, one);
    countdown = i32x4.sub(countdown, one);
    v0 = gather(v0, mask, entries, 0);
    v1 = gather(v1, mask, entries, 1);
    v2 = gather(v2, mask, entries, 2);
    v3 = gather(v3, mask, entries, 3);
    v4 = gather(v4, mask, entries, 4);
    if (step == 80) continue;
    v5 = gather(v5, mask, entries, 5);
    v6 = gather(v6, mask, entries, 6);
    if (step == 112) continue;
    v7 = gather(v7, mask, entries, 7);
    v8 = gather(v8, mask, entries, 8);
  }
  v128.store(entry, v0, 0);
  v128.store(entry, v1, 16);
  v128.store(entry, v2, 32);
  v128.store(entry, v3, 48);
  v128.store(entry, v4, 64);
  v128.store(entry, v5, 80);
  v128.store(entry, v6, 96);
  v128.store(entry, v7, 112);
  v128.store(entry, v8, 128);
}

function negateEntryIf(mask: i32): void {
  const odd = isEdwards() ? entry + 2 * SIZE : entry + Y;
  subtract(negated, ZERO, odd);
  swapIf(mask, odd, negated);
  if (isEdwards()) swapIf(mask, entry, entry + SIZE);
}

/** Adds `digit` times the point whose multiples the entries are; with `mapped`, times its image under the endomorphism. */
function addDigit(digit: i32, entries: usize, affine: bool, secret: bool, mapped: bool): void {
  const negative = digit >> 31;
  const position = (digit ^ negative) - negative;
  if (secret) scan(entries, affine ? FIXED_ENTRIES : 1 << (WIDTH - 1), stride(affine), position);
  else if (position) takeIf(-1, entry, entries + <usize>(position - 1) * stride(affine));
  else return;

  if (mapped) multiply(entry, entry, BETA);
  if (secret || negative) negateEntryIf(negative);
  addEntry(secret ? next : sum, sum, entry, affine);
  // A digit of zero has no entry, so what was computed for it is dropped.
  if (secret) takeIf(-position >> 31, sum, next);
}

/** Copies a point where the mask is all ones. */
function takeIf(mask: i32, out: usize, p: usize): void {
  for (let at: usize = 0; at < POINT_SIZE; at += 16) {
    v128.store(out + at, v128.bitselect(v128.load(p + at), v128.load(out + at), i32x4.splat(mask)));
  }
}

/** Adds a multiple of the point of a fixed table to the sum. */
export function addFixedMultiple(index: i32, scalar: usize, secret: bool): void {
  for (let i: usize = 0; i < FIXED_ROWS; i++) {
    addDigit(
      digitOf(scalar, <u32>i * FIXED_WIDTH, FIXED_WIDTH),
      fixedTable(index) + i * FIXED_ENTRIES * stride(true),
      true,
      secret,
      false,
    );
  }
}

/** Sets the sum to a multiple of a public point. Uses up both. */
export function multiplyPoint(p: usize, scalar: usize, secret: bool): void {
  const split = curve == SECP256K1;
  if (split) splitScalar(scalar, mappedScalar);
  fillRow(p, 1 << (WIDTH - 1), row);
  clearSum();
  for (let i = (split ? WINDOWS / 2 : WINDOWS) - 1; ; i--) {
    addDigit(digitOf(scalar, i * WIDTH, WIDTH), row, false, secret, false);
    if (split) addDigit(digitOf(mappedScalar, i * WIDTH, WIDTH), row, false, secret, true);
    if (!i) return;
    double(sum, WIDTH);
  }
}

/** As `multiplyPoint`, for a public scalar. Its windows skip zero digits, and need only the odd multiples. */
export function multiplyPointVarTime(p: usize, scalar: usize): void {
  // Two half-length scalars save more.
  if (curve == SECP256K1) return multiplyPoint(p, scalar, false);
  takeIf(-1, next, p);
  double(next, 1);
  toEntry(entry, next);
  fillRow(p, 1 << (WIDTH - 2), entry);
  clearSum();
  // The bit at which the sum stands, once it has a term.
  let place = 0;
  for (let top = 256; top >= 0; top--) {
    if (!digitOf(scalar, top, 1)) continue;
    const start = max(0, top - WIDTH + 1);
    const digit = digitOf(scalar, start, top - start + 1);
    const zeros = ctz(digit);
    if (place) double(sum, place - start - zeros);
    place = start + zeros;
    const odd = digit >> zeros;
    addDigit((odd + (odd > 0 ? 1 : -1)) >> 1, row, false, false, false);
    top = start;
  }
  if (place) double(sum, place);
}
