// Non-negative BigInts and their big-endian bytes (RFC 8017 §4).
import { Fault } from '../fault.js';
import { fromHex, toHex } from '../radix.js';
import { randomBytes } from '../random.js';

/** OS2IP. No bytes make zero. */
export function bytesToBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

/**
 * I2OSP. Without a `length`, as few bytes as possible, which is none for zero. A leading one keeps the number of digits
 * fixed: whoever can tell whether an RSA block starts with zero can decrypt (Manger, 2001).
 */
export function bigIntToBytes(value: bigint, length: number = byteLength(value)): Uint8Array {
  const bits = BigInt(8 * length);
  if (value >> bits) throw new Fault('number-out-of-range', 'The number does not fit its field');
  return fromHex((value | (1n << bits)).toString(16).slice(1));
}

export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

export function byteLength(value: bigint): number {
  return (bitLength(value) + 7) >> 3;
}

/** Uniform in [0, 2^bits). */
export function randomBits(bits: number): bigint {
  const bytes = randomBytes((bits + 7) >> 3);
  const value = BigInt.asUintN(bits, bytesToBigInt(bytes));
  bytes.fill(0);
  return value;
}

/** Uniform in [0, limit), by rejection. */
export function randomBelow(limit: bigint): bigint {
  if (limit <= 0n) throw new Fault('number-out-of-range', 'There is no number to choose from');
  const bits = bitLength(limit - 1n);
  for (;;) {
    const value = randomBits(bits);
    if (value < limit) return value;
  }
}
