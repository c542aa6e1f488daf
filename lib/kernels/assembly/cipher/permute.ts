// Look-ups in a 16-byte vector. They happen inside a register, so no address depends on the indices.

/** Vector constants of hot loops come from memory: V8 would build a literal anew at each use. */
const LOW_HALF = memory.data<u32>([0x0f0f0f0f, 0x0f0f0f0f, 0x0f0f0f0f, 0x0f0f0f0f]);

/**
 * Every index is below 16, or is 128 or more and gives 0. On those, the relaxed instruction is defined to agree with
 * the plain one, and x86 needs one instruction for it in place of two.
 */
// @inline
export function permute(bytes: v128, indices: v128): v128 {
  return i8x16.relaxed_swizzle(bytes, indices);
}

// @inline
export function lookUp(table: i32, indices: v128): v128 {
  return permute(v128.load(table), indices);
}

// @inline
export function lookUpPair(pair: i32, first: v128, second: v128): v128 {
  return v128.xor(permute(v128.load(pair), first), permute(v128.load(pair, 16), second));
}

// @inline
export function lowHalves(bytes: v128): v128 {
  return v128.and(bytes, v128.load(LOW_HALF));
}

// @inline
export function highHalves(bytes: v128): v128 {
  return lowHalves(i16x8.shr_u(bytes, 4));
}
