// The group law of P-256 (a = −3) and secp256k1 (a = 0), in projective coordinates, where infinity is (0 : 1 : 0).
// Between operations X and Z have weight 2 at most, and Y weight 3 with a tight X and Z, else 2. Table entries are tight.
import { P256 } from '../../curve/layout';
import { scaleAndAdd } from './field';
import { add, copy, SIZE, subtract, swapIf, zeroMask } from './limbs';
import { multiply, square } from './product';
import { COEFFICIENT, curve, ONE, PRIME, Y, Z } from './state';

const xx = memory.data(<i32>SIZE);
const yy = memory.data(<i32>SIZE);
const zz = memory.data(<i32>SIZE);
const xy = memory.data(<i32>SIZE);
const xz = memory.data(<i32>SIZE);
const yz = memory.data(<i32>SIZE);
const u = memory.data(<i32>SIZE);
const v = memory.data(<i32>SIZE);
const w = memory.data(<i32>SIZE);

/** p[i]·q[j] + p[j]·q[i], from the products p[i]·q[i] and p[j]·q[j]; weight 3. */
function crossTerm(out: usize, p: usize, q: usize, i: usize, j: usize, ii: usize, jj: usize): void {
  add(u, p + i, p + j);
  add(v, q + i, q + j);
  multiply(out, u, v);
  subtract(out, out, ii);
  subtract(out, out, jj);
}

/** The complete addition of Renes, Costello and Batina (EUROCRYPT 2016, §3). An affine q has no Z, which counts as 1. */
export function addWeierstrass(out: usize, p: usize, q: usize, affine: bool): void {
  multiply(xx, p, q);
  multiply(yy, p + Y, q + Y);
  crossTerm(xy, p, q, 0, Y, xx, yy);
  if (affine) {
    copy(zz, p + Z);
    multiply(xz, q, zz);
    multiply(yz, q + Y, zz);
    add(xz, xz, p);
    add(yz, yz, p + Y); // [4]
  } else {
    multiply(zz, p + Z, q + Z);
    crossTerm(xz, p, q, 0, Z, xx, zz);
    crossTerm(yz, p, q, Y, Z, yy, zz);
  }

  // u = a·xz + 3b·zz, v = a·xx + 3b·xz − a²·zz, w = 3·xx + a·zz.
  if (curve == P256) {
    multiply(u, COEFFICIENT, zz);
    multiply(v, COEFFICIENT, xz);
    subtract(v, v, xx);
    scaleAndAdd(u, 3, u, -3, xz);
    scaleAndAdd(v, 3, v, -9, zz);
    scaleAndAdd(w, 3, xx, -3, zz);
  } else {
    scaleAndAdd(u, 21, zz, 0, zz);
    scaleAndAdd(v, 21, xz, 0, xz);
    add(w, xx, xx);
    add(w, w, xx); // [3]
  }

  add(xx, yy, u);
  subtract(yy, yy, u);
  multiply(out, xy, yy);
  multiply(u, yz, v);
  subtract(out, out, u);
  multiply(out + Y, xx, yy);
  multiply(u, w, v);
  add(out + Y, out + Y, u);
  multiply(out + Z, yz, xx);
  multiply(u, xy, w);
  add(out + Z, out + Z, u);
}

/** In Jacobian coordinates. On a curve of odd order the formula has no exception. */
function doubleJacobian(p: usize): void {
  if (curve == P256) {
    square(zz, p + Z);
    add(u, p, zz);
    subtract(v, p, zz);
    multiply(xx, u, v);
  } else {
    square(xx, p);
  }
  square(yy, p + Y);
  add(u, p + Y, p + Y);
  multiply(p + Z, u, p + Z);
  add(w, xx, xx);
  add(w, w, xx); // The tangent's slope, 3X² + aZ⁴ [3].
  add(yy, yy, yy);
  multiply(xy, p, yy); // 2XY².
  square(u, w);
  square(yy, yy); // 4Y⁴.
  scaleAndAdd(p, 1, u, -4, xy);
  add(xy, xy, xy);
  subtract(xy, xy, p);
  multiply(xy, w, xy);
  add(yy, yy, yy);
  subtract(p + Y, xy, yy);
}

/** A run of doublings is cheaper in Jacobian coordinates, even with the way there and back. */
export function doubleWeierstrass(p: usize, times: i32): void {
  const atInfinity = zeroMask(p + Z, PRIME);
  square(zz, p + Z);
  multiply(p, p, p + Z);
  multiply(p + Y, p + Y, zz);
  for (let i = 0; i < times; i++) doubleJacobian(p);
  square(zz, p + Z);
  multiply(p, p, p + Z);
  multiply(p + Z, p + Z, zz);
  // Infinity went in as (0 : 0 : 0), and stayed so.
  copy(u, ONE);
  swapIf(atInfinity, p + Y, u);
}

export function weierstrassEntry(out: usize, p: usize): void {
  for (let at: usize = 0; at <= Z; at += SIZE) scaleAndAdd(out + at, 1, p + at, 0, p);
}

/** y² − x³ − ax − b of an affine point. */
export function equationError(out: usize, p: usize): void {
  square(u, p);
  scaleAndAdd(u, 1, u, curve == P256 ? -3 : 0, ONE);
  multiply(u, u, p);
  square(out, p + Y);
  subtract(out, out, u);
  subtract(out, out, COEFFICIENT);
}
