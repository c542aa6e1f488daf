// Arithmetic modulo the generator's order. An operation needs only a few products, so they are plain loops.
import { copy, limb, LIMB_BITS, LIMB_MASK, NEGATED_INVERSE, reduce, setLimb, SIZE, ZERO } from './limbs';
import { ORDER, ORDER_SCALE } from './state';

const total = memory.data(<i32>SIZE);

/** a·b / 2^261 modulo the modulus, for weights up to 4. With ZERO as the modulus: that quotient, rounded down. */
export function shiftedProduct(out: usize, a: usize, b: usize, modulus: usize): void {
  copy(total, ZERO);
  for (let i: usize = 0; i < 9; i++) {
    const factor = limb(a, i);
    let sum = limb(total, 0) + factor * limb(b, 0);
    const multiple = (sum * <i64>load<i32>(modulus, NEGATED_INVERSE)) & LIMB_MASK;
    sum += multiple * limb(modulus, 0);
    for (let j: usize = 1; j < 9; j++) {
      sum = (sum >> LIMB_BITS) + limb(total, j) + factor * limb(b, j) + multiple * limb(modulus, j);
      setLimb(total, j - 1, sum & LIMB_MASK);
    }
    setLimb(total, 8, sum >> LIMB_BITS);
  }
  copy(out, total);
}

/** The result is reduced. */
export function multiplyScalars(out: usize, a: usize, b: usize): void {
  shiftedProduct(out, a, b, ORDER);
  shiftedProduct(out, out, ORDER_SCALE, ORDER);
  reduce(out, ORDER);
}
