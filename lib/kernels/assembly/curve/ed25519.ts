// The arithmetic of Ed25519 (RFC 8032 §5.1); the hashing is the caller's. Numbers are little-endian: a hash has 64
// bytes, the others 32. The comment of each export lists its arguments, and after the arrow its result.
import { ARGUMENTS, RESULT } from '../../curve/layout';
import { decodeNegatedVarTime, doubleEdwards, encodeEdwards } from './edwards';
import { isZero } from './field';
import { add, isBelow, LITTLE_ENDIAN, pack, reduce, setLimb, setSmall, SIZE, unpack } from './limbs';
import { buildFixedTable, sum } from './multiples';
import { combineVarTime, multiplyGenerator, point } from './operands';
import { multiplyScalars } from './scalar';
import { ORDER, POINT_SIZE } from './state';

const k = memory.data(<i32>SIZE);
const s = memory.data(<i32>SIZE);
const part = memory.data(<i32>SIZE);
const quadruple = memory.data(<i32>POINT_SIZE);

function readHash(out: usize, bytes: usize): void {
  unpack(out, bytes + 32, LITTLE_ENDIAN);
  setSmall(part, 0);
  setLimb(part, 8, 1 << (256 - 8 * 29));
  multiplyScalars(out, out, part);
  unpack(part, bytes, LITTLE_ENDIAN);
  add(out, out, part);
  reduce(out, ORDER);
}

/** Only the neutral point and the one of order two have x = 0. */
function hasSmallOrder(p: usize): bool {
  memory.copy(quadruple, p, POINT_SIZE);
  doubleEdwards(quadruple, 2);
  return isZero(quadruple);
}

/** Whether the first argument is a usable key. Its negative becomes `point`. */
function readKey(): bool {
  return decodeNegatedVarTime(point, ARGUMENTS) && !hasSmallOrder(point);
}

/** hash, or a scalar followed by zeros → point. */
export function ed25519Base(): void {
  readHash(k, ARGUMENTS);
  multiplyGenerator(k);
  encodeEdwards(RESULT, sum);
}

/** nonce hash, challenge hash, scalar → S. */
export function ed25519Respond(): void {
  readHash(k, ARGUMENTS + 64);
  unpack(s, ARGUMENTS + 128, LITTLE_ENDIAN);
  multiplyScalars(s, s, k);
  readHash(k, ARGUMENTS);
  add(s, s, k);
  reduce(s, ORDER);
  pack(RESULT, s, LITTLE_ENDIAN);
}

/** key → its table, and whether the key is usable. */
export function ed25519Prepare(table: i32): bool {
  if (!readKey()) return false;
  buildFixedTable(table, point);
  return true;
}

/** key, challenge hash, R ‖ S → whether R is the spelling of S·B − k·A. */
export function ed25519Verify(table: i32): bool {
  const signature: usize = ARGUMENTS + 96;
  unpack(s, signature + 32, LITTLE_ENDIAN);
  if (!isBelow(s, ORDER) || !(table || readKey())) return false;
  readHash(k, ARGUMENTS + 32);
  combineVarTime(s, k, table);
  encodeEdwards(RESULT, sum);
  for (let at: usize = 0; at < 32; at += 8) if (load<u64>(RESULT + at) != load<u64>(signature + at)) return false;
  return !hasSmallOrder(sum);
}
