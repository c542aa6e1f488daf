// What an instance keeps between calls. All of it is public, and lies above the scratch memory.
import { SCRATCH_END } from '../../curve/layout';
import { MODULUS_SIZE, SIZE } from './limbs';

/** A point is X, Y and Z, and on the Edwards curve T. */
export const Y: usize = SIZE;
export const Z: usize = 2 * SIZE;
export const T: usize = 3 * SIZE;
export const POINT_SIZE: usize = 4 * SIZE;

/** The field's modulus, and the order of the generator. */
export const PRIME: usize = SCRATCH_END;
export const ORDER: usize = PRIME + MODULUS_SIZE;
/** The factors that undo the division in a product, modulo each. */
export const PRIME_SCALE: usize = ORDER + MODULUS_SIZE;
export const ORDER_SCALE: usize = PRIME_SCALE + SIZE;
/** The field's 1, and the curve's b or d. */
export const ONE: usize = ORDER_SCALE + SIZE;
export const COEFFICIENT: usize = ONE + SIZE;
export const GENERATOR: usize = COEFFICIENT + SIZE;
/** Numbers that only one curve needs. */
export const EXTRAS: usize = GENERATOR + POINT_SIZE;
export const TABLES: usize = SCRATCH_END + 1024;

export let curve: i32 = 0;

export function chooseCurve(id: i32): void {
  curve = id;
}
