// Modular inversion in constant time, by the division steps of Bernstein and Yang ("Fast constant-time gcd computation
// and modular inversion", 2019). With δ starting at ½, 590 steps are proven to be enough for 256 bits.
import { combine, copy, limb, LIMB_BITS, LIMB_MASK, NEGATED_INVERSE, setLimb, setSmall, SIZE, ZERO } from './limbs';

/** Of one limb's worth of steps each: 609 in all. */
const BATCHES = 21;

const f = memory.data(<i32>SIZE);
const g = memory.data(<i32>SIZE);
/** Throughout, d·a ≡ f and e·a ≡ g. Each batch lets them grow by one modulus at most. */
const d = memory.data(<i32>SIZE);
const e = memory.data(<i32>SIZE);

/** (x, y) becomes (ux + vy, qx + ry) / 2^29 modulo the modulus. Each row of the matrix comes packed as u + v·2^32. */
function transform(x: usize, y: usize, upperRow: i64, lowerRow: i64, modulus: usize): void {
  const u = <i64>(<i32>upperRow);
  const v = (upperRow - u) >> 32;
  const q = <i64>(<i32>lowerRow);
  const r = (lowerRow - q) >> 32;
  let sumX = u * limb(x, 0) + v * limb(y, 0);
  let sumY = q * limb(x, 0) + r * limb(y, 0);
  // The multiples of the modulus that make the division exact. For f and g they are zero.
  const mx = (sumX * <i64>load<i32>(modulus, NEGATED_INVERSE)) & LIMB_MASK;
  const my = (sumY * <i64>load<i32>(modulus, NEGATED_INVERSE)) & LIMB_MASK;
  sumX += mx * limb(modulus, 0);
  sumY += my * limb(modulus, 0);
  for (let i: usize = 1; i < 9; i++) {
    sumX = (sumX >> LIMB_BITS) + u * limb(x, i) + v * limb(y, i) + mx * limb(modulus, i);
    sumY = (sumY >> LIMB_BITS) + q * limb(x, i) + r * limb(y, i) + my * limb(modulus, i);
    setLimb(x, i - 1, sumX & LIMB_MASK);
    setLimb(y, i - 1, sumY & LIMB_MASK);
  }
  setLimb(x, 8, sumX >> LIMB_BITS);
  setLimb(y, 8, sumY >> LIMB_BITS);
}

/** The tight inverse of a reduced number; zero for zero. */
export function invert(out: usize, a: usize, modulus: usize): void {
  copy(f, modulus);
  copy(g, a);
  setSmall(d, 0);
  setSmall(e, 1);
  // −δ − ½, so that its sign says whether δ is positive.
  let balance: i64 = -1;
  for (let batch = 0; batch < BATCHES; batch++) {
    let lowF = limb(f, 0);
    let lowG = limb(g, 0);
    let upperRow: i64 = 1;
    let lowerRow: i64 = 1 << 32;
    for (let step: i64 = 0; step < LIMB_BITS; step++) {
      const positive = balance >> 63;
      const odd = -(lowG & 1);
      const swap = positive & odd;
      lowG += ((lowF ^ positive) - positive) & odd;
      lowerRow += ((upperRow ^ positive) - positive) & odd;
      lowF += lowG & swap;
      upperRow = (upperRow + (lowerRow & swap)) << 1;
      lowG >>= 1;
      balance = (balance ^ swap) - 1;
    }
    transform(f, g, upperRow, lowerRow, modulus);
    transform(d, e, upperRow, lowerRow, modulus);
  }
  // Now f is 1 or −1.
  combine(out, (limb(f, 8) >> 63) | 1, d, 0, ZERO, modulus);
}
