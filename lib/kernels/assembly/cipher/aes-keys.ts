// Both schedules replace the key at KEY with `rounds + 1` round keys, stored last used first.
import { ENCRYPT_ENTRY, ENCRYPT_EXIT, ORDERS, UNMIX_KEY } from '../../cipher/aes-layout';
import { KEY } from '../../cipher/layout';
import { mapBytes, mapInverses, rotate, unmix } from './aes-steps';
import { xor3 } from './common';
import { highHalves, lowHalves, permute } from './permute';

/** Adds the S-box's constant, which the tables leave out. */
function withConstant(block: v128): v128 {
  return v128.xor(block, i8x16.splat(0x63));
}

function subWord(word: u32): u32 {
  return i32x4.extract_lane(withConstant(mapInverses(ENCRYPT_EXIT, mapBytes(ENCRYPT_ENTRY, i32x4.splat(word)))), 0);
}

/** FIPS 197 §5.2, with the S-box's constant added to every round key but the first. */
function expandKey(rounds: i32): void {
  const keySize = 4 * (rounds - 6);
  let word = load<u32>(keySize - 4, KEY);
  let roundConstant: u32 = 1;
  for (let at = keySize, phase = 0; at < 16 * (rounds + 1); at += 4) {
    if (phase == 0 || (phase == 16 && keySize == 32)) word = subWord(word);
    if (phase == 0) {
      word = rotr(word, 8) ^ roundConstant;
      roundConstant = (roundConstant << 1) ^ ((roundConstant >> 7) * 0x11b);
    }
    word ^= load<u32>(at - keySize, KEY);
    store<u32>(at, word, KEY);
    phase = phase + 4 == keySize ? 0 : phase + 4;
  }
  for (let at = 16 * rounds; at; at -= 16) v128.store(at, withConstant(v128.load(at, KEY)), KEY);
}

export function scheduleEncryption(rounds: i32): void {
  expandKey(rounds);
  for (let low = 0, high = 16 * rounds; low < high; low += 16, high -= 16) {
    const early = v128.load(low, KEY);
    v128.store(low, v128.load(high, KEY), KEY);
    v128.store(high, early, KEY);
  }
  // A middle round adds its key before MixColumns, to the terms 1 + R + R², where R rotates. 1 + R² + R³ undoes that.
  for (let at = 16; at < 16 * rounds; at += 16) {
    const key = mapBytes(ENCRYPT_ENTRY, v128.load(at, KEY));
    const twice = rotate(rotate(key));
    v128.store(at, permute(xor3(key, twice, rotate(twice)), v128.load(4 * at, ORDERS - 64)), KEY);
  }
}

/** For the equivalent inverse cipher (FIPS 197 §5.3.5). */
export function scheduleDecryption(rounds: i32): void {
  expandKey(rounds);
  for (let at = 16; at < 16 * rounds; at += 16) {
    const key = v128.load(at, KEY);
    v128.store(at, unmix(UNMIX_KEY, lowHalves(key), highHalves(key)), KEY);
  }
}
