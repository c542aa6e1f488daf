// asc: --initialMemory 1
// Keccak-f[1600] (FIPS 202 §3). A round reads one copy of the state and writes the other, a row at a time, so that
// few values are live at once.
import { CONSTANTS, SCHEDULE, STATE } from '../hash/layout';

// @inline
function lane(state: usize, x: usize, y: usize): u64 {
  return load<u64>(state + 8 * (x + 5 * y));
}

// @inline
function column(state: usize, x: usize): u64 {
  return lane(state, x, 0) ^ lane(state, x, 1) ^ lane(state, x, 2) ^ lane(state, x, 3) ^ lane(state, x, 4);
}

/** χ over one row. */
// @inline
function storeRow(row: usize, b0: u64, b1: u64, b2: u64, b3: u64, b4: u64): void {
  store<u64>(row + 0, b0 ^ (~b1 & b2));
  store<u64>(row + 8, b1 ^ (~b2 & b3));
  store<u64>(row + 16, b2 ^ (~b3 & b4));
  store<u64>(row + 24, b3 ^ (~b4 & b0));
  store<u64>(row + 32, b4 ^ (~b0 & b1));
}

// @inline
function round(from: usize, to: usize, constant: u64): void {
  // θ
  const c0 = column(from, 0);
  const c1 = column(from, 1);
  const c2 = column(from, 2);
  const c3 = column(from, 3);
  const c4 = column(from, 4);
  const d0 = c4 ^ rotl(c1, 1);
  const d1 = c0 ^ rotl(c2, 1);
  const d2 = c1 ^ rotl(c3, 1);
  const d3 = c2 ^ rotl(c4, 1);
  const d4 = c3 ^ rotl(c0, 1);
  // ρ and π, with the offsets of Table 2
  storeRow(
    to + 0,
    rotl(lane(from, 0, 0) ^ d0, 0),
    rotl(lane(from, 1, 1) ^ d1, 44),
    rotl(lane(from, 2, 2) ^ d2, 43),
    rotl(lane(from, 3, 3) ^ d3, 21),
    rotl(lane(from, 4, 4) ^ d4, 14),
  );
  storeRow(
    to + 40,
    rotl(lane(from, 3, 0) ^ d3, 28),
    rotl(lane(from, 4, 1) ^ d4, 20),
    rotl(lane(from, 0, 2) ^ d0, 3),
    rotl(lane(from, 1, 3) ^ d1, 45),
    rotl(lane(from, 2, 4) ^ d2, 61),
  );
  storeRow(
    to + 80,
    rotl(lane(from, 1, 0) ^ d1, 1),
    rotl(lane(from, 2, 1) ^ d2, 6),
    rotl(lane(from, 3, 2) ^ d3, 25),
    rotl(lane(from, 4, 3) ^ d4, 8),
    rotl(lane(from, 0, 4) ^ d0, 18),
  );
  storeRow(
    to + 120,
    rotl(lane(from, 4, 0) ^ d4, 27),
    rotl(lane(from, 0, 1) ^ d0, 36),
    rotl(lane(from, 1, 2) ^ d1, 10),
    rotl(lane(from, 2, 3) ^ d2, 15),
    rotl(lane(from, 3, 4) ^ d3, 56),
  );
  storeRow(
    to + 160,
    rotl(lane(from, 2, 0) ^ d2, 62),
    rotl(lane(from, 3, 1) ^ d3, 55),
    rotl(lane(from, 4, 2) ^ d4, 39),
    rotl(lane(from, 0, 3) ^ d0, 41),
    rotl(lane(from, 1, 4) ^ d1, 2),
  );
  // ι
  store<u64>(to, load<u64>(to) ^ constant);
}

export function permute(): void {
  for (let at: usize = 0; at < 192; at += 16) {
    round(STATE, SCHEDULE, load<u64>(at, CONSTANTS));
    round(SCHEDULE, STATE, load<u64>(at, CONSTANTS + 8));
  }
}

export function absorb(data: usize, blocks: u32, rate: usize): void {
  for (; blocks; blocks--, data += rate) {
    for (let at: usize = 0; at < rate; at += 8) store<u64>(at, load<u64>(at, STATE) ^ load<u64>(data + at), STATE);
    permute();
  }
}

export { wipe } from './hash/common';
