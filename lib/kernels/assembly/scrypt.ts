// asc: --initialMemory 1
// scrypt's ROMix (RFC 7914 §5). Memory is a row of blocks of `size` bytes: V[0..N), then X and a spare.
// Salsa20/8 is scalar: one chain of dependent steps gains nothing from vectors, which cannot rotate in one step.

/** scryptBlockMix (§4) with Salsa20/8 (§3). */
function blockMix(from: usize, to: usize, size: usize): void {
  const last = from + size - 64;
  let x0 = load<u32>(last, 0);
  let x1 = load<u32>(last, 4);
  let x2 = load<u32>(last, 8);
  let x3 = load<u32>(last, 12);
  let x4 = load<u32>(last, 16);
  let x5 = load<u32>(last, 20);
  let x6 = load<u32>(last, 24);
  let x7 = load<u32>(last, 28);
  let x8 = load<u32>(last, 32);
  let x9 = load<u32>(last, 36);
  let x10 = load<u32>(last, 40);
  let x11 = load<u32>(last, 44);
  let x12 = load<u32>(last, 48);
  let x13 = load<u32>(last, 52);
  let x14 = load<u32>(last, 56);
  let x15 = load<u32>(last, 60);
  for (let at: usize = 0; at < size; at += 64) {
    // Even pieces go to the first half, odd ones to the second.
    const output = to + ((at >> 7) << 6) + (at & 64 ? size >> 1 : 0);
    const input = from + at;
    store<u32>(output, (x0 ^= load<u32>(input, 0)), 0);
    store<u32>(output, (x1 ^= load<u32>(input, 4)), 4);
    store<u32>(output, (x2 ^= load<u32>(input, 8)), 8);
    store<u32>(output, (x3 ^= load<u32>(input, 12)), 12);
    store<u32>(output, (x4 ^= load<u32>(input, 16)), 16);
    store<u32>(output, (x5 ^= load<u32>(input, 20)), 20);
    store<u32>(output, (x6 ^= load<u32>(input, 24)), 24);
    store<u32>(output, (x7 ^= load<u32>(input, 28)), 28);
    store<u32>(output, (x8 ^= load<u32>(input, 32)), 32);
    store<u32>(output, (x9 ^= load<u32>(input, 36)), 36);
    store<u32>(output, (x10 ^= load<u32>(input, 40)), 40);
    store<u32>(output, (x11 ^= load<u32>(input, 44)), 44);
    store<u32>(output, (x12 ^= load<u32>(input, 48)), 48);
    store<u32>(output, (x13 ^= load<u32>(input, 52)), 52);
    store<u32>(output, (x14 ^= load<u32>(input, 56)), 56);
    store<u32>(output, (x15 ^= load<u32>(input, 60)), 60);
    for (let round = 0; round < 8; round += 2) {
      x4 ^= rotl(x0 + x12, 7);
      x9 ^= rotl(x5 + x1, 7);
      x8 ^= rotl(x4 + x0, 9);
      x13 ^= rotl(x9 + x5, 9);
      x12 ^= rotl(x8 + x4, 13);
      x1 ^= rotl(x13 + x9, 13);
      x0 ^= rotl(x12 + x8, 18);
      x5 ^= rotl(x1 + x13, 18);
      x14 ^= rotl(x10 + x6, 7);
      x3 ^= rotl(x15 + x11, 7);
      x2 ^= rotl(x14 + x10, 9);
      x7 ^= rotl(x3 + x15, 9);
      x6 ^= rotl(x2 + x14, 13);
      x11 ^= rotl(x7 + x3, 13);
      x10 ^= rotl(x6 + x2, 18);
      x15 ^= rotl(x11 + x7, 18);
      x1 ^= rotl(x0 + x3, 7);
      x6 ^= rotl(x5 + x4, 7);
      x2 ^= rotl(x1 + x0, 9);
      x7 ^= rotl(x6 + x5, 9);
      x3 ^= rotl(x2 + x1, 13);
      x4 ^= rotl(x7 + x6, 13);
      x0 ^= rotl(x3 + x2, 18);
      x5 ^= rotl(x4 + x7, 18);
      x11 ^= rotl(x10 + x9, 7);
      x12 ^= rotl(x15 + x14, 7);
      x8 ^= rotl(x11 + x10, 9);
      x13 ^= rotl(x12 + x15, 9);
      x9 ^= rotl(x8 + x11, 13);
      x14 ^= rotl(x13 + x12, 13);
      x10 ^= rotl(x9 + x8, 18);
      x15 ^= rotl(x14 + x13, 18);
    }
    store<u32>(output, (x0 += load<u32>(output, 0)), 0);
    store<u32>(output, (x1 += load<u32>(output, 4)), 4);
    store<u32>(output, (x2 += load<u32>(output, 8)), 8);
    store<u32>(output, (x3 += load<u32>(output, 12)), 12);
    store<u32>(output, (x4 += load<u32>(output, 16)), 16);
    store<u32>(output, (x5 += load<u32>(output, 20)), 20);
    store<u32>(output, (x6 += load<u32>(output, 24)), 24);
    store<u32>(output, (x7 += load<u32>(output, 28)), 28);
    store<u32>(output, (x8 += load<u32>(output, 32)), 32);
    store<u32>(output, (x9 += load<u32>(output, 36)), 36);
    store<u32>(output, (x10 += load<u32>(output, 40)), 40);
    store<u32>(output, (x11 += load<u32>(output, 44)), 44);
    store<u32>(output, (x12 += load<u32>(output, 48)), 48);
    store<u32>(output, (x13 += load<u32>(output, 52)), 52);
    store<u32>(output, (x14 += load<u32>(output, 56)), 56);
    store<u32>(output, (x15 += load<u32>(output, 60)), 60);
  }
}

/** Computes V[i + 1] from V[i], for `count` values of i from `first`. V[N] is X. */
export function fill(size: usize, first: u32, count: u32): void {
  for (let from = size * first; count; count--, from += size) blockMix(from, from + size, size);
}

/** An even `count` of steps of the second loop. The address of V[j] depends on the secret, as scrypt defines. */
export function mix(size: usize, n: u32, count: u32): void {
  let from = size * n;
  let to = from + size;
  for (; count; count--) {
    const chosen = size * (load<u32>(from + size - 64) & (n - 1));
    for (let at: usize = 0; at < size; at += 16) {
      v128.store(from + at, v128.xor(v128.load(from + at), v128.load(chosen + at)));
    }
    blockMix(from, to, size);
    const spare = from;
    from = to;
    to = spare;
  }
}
