// The parts of an AES round. cipher/aes-tables.ts derives the tables and explains the letters.
import { RECIPROCAL, ROTATE, SCALED_RECIPROCAL } from '../../cipher/aes-layout';
import { highHalves, lookUp, lookUpPair, lowHalves, permute } from './permute';

/** p, given (i, j, k); q, given (j, i, k). */
// @inline
export function invert(first: v128, second: v128, k: v128): v128 {
  return v128.xor(lookUp(RECIPROCAL, v128.xor(lookUp(RECIPROCAL, first), lookUp(SCALED_RECIPROCAL, k))), second);
}

/** A linear map of each byte. */
// @inline
export function mapBytes(pair: i32, bytes: v128): v128 {
  return lookUpPair(pair, lowHalves(bytes), highHalves(bytes));
}

/** A linear map of the inverse of each byte. */
export function mapInverses(pair: i32, bytes: v128): v128 {
  const k = lowHalves(bytes);
  const i = highHalves(bytes);
  const j = v128.xor(i, k);
  return lookUpPair(pair, invert(i, j, k), invert(j, i, k));
}

// @inline
export function rotate(block: v128): v128 {
  return permute(block, v128.load(ROTATE));
}

/** InvMixColumns (FIPS 197 §5.3.3) by Horner's rule, over four pairs that multiply by its coefficients. */
// @inline
export function unmix(pairs: i32, first: v128, second: v128): v128 {
  let sum = lookUpPair(pairs + 96, first, second);
  sum = v128.xor(rotate(sum), lookUpPair(pairs + 64, first, second));
  sum = v128.xor(rotate(sum), lookUpPair(pairs + 32, first, second));
  return v128.xor(rotate(sum), lookUpPair(pairs, first, second));
}
