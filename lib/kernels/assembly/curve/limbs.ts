// Numbers as nine signed limbs of 29 bits, each in an i32, least significant first. Functions take addresses, and a
// result may overwrite an operand. Nothing here branches on, or forms an address from, a value.
//
// A number is *tight* when its limbs lie within about ±2^28, as products and `combine` leave them. Sums are not
// carried: one of k tight numbers has *weight* k, which comments give in brackets. An i32 holds weight 7.

export const SIZE: usize = 36;
export const LIMB_BITS: i64 = 29;
export const LIMB_MASK: i64 = (1 << LIMB_BITS) - 1;
/** Added to a sum before it is split, so that the limb comes out centred on zero. */
export const HALF: i64 = 1 << (LIMB_BITS - 1);

/** A modulus is a number close to a power of two, followed by these two words. */
const TOP_BITS: usize = SIZE;
export const NEGATED_INVERSE: usize = SIZE + 4;
export const MODULUS_SIZE: usize = SIZE + 8;

/** Masks that turn a byte's significance into its offset. */
export const LITTLE_ENDIAN: usize = 0;
export const BIG_ENDIAN: usize = 31;
export const BIG_ENDIAN_WORDS: usize = 24;

/** Scratch that is never written. */
export const ZERO = memory.data(<i32>MODULUS_SIZE);

// @inline
export function limb(a: usize, index: usize): i64 {
  return <i64>load<i32>(a + 4 * index);
}

// @inline
export function setLimb(a: usize, index: usize, value: i64): void {
  store<i32>(a + 4 * index, <i32>value);
}

/** Stores the centred limb of a sum that includes HALF, and gives the carry. */
// @inline
export function settle(out: usize, index: usize, sum: i64): i64 {
  setLimb(out, index, (sum & LIMB_MASK) - HALF);
  return sum >> LIMB_BITS;
}

export function copy(out: usize, a: usize): void {
  add(out, a, ZERO);
}

export function setSmall(out: usize, value: i32): void {
  copy(out, ZERO);
  store<i32>(out, value);
}

export function add(out: usize, a: usize, b: usize): void {
  v128.store(out, i32x4.add(v128.load(a), v128.load(b)));
  v128.store(out, i32x4.add(v128.load(a, 16), v128.load(b, 16)), 16);
  store<i32>(out, load<i32>(a, 32) + load<i32>(b, 32), 32);
}

export function subtract(out: usize, a: usize, b: usize): void {
  v128.store(out, i32x4.sub(v128.load(a), v128.load(b)));
  v128.store(out, i32x4.sub(v128.load(a, 16), v128.load(b, 16)), 16);
  store<i32>(out, load<i32>(a, 32) - load<i32>(b, 32), 32);
}

/** Swaps where the mask is all ones, and not where it is zero. */
export function swapIf(mask: i32, a: usize, b: usize): void {
  const lanes = i32x4.splat(mask);
  for (let at: usize = 0; at < 32; at += 16) {
    const change = v128.and(lanes, v128.xor(v128.load(a + at), v128.load(b + at)));
    v128.store(a + at, v128.xor(v128.load(a + at), change));
    v128.store(b + at, v128.xor(v128.load(b + at), change));
  }
  const change = mask & (load<i32>(a, 32) ^ load<i32>(b, 32));
  store<i32>(a, load<i32>(a, 32) ^ change, 32);
  store<i32>(b, load<i32>(b, 32) ^ change, 32);
}

/** j·a + k·b, for factors below 2^18: tight, and hardly more than half the modulus away from zero. */
export function combine(out: usize, j: i64, a: usize, k: i64, b: usize, modulus: usize): void {
  const top = j * limb(a, 8) + k * limb(b, 8);
  const quotient = ((top >> (<i64>load<i32>(modulus, TOP_BITS) - 1)) + 1) >> 1;
  let carry: i64 = 0;
  for (let i: usize = 0; i < 8; i++) {
    carry = settle(out, i, HALF + j * limb(a, i) + k * limb(b, i) - quotient * limb(modulus, i) + carry);
  }
  setLimb(out, 8, top - quotient * limb(modulus, 8) + carry);
}

/** Adds b under the mask, and carries: the result is in two's complement, with a sign in its top limb only. */
function addAndCarry(a: usize, mask: i64, b: usize): void {
  let sum: i64 = 0;
  for (let i: usize = 0; i < 9; i++) {
    sum = (sum >> LIMB_BITS) + limb(a, i) + (mask & limb(b, i));
    setLimb(a, i, sum & LIMB_MASK);
  }
  setLimb(a, 8, sum);
}

/** The residue near zero, in two's complement. */
export function reduceSigned(a: usize, modulus: usize): void {
  combine(a, 1, a, 0, a, modulus);
  addAndCarry(a, 0, modulus);
}

/** The residue in [0, modulus). */
export function reduce(a: usize, modulus: usize): void {
  reduceSigned(a, modulus);
  addAndCarry(a, limb(a, 8) >> 63, modulus);
}

const residue = memory.data(<i32>SIZE);

/** All ones where a is a multiple of the modulus, else zero. */
export function zeroMask(a: usize, modulus: usize): i32 {
  combine(residue, 1, a, 0, a, modulus);
  let bits = 0;
  for (let at: usize = 0; at < SIZE; at += 4) bits |= load<i32>(residue + at);
  return ~((bits | -bits) >> 31);
}

/** For numbers as `unpack` and `reduce` give them. */
export function isBelow(a: usize, b: usize): bool {
  subtract(residue, a, b);
  addAndCarry(residue, 0, ZERO);
  return limb(residue, 8) < 0;
}

/** From 32 bytes; weight 2. */
export function unpack(out: usize, bytes: usize, order: usize): void {
  let bits: i64 = 0;
  let count: i64 = 0;
  for (let i: usize = 0; i < 32; i++) {
    bits |= (<i64>load<u8>(bytes + (i ^ order))) << count;
    count += 8;
    if (count < LIMB_BITS) continue;
    setLimb(out, 0, bits & LIMB_MASK);
    out += 4;
    bits >>= LIMB_BITS;
    count -= LIMB_BITS;
  }
  setLimb(out, 0, bits);
}

/** A reduced number, to 32 bytes. */
export function pack(bytes: usize, a: usize, order: usize): void {
  let bits: i64 = 0;
  let count: i64 = 0;
  for (let i: usize = 0; i < 32; i++) {
    if (count < 8) {
      bits |= limb(a, 0) << count;
      a += 4;
      count += LIMB_BITS;
    }
    store<u8>(bytes + (i ^ order), <u8>bits);
    bits >>= 8;
    count -= 8;
  }
}

/** Fills in the words that follow a modulus' limbs. */
export function completeModulus(modulus: usize): void {
  const top = load<i32>(modulus, 32);
  store<i32>(modulus, 31 - clz(top + (top >> 1)), TOP_BITS);
  // Newton's iteration doubles the number of correct bits, from three.
  const low = load<i32>(modulus);
  let inverse = low;
  for (let i = 0; i < 4; i++) inverse *= 2 - low * inverse;
  store<i32>(modulus, -inverse, NEGATED_INVERSE);
}
