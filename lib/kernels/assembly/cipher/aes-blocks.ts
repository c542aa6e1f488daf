// AES on independent blocks. Each round goes over all of them before the next starts: the processor then overlaps
// neighbouring blocks by itself, and one round's constants fit in registers.
import {
  DECRYPT_ENTRY,
  DECRYPT_EXIT,
  ENCRYPT_ENTRY,
  ENCRYPT_EXIT,
  MIX,
  ORDERS,
  UNMIX,
  UNSHIFT_ROWS,
} from '../../cipher/aes-layout';
import { KEY, SCRATCH, STATE, WINDOW } from '../../cipher/layout';
import { cbcEncrypt } from './aes-chain';
import { invert, mapBytes, mapInverses, unmix } from './aes-steps';
import { xor3 } from './common';
import { highHalves, lowHalves, permute } from './permute';

/** Reverses the last four bytes, which turns a big-endian counter into a lane and back. */
const SWAP_COUNTER = memory.data<u8>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 15, 14, 13, 12]);

/** Adds the first round key, and changes to the tower basis and to the first round's order. */
function enter(pair: i32, order: i32, rounds: i32, from: i32, length: i32): void {
  const key = v128.load(16 * rounds, KEY);
  for (let at = 0; at < length; at += 16) {
    v128.store(at, permute(mapBytes(pair, v128.xor(v128.load(from + at), key)), v128.load(order)), SCRATCH);
  }
}

function encryptRound(toCome: i32, length: i32): void {
  const key = v128.load(16 * toCome, KEY);
  const once = v128.load(64 * toCome, ORDERS - 48);
  const twice = v128.load(64 * toCome, ORDERS - 32);
  const thrice = v128.load(64 * toCome, ORDERS - 16);
  const singleP = v128.load(MIX);
  const singleQ = v128.load(MIX + 16);
  const doubleP = v128.load(MIX + 32);
  const doubleQ = v128.load(MIX + 48);
  for (let at = 0; at < length; at += 16) {
    const state = v128.load(at, SCRATCH);
    const k = lowHalves(state);
    const i = highHalves(state);
    const j = v128.xor(i, k);
    const p = invert(i, j, k);
    const q = invert(j, i, k);
    const single = xor3(permute(singleP, p), key, permute(singleQ, q));
    // With R for a rotation, MixColumns is R·(2 + R + R² + R³·(2 + R)); the state's new order stands for the first R.
    const shared = xor3(permute(doubleP, p), permute(doubleQ, q), permute(single, once));
    v128.store(at, xor3(shared, permute(single, twice), permute(shared, thrice)), SCRATCH);
  }
}

function decryptRound(toCome: i32, length: i32): void {
  const key = v128.load(16 * toCome, KEY);
  for (let at = 0; at < length; at += 16) {
    const state = v128.load(at, SCRATCH);
    const k = lowHalves(state);
    const i = highHalves(state);
    const j = v128.xor(i, k);
    const next = v128.xor(unmix(UNMIX, invert(i, j, k), invert(j, i, k)), key);
    v128.store(at, permute(next, v128.load(UNSHIFT_ROWS)), SCRATCH);
  }
}

/** All rounds but the last, from `from` to the scratch space. */
function startEncryption(rounds: i32, from: i32, length: i32): void {
  enter(ENCRYPT_ENTRY, ORDERS + 64 * (rounds - 1), rounds, from, length);
  while (--rounds) encryptRound(rounds, length);
}

function startDecryption(rounds: i32, length: i32): void {
  enter(DECRYPT_ENTRY, UNSHIFT_ROWS, rounds, WINDOW, length);
  while (--rounds) decryptRound(rounds, length);
}

// @inline
function lastRound(pair: i32, at: i32): v128 {
  return v128.xor(mapInverses(pair, v128.load(at, SCRATCH)), v128.load(KEY));
}

export function encrypt(length: i32, rounds: i32): void {
  // A lone block has nothing to overlap with, and CBC from a zero STATE is the quicker way to the same result.
  if (length == 16) return cbcEncrypt(length, rounds);
  startEncryption(rounds, WINDOW, length);
  for (let at = 0; at < length; at += 16) v128.store(at, lastRound(ENCRYPT_EXIT, at), WINDOW);
}

export function decrypt(length: i32, rounds: i32): void {
  startDecryption(rounds, length);
  for (let at = 0; at < length; at += 16) v128.store(at, lastRound(DECRYPT_EXIT, at), WINDOW);
}

export function cbcDecrypt(length: i32, rounds: i32): void {
  startDecryption(rounds, length);
  let chain = v128.load(STATE);
  for (let at = 0; at < length; at += 16) {
    const plaintext = v128.xor(lastRound(DECRYPT_EXIT, at), chain);
    chain = v128.load(at, WINDOW);
    v128.store(at, plaintext, WINDOW);
  }
  v128.store(STATE, chain);
}

export function ctr32(length: i32, rounds: i32): void {
  const swap = v128.load(SWAP_COUNTER);
  let counter = permute(v128.load(STATE), swap);
  for (let at = 0; at < length; at += 16, counter = i32x4.add(counter, i32x4(0, 0, 0, 1))) {
    v128.store(at, permute(counter, swap), SCRATCH);
  }
  v128.store(STATE, permute(counter, swap));
  startEncryption(rounds, SCRATCH, length);
  for (let at = 0; at < length; at += 16) {
    v128.store(at, v128.xor(lastRound(ENCRYPT_EXIT, at), v128.load(at, WINDOW)), WINDOW);
  }
}
