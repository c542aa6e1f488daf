// Poly1305 (RFC 8439 §2.5) in 32-bit limbs. Clamping leaves r's limbs 28 bits, and the upper three divisible by four,
// so a product that passes 2¹²⁸ comes back as 5/4 of itself, and four products fit in 64 bits.
// The sum at STATE is five 64-bit limbs, not yet carried: three below 2⁶³, one below 2³² and one below 4.
import { KEY, STATE, WINDOW } from '../../cipher/layout';

const LIMB: u64 = 0xffffffff;

// @inline
function limb(at: i32): u64 {
  return <u64>load<u32>(at);
}

/** `topBit` is bit 128 of each block: 1, or 0 for a last block that brings its own. */
export function poly1305(length: i32, topBit: u32): void {
  const r0 = limb(KEY) & 0x0fffffff;
  const r1 = limb(KEY + 4) & 0x0ffffffc;
  const r2 = limb(KEY + 8) & 0x0ffffffc;
  const r3 = limb(KEY + 12) & 0x0ffffffc;
  const s1 = r1 + (r1 >> 2);
  const s2 = r2 + (r2 >> 2);
  const s3 = r3 + (r3 >> 2);
  let d0 = load<u64>(STATE);
  let d1 = load<u64>(STATE + 8);
  let d2 = load<u64>(STATE + 16);
  let d3 = load<u64>(STATE + 24);
  let d4 = load<u64>(STATE + 32);
  for (let at = 0; at < length; at += 16) {
    d0 += limb(at + WINDOW);
    d1 = d1 + limb(at + (WINDOW + 4)) + (d0 >> 32);
    d2 = d2 + limb(at + (WINDOW + 8)) + (d1 >> 32);
    d3 = d3 + limb(at + (WINDOW + 12)) + (d2 >> 32);
    const h0 = d0 & LIMB;
    const h1 = d1 & LIMB;
    const h2 = d2 & LIMB;
    const h3 = d3 & LIMB;
    const h4 = d4 + topBit + (d3 >> 32);
    d3 = h0 * r3 + h1 * r2 + h2 * r1 + h3 * r0 + h4 * s3;
    d4 = h4 * r0 + (d3 >> 32);
    d0 = h0 * r0 + h1 * s3 + h2 * s2 + h3 * s1 + (d4 >> 2) * 5;
    d1 = h0 * r1 + h1 * r0 + h2 * s3 + h3 * s2 + h4 * s1;
    d2 = h0 * r2 + h1 * r1 + h2 * r0 + h3 * s3 + h4 * s2;
    d3 &= LIMB;
    d4 &= 3;
  }
  store<u64>(STATE, d0);
  store<u64>(STATE + 8, d1);
  store<u64>(STATE + 16, d2);
  store<u64>(STATE + 24, d3);
  store<u64>(STATE + 32, d4);
}

/** Takes a last block of `length` bytes, 0 to 15, and leaves the tag in the window. */
export function poly1305Finish(length: i32): void {
  store<u8>(length, 1, WINDOW);
  if (length) poly1305(16, 0);
  // The sum is below 2p. It is p or more if adding 5 reaches 2¹³⁰, and taking p off then adds 5 to the lower bits.
  let carry: u64 = 5;
  for (let at = 0; at < 32; at += 8) carry = (carry + load<u64>(at, STATE)) >> 32;
  carry = ((carry + load<u64>(STATE + 32)) >> 2) * 5;
  for (let at = 0; at < 16; at += 4, carry >>= 32) {
    carry += load<u64>(2 * at, STATE) + limb(at + (KEY + 16));
    store<u32>(at, <u32>carry, WINDOW);
  }
}
