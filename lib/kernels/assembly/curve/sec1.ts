// ECDH and ECDSA (SEC 1) on P-256 and secp256k1. Numbers are 32 big-endian bytes; a point is 04 ‖ x ‖ y.
// The comment of each export lists its arguments, and after the arrow its result.
import { ARGUMENTS, RESULT } from '../../curve/layout';
import { invertElement, isZero, readElement, valueOf, writeElement } from './field';
import { invert } from './inverse';
import { add, BIG_ENDIAN, copy, isBelow, pack, reduce, SIZE, subtract, unpack, zeroMask } from './limbs';
import { buildFixedTable, multiplyPoint, sum } from './multiples';
import { combineVarTime, multiplyGenerator, point } from './operands';
import { multiply } from './product';
import { multiplyScalars } from './scalar';
import { ONE, ORDER, PRIME, Y, Z } from './state';
import { equationError } from './weierstrass';

const ENCODED_SIZE = 65;

const k = memory.data(<i32>SIZE);
const r = memory.data(<i32>SIZE);
const s = memory.data(<i32>SIZE);
const z = memory.data(<i32>SIZE);

/** The first argument. */
function readPoint(): void {
  readElement(point, ARGUMENTS + 1, BIG_ENDIAN);
  readElement(point + Y, ARGUMENTS + 33, BIG_ENDIAN);
  copy(point + Z, ONE);
}

/** Infinity becomes (0, 0). */
function makeSumAffine(): void {
  invertElement(sum + Z, sum + Z);
  multiply(sum, sum, sum + Z);
  multiply(sum + Y, sum + Y, sum + Z);
}

function writeSum(): void {
  makeSumAffine();
  store<u8>(RESULT, 4);
  writeElement(RESULT + 1, sum, BIG_ENDIAN);
  writeElement(RESULT + 33, sum + Y, BIG_ENDIAN);
}

/** The x of the sum, modulo n. */
function commitment(out: usize): void {
  makeSumAffine();
  valueOf(out, sum);
  reduce(out, ORDER);
}

/** point → whether it is on the curve. */
export function contains(): bool {
  unpack(r, ARGUMENTS + 1, BIG_ENDIAN);
  unpack(s, ARGUMENTS + 33, BIG_ENDIAN);
  readPoint();
  equationError(z, point);
  return isBelow(r, PRIME) && isBelow(s, PRIME) && isZero(z);
}

/** scalar → point. */
export function publicPoint(): void {
  unpack(k, ARGUMENTS, BIG_ENDIAN);
  multiplyGenerator(k);
  writeSum();
}

/** point, scalar → point. */
export function sharedPoint(): void {
  readPoint();
  unpack(k, ARGUMENTS + ENCODED_SIZE, BIG_ENDIAN);
  multiplyPoint(point, k, true);
  writeSum();
}

/** key, nonce, digest → r ‖ s, and whether neither is zero. */
export function ecdsaSign(): bool {
  unpack(s, ARGUMENTS, BIG_ENDIAN);
  unpack(k, ARGUMENTS + 32, BIG_ENDIAN);
  unpack(z, ARGUMENTS + 64, BIG_ENDIAN);
  multiplyGenerator(k);
  commitment(r);
  invert(k, k, ORDER);
  multiplyScalars(s, s, r);
  add(s, s, z);
  multiplyScalars(s, s, k);
  pack(RESULT, r, BIG_ENDIAN);
  pack(RESULT + 32, s, BIG_ENDIAN);
  return !(zeroMask(r, ORDER) | zeroMask(s, ORDER));
}

/** point → its table. */
export function ecdsaPrepare(table: i32): bool {
  readPoint();
  buildFixedTable(table, point);
  return true;
}

/** point, digest, r ‖ s → whether it holds. As r is not zero, a sum at infinity fails. */
export function ecdsaVerify(table: i32): bool {
  readPoint();
  unpack(z, ARGUMENTS + ENCODED_SIZE, BIG_ENDIAN);
  unpack(r, ARGUMENTS + ENCODED_SIZE + 32, BIG_ENDIAN);
  unpack(s, ARGUMENTS + ENCODED_SIZE + 64, BIG_ENDIAN);
  invert(s, s, ORDER);
  multiplyScalars(z, z, s);
  multiplyScalars(k, r, s);
  combineVarTime(z, k, table);
  commitment(s);
  subtract(s, s, r);
  return zeroMask(s, ORDER) != 0;
}
