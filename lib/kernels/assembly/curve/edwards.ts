// The group law of edwards25519, which is complete, in the extended coordinates of Hisil, Wong, Carter and Dawson
// (RFC 8032 §5.1.4). Points are tight. A table entry is (Y + X, Y − X, 2dT, 2Z), each of weight 2.
import { invertElement, isZero, readElement, valueOf, writeElement } from './field';
import { add, copy, isBelow, LITTLE_ENDIAN, SIZE, subtract, unpack, ZERO } from './limbs';
import { multiply, square } from './product';
import { COEFFICIENT, EXTRAS, ONE, PRIME, T, Y, Z } from './state';

const ROOT_OF_MINUS_ONE = EXTRAS;

const a = memory.data(<i32>SIZE);
const b = memory.data(<i32>SIZE);
const c = memory.data(<i32>SIZE);
const e = memory.data(<i32>SIZE);
const f = memory.data(<i32>SIZE);
const g = memory.data(<i32>SIZE);
const h = memory.data(<i32>SIZE);

function finish(out: usize, withT: bool): void {
  multiply(out, e, f);
  multiply(out + Y, g, h);
  multiply(out + Z, f, g);
  if (withT) multiply(out + T, e, h);
}

/** An affine entry has been divided by its last coordinate, which it leaves out. */
export function addEdwards(out: usize, p: usize, entry: usize, affine: bool): void {
  subtract(a, p + Y, p);
  add(b, p + Y, p);
  multiply(a, a, entry + SIZE);
  multiply(b, b, entry);
  multiply(c, p + T, entry + 2 * SIZE);
  if (!affine) multiply(g, p + Z, entry + 3 * SIZE);
  const d = affine ? p + Z : g;
  subtract(e, b, a);
  add(h, b, a);
  subtract(f, d, c);
  add(g, d, c);
  finish(out, true);
}

export function doubleEdwards(p: usize, times: i32): void {
  while (times--) {
    add(e, p, p + Y);
    square(a, p);
    square(b, p + Y);
    square(c, p + Z);
    square(e, e);
    add(h, a, b);
    subtract(g, a, b);
    add(f, c, c);
    subtract(e, h, e); // [3]
    add(f, f, g); // [4]
    finish(p, times == 0);
  }
}

export function edwardsEntry(out: usize, p: usize): void {
  add(out, p + Y, p);
  subtract(out + SIZE, p + Y, p);
  multiply(a, p + T, COEFFICIENT);
  add(out + 2 * SIZE, a, a);
  add(out + 3 * SIZE, p + Z, p + Z);
}

function parity(element: usize): u8 {
  valueOf(h, element);
  return load<u8>(h) & 1;
}

/** RFC 8032 §5.1.2. */
export function encodeEdwards(bytes: usize, p: usize): void {
  invertElement(c, p + Z);
  multiply(a, p, c);
  multiply(b, p + Y, c);
  writeElement(bytes, b, LITTLE_ENDIAN);
  store<u8>(bytes, load<u8>(bytes, 31) | (parity(a) << 7), 31);
}

/** base^((p − 5) / 8). In binary the exponent is 250 ones, then 01; the run of ones is doubled or lengthened by one. */
function raiseForRoot(out: usize, base: usize): void {
  copy(out, base);
  for (let shift = 6; shift >= 0; shift--) {
    copy(h, out);
    for (let i = 250 >> (shift + 1); i > 0; i--) square(out, out);
    multiply(out, out, h);
    if (!((250 >> shift) & 1)) continue;
    square(out, out);
    multiply(out, out, base);
  }
  square(out, out);
  square(out, out);
  multiply(out, out, base);
}

/** The negative of the encoded point (RFC 8032 §5.1.3), if there is one. Clears the sign bit of the bytes. */
export function decodeNegatedVarTime(p: usize, bytes: usize): bool {
  const sign = load<u8>(bytes, 31) >> 7;
  store<u8>(bytes, load<u8>(bytes, 31) & 127, 31);
  unpack(a, bytes, LITTLE_ENDIAN);
  if (!isBelow(a, PRIME)) return false;
  readElement(p + Y, bytes, LITTLE_ENDIAN);
  // x² = a / b, of which a · (ab)^((p − 5) / 8) is a root, up to a factor of √−1.
  square(a, p + Y);
  multiply(b, a, COEFFICIENT);
  subtract(a, a, ONE);
  add(b, b, ONE);
  multiply(c, a, b);
  raiseForRoot(p, c);
  multiply(p, p, a);
  square(c, p);
  multiply(c, c, b);
  subtract(e, c, a);
  add(f, c, a);
  if (!isZero(e)) {
    if (!isZero(f)) return false;
    multiply(p, p, ROOT_OF_MINUS_ONE);
  }
  if (parity(p) == sign) subtract(p, ZERO, p);
  copy(p + Z, ONE);
  multiply(p + T, p, p + Y);
  return true;
}
