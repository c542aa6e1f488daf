// The rest of the field's arithmetic. An *element* is a number in the form that `multiply` expects.
import { invert } from './inverse';
import { combine, pack, reduce, setSmall, SIZE, unpack, zeroMask } from './limbs';
import { multiply } from './product';
import { PRIME, PRIME_SCALE } from './state';

const plain = memory.data(<i32>SIZE);

/** j·a + k·b, tight. */
export function scaleAndAdd(out: usize, j: i64, a: usize, k: i64, b: usize): void {
  combine(out, j, a, k, b, PRIME);
}

export function isZero(a: usize): bool {
  return zeroMask(a, PRIME) != 0;
}

export function readElement(out: usize, bytes: usize, order: usize): void {
  unpack(out, bytes, order);
  multiply(out, out, PRIME_SCALE);
}

/** The number in [0, p) that an element stands for. */
export function valueOf(out: usize, a: usize): void {
  setSmall(plain, 1);
  multiply(out, a, plain);
  reduce(out, PRIME);
}

export function writeElement(bytes: usize, a: usize, order: usize): void {
  valueOf(plain, a);
  pack(bytes, plain, order);
}

/** Zero for zero. */
export function invertElement(out: usize, a: usize): void {
  valueOf(out, a);
  invert(out, out, PRIME);
  multiply(out, out, PRIME_SCALE);
}
