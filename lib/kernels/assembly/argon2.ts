// asc: --initialMemory 1
// Argon2's memory filling (RFC 9106 §3.2 to §3.6). The driver hashes the first and the last blocks.
import { ADDRESSES, BLOCK, BLOCKS, COUNTER, WORK, ZERO } from '../hash/argon2-layout';

// @inline
function blamka(a: u64, b: u64): u64 {
  return a + b + 2 * (u64(u32(a)) * u64(u32(b)));
}

/** GB, on the words at four addresses. */
// @inline
function mix(atA: usize, atB: usize, atC: usize, atD: usize): void {
  let b = load<u64>(atB);
  let a = blamka(load<u64>(atA), b);
  let d = rotr(load<u64>(atD) ^ a, 32);
  let c = blamka(load<u64>(atC), d);
  b = rotr(b ^ c, 24);
  a = blamka(a, b);
  d = rotr(d ^ a, 16);
  c = blamka(c, d);
  store<u64>(atA, a);
  store<u64>(atB, rotr(b ^ c, 63));
  store<u64>(atC, c);
  store<u64>(atD, d);
}

/** Where word `index` of sixteen lies, when their pairs are `stride` bytes apart. */
// @inline
function word(index: usize, stride: usize): usize {
  return (index >> 1) * stride + (index & 1) * 8;
}

/** One of P's eight mixes, on all eight rows or all eight columns: they are independent, and so overlap. */
function mixAll(step: usize, columns: bool): void {
  const stride: usize = columns ? 128 : 16;
  const gap: usize = columns ? 16 : 128;
  const slant = step >> 2;
  const a = word(step & 3, stride);
  const b = word(4 + ((step + slant) & 3), stride);
  const c = word(8 + ((step + 2 * slant) & 3), stride);
  const d = word(12 + ((step + 3 * slant) & 3), stride);
  for (let at: usize = WORK; at < 8 * gap + WORK; at += gap) mix(at + a, at + b, at + c, at + d);
}

/** `to = G(x, y) ^ old`. */
function compress(to: usize, x: usize, y: usize, old: usize): void {
  for (let at: usize = 0; at < usize(BLOCK); at += 16) {
    const sum = v128.xor(v128.load(x + at), v128.load(y + at));
    v128.store(at, sum, WORK);
    v128.store(to + at, v128.xor(sum, v128.load(old + at)));
  }
  for (let step: usize = 0; step < 16; step++) mixAll(step & 7, step > 7);
  for (let at: usize = 0; at < usize(BLOCK); at += 16) {
    v128.store(to + at, v128.xor(v128.load(to + at), v128.load(at, WORK)));
  }
}

/**
 * Fills blocks `index` to `end` of one segment, each of which has `length` blocks. With `independent` the references
 * come from a counter, which the driver has filled in up to its last word; else they depend on the secret.
 */
export function fill(
  pass: u32,
  slice: u32,
  lane: u32,
  lanes: u32,
  length: u32,
  index: u32,
  end: u32,
  independent: bool,
): void {
  const laneLength = 4 * length;
  const laneStart: usize = BLOCKS + lane * laneLength * BLOCK;
  for (const first = index; index < end; index++) {
    const column = slice * length + index;
    const previous = laneStart + ((column + laneLength - 1) % laneLength) * BLOCK;
    if (independent && (index == first || index % 128 == 0)) {
      store<u64>(COUNTER + 48, index / 128 + 1);
      compress(ADDRESSES, ZERO, COUNTER, ZERO);
      compress(ADDRESSES, ZERO, ADDRESSES, ZERO);
    }
    const random = load<u64>(independent ? ADDRESSES + (index % 128) * 8 : previous);

    // §3.4.2
    const otherLane = pass | slice ? u32(random >> 32) % lanes : lane;
    const finished = (pass ? 3 : slice) * length;
    const choices = otherLane == lane ? finished + index - 1 : finished - u32(index == 0);
    const skew = (u64(u32(random)) * u64(u32(random))) >> 32;
    const chosen = (pass ? (slice + 1) * length : 0) + choices - 1 - u32((u64(choices) * skew) >> 32);
    const reference: usize = BLOCKS + (otherLane * laneLength + (chosen % laneLength)) * BLOCK;

    const current = laneStart + column * BLOCK;
    compress(current, previous, reference, pass ? current : ZERO);
  }
}
