// On secp256k1, λ·(x, y) = (βx, y). A scalar split as k1 + k2·λ therefore needs half the doublings (Gallant, Lambert
// and Vanstone, CRYPTO 2001). (a1, b1) and (a2, b2) are a short basis of the pairs with a + bλ ≡ 0.
import { reduceSigned, SIZE, subtract, ZERO } from './limbs';
import { multiplyScalars, shiftedProduct } from './scalar';
import { EXTRAS, ORDER } from './state';

export const BETA = EXTRAS;
const LAMBDA = EXTRAS + SIZE;
const MINUS_B1 = EXTRAS + 2 * SIZE;
const B2 = EXTRAS + 3 * SIZE;
const MINUS_B1_OVER_N = EXTRAS + 4 * SIZE;
const B2_OVER_N = EXTRAS + 5 * SIZE;

const term = memory.data(<i32>SIZE);

/** Turns k into k1. Each coefficient is off by less than 1.02, which keeps k1 and k2 within ±2^129. */
export function splitScalar(k: usize, k2: usize): void {
  shiftedProduct(k2, k, B2_OVER_N, ZERO);
  multiplyScalars(k2, k2, MINUS_B1);
  shiftedProduct(term, k, MINUS_B1_OVER_N, ZERO);
  multiplyScalars(term, term, B2);
  subtract(k2, k2, term);
  multiplyScalars(term, k2, LAMBDA);
  subtract(k, k, term);
  reduceSigned(k, ORDER);
  reduceSigned(k2, ORDER);
}
