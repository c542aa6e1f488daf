// ChaCha20 (RFC 8439 §2.3). A vector holds the same word of four blocks, and a group of 16 vectors their states.
// The states stay in the scratch space, and each round goes over all groups: 16 vectors would not fit in x86's
// registers anyway, and the processor can overlap as many quarter rounds as it has room for.
import { KEY, SCRATCH, STATE, WINDOW } from '../../cipher/layout';
import { permute } from './permute';

const GROUP = 256;
/** The first block's state: the constants, the key where the driver put it, the counter and the nonce. */
const START = KEY - 16;
const ROTATE_8 = memory.data<u32>([0x02010003, 0x06050407, 0x0a09080b, 0x0e0d0c0f]);
const ROTATE_16 = memory.data<u32>([0x01000302, 0x05040706, 0x09080b0a, 0x0d0c0f0e]);

// @inline
function rotate(words: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(words, bits), i32x4.shr_u(words, 32 - bits));
}

// @inline
function quarterRound(group: i32, wordA: i32, wordB: i32, wordC: i32, wordD: i32, by16: v128, by8: v128): void {
  let b = v128.load(group + 16 * wordB);
  let a = i32x4.add(v128.load(group + 16 * wordA), b);
  let d = permute(v128.xor(v128.load(group + 16 * wordD), a), by16);
  let c = i32x4.add(v128.load(group + 16 * wordC), d);
  b = rotate(v128.xor(b, c), 12);
  a = i32x4.add(a, b);
  d = permute(v128.xor(d, a), by8);
  c = i32x4.add(c, d);
  v128.store(group + 16 * wordA, a);
  v128.store(group + 16 * wordD, d);
  v128.store(group + 16 * wordC, c);
  v128.store(group + 16 * wordB, rotate(v128.xor(b, c), 7));
}

/** The counter has 64 bits, which makes it carry into the nonce. */
function writeStates(length: i32): void {
  for (let word = 0; word < 16; word++) {
    const value = v128.load32_splat(4 * word, START);
    for (let at = 16 * word; at < ((length + GROUP - 1) & -GROUP); at += GROUP) v128.store(at, value, SCRATCH);
  }
  let early = i64x2.add(v128.load64_splat(STATE), i64x2(0, 1));
  for (let at = 0; at < length; at += GROUP) {
    const late = i64x2.add(early, i64x2.splat(2));
    v128.store(at, i32x4.shuffle(early, late, 0, 2, 4, 6), SCRATCH + 16 * 12);
    v128.store(at, i32x4.shuffle(early, late, 1, 3, 5, 7), SCRATCH + 16 * 13);
    early = i64x2.add(late, i64x2.splat(2));
  }
}

/** XORs 16 bytes of a block's keystream into the window, and gives the same row of the next block's start. */
// @inline
function emit(at: i32, mixed: v128, start: v128, step: v128): v128 {
  v128.store(at, v128.xor(v128.load(at, WINDOW), i32x4.add(mixed, start)), WINDOW);
  return i64x2.add(start, step);
}

/** Words 4·row to 4·row + 3 of every block, transposed back. */
function emitRow(row: i32, length: i32): void {
  const step = i64x2(row == 3 ? 1 : 0, 0);
  let start = v128.load(16 * row, START);
  for (let group = 0; group < length; group += GROUP) {
    const from = group + 64 * row;
    const a = v128.load(from, SCRATCH);
    const b = v128.load(from, SCRATCH + 16);
    const c = v128.load(from, SCRATCH + 32);
    const d = v128.load(from, SCRATCH + 48);
    const abEarly = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const cdEarly = i32x4.shuffle(c, d, 0, 4, 1, 5);
    const abLate = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const cdLate = i32x4.shuffle(c, d, 2, 6, 3, 7);
    const to = group + 16 * row;
    start = emit(to, i64x2.shuffle(abEarly, cdEarly, 0, 2), start, step);
    start = emit(to + 64, i64x2.shuffle(abEarly, cdEarly, 1, 3), start, step);
    start = emit(to + 128, i64x2.shuffle(abLate, cdLate, 0, 2), start, step);
    start = emit(to + 192, i64x2.shuffle(abLate, cdLate, 1, 3), start, step);
  }
}

/** Changes whole groups, so up to 255 bytes past `length`. */
export function chacha20(length: i32): void {
  v128.store(START, i32x4(0x61707865, 0x3320646e, 0x79622d32, 0x6b206574));
  v128.store(START + 48, v128.load(STATE));
  writeStates(length);
  const by16 = v128.load(ROTATE_16);
  const by8 = v128.load(ROTATE_8);
  const end = SCRATCH + length;
  for (let round = 0; round < 20; round += 2) {
    for (let group = SCRATCH; group < end; group += GROUP) {
      quarterRound(group, 0, 4, 8, 12, by16, by8);
      quarterRound(group, 1, 5, 9, 13, by16, by8);
      quarterRound(group, 2, 6, 10, 14, by16, by8);
      quarterRound(group, 3, 7, 11, 15, by16, by8);
    }
    for (let group = SCRATCH; group < end; group += GROUP) {
      quarterRound(group, 0, 5, 10, 15, by16, by8);
      quarterRound(group, 1, 6, 11, 12, by16, by8);
      quarterRound(group, 2, 7, 8, 13, by16, by8);
      quarterRound(group, 3, 4, 9, 14, by16, by8);
    }
  }
  for (let row = 0; row < 4; row++) emitRow(row, length);
  store<u64>(STATE, load<u64>(STATE) + ((length + 63) >> 6));
}
