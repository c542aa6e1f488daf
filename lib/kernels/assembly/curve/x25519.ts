// X25519 (RFC 7748 §5). The comment of each export lists its arguments, and after the arrow its result.
import { ARGUMENTS, RESULT } from '../../curve/layout';
import { invertElement, readElement, scaleAndAdd, writeElement } from './field';
import { add, copy, LITTLE_ENDIAN, setSmall, SIZE, subtract, swapIf, unpack } from './limbs';
import { sum } from './multiples';
import { multiplyGenerator } from './operands';
import { multiply, square } from './product';
import { Y, Z } from './state';

const x1 = memory.data(<i32>SIZE);
const x2 = memory.data(<i32>SIZE);
const z2 = memory.data(<i32>SIZE);
const x3 = memory.data(<i32>SIZE);
const z3 = memory.data(<i32>SIZE);
const a = memory.data(<i32>SIZE);
const b = memory.data(<i32>SIZE);
const c = memory.data(<i32>SIZE);
const d = memory.data(<i32>SIZE);

function clampScalar(): void {
  store<u8>(ARGUMENTS, load<u8>(ARGUMENTS) & 248);
  store<u8>(ARGUMENTS + 31, (load<u8>(ARGUMENTS + 31) & 127) | 64);
}

function writeQuotient(): void {
  invertElement(z2, z2);
  multiply(x2, x2, z2);
  writeElement(RESULT, x2, LITTLE_ENDIAN);
}

/** scalar → u. It goes by the Edwards curve, whose generator has a table: u = (1 + y) / (1 − y). */
export function x25519Base(): void {
  clampScalar();
  unpack(a, ARGUMENTS, LITTLE_ENDIAN);
  multiplyGenerator(a);
  add(x2, sum + Z, sum + Y);
  subtract(z2, sum + Z, sum + Y);
  writeQuotient();
}

function ladderStep(): void {
  add(a, x2, z2);
  subtract(b, x2, z2);
  add(c, x3, z3);
  subtract(d, x3, z3);
  multiply(d, d, a);
  multiply(c, c, b);
  square(a, a);
  square(b, b);
  add(x3, d, c);
  subtract(z3, d, c);
  multiply(x2, a, b);
  subtract(b, a, b);
  square(x3, x3);
  square(z3, z3);
  scaleAndAdd(a, 1, a, 121665, b);
  multiply(z3, z3, x1);
  multiply(z2, a, b);
}

/** scalar, u → u. */
export function x25519(): void {
  clampScalar();
  store<u8>(ARGUMENTS + 63, load<u8>(ARGUMENTS + 63) & 127);
  readElement(x1, ARGUMENTS + 32, LITTLE_ENDIAN);
  setSmall(x2, 1);
  setSmall(z2, 0);
  copy(x3, x1);
  setSmall(z3, 1);
  let swapped = 0;
  // The last bit is zero, so the ladder ends unswapped.
  for (let at = 254; at >= 0; at--) {
    const bit = -(((<i32>load<u8>(ARGUMENTS + (at >> 3))) >> (at & 7)) & 1);
    swapIf(swapped ^ bit, x2, x3);
    swapIf(swapped ^ bit, z2, z3);
    swapped = bit;
    ladderStep();
  }
  writeQuotient();
}
