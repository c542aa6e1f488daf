// The constants of AES by vector permutes, after Hamburg, "Accelerating AES with Vector Permute Instructions" (2009).
// Nothing here is secret.
//
// AES's field GF(256) holds GF(16). Take t outside it with t + t¹⁶ = t¹⁷ = a, and write a byte as x = k + i·t with k
// and i in GF(16): k is the low half and i the high half of the byte in the "tower" basis. With j = i + k and the norm
// N = x¹⁷ = k² + a·i·k + a·i², five look-ups of four bits each give
//
//   p = 1/(1/i + a/k) + j = N/(k + a·i)   and   q = 1/(1/j + a/k) + i = N/(k + a·j),
//
// and 1/x = x¹⁶/N = (1 + t/a + t/a²)/p + (t/a²)/q. So any linear function of 1/x is a look-up of p XOR a look-up of q.
// 1/0 is stored as 0x80, which a look-up turns into 0; that makes the formulas hold for every byte.
import * as at from './aes-layout.js';

type ByteMap = (byte: number) => number;

const INFINITY = 0x80;

const sixteen = (entry: ByteMap): number[] => [...Array(16).keys()].map((index) => entry(index));

/** Arithmetic in GF(256) (FIPS 197 §4.2) by logarithms to the base 3. Division by 0 gives 0. */
function field(): Record<'power' | 'times' | 'over', (a: number, b: number) => number> {
  const [exp, log] = [new Uint8Array(255), new Uint8Array(256)];
  for (let n = 0, x = 1; n < 255; n++, x ^= (x << 1) ^ (x & 0x80 ? 0x11b : 0)) log[(exp[n] = x)] = n;
  const power = (x: number, exponent: number): number => x && exp[(log[x] * exponent) % 255];
  const times = (a: number, b: number): number => a && b && exp[(log[a] + log[b]) % 255];
  return { power, times, over: (a, b) => times(a, power(b, 254)) };
}

/** The S-box's affine map (FIPS 197 §5.1.1) without its constant, which the round keys take instead. */
function affine(byte: number): number {
  const spread = byte ^ (byte << 1) ^ (byte << 2) ^ (byte << 3) ^ (byte << 4);
  return (spread ^ (spread >> 8)) & 255;
}

/** Every XOR of the members of `basis`; the bits of the index choose among them. */
const span = (basis: number[]): number[] => basis.reduce((sums, x) => [...sums, ...sums.map((sum) => sum ^ x)], [0]);

function writeFieldTables(memory: Uint8Array): void {
  const { power, times, over } = field();
  let t = 2;
  while ((t ^ power(t, 16)) !== power(t, 17)) t++;
  const a = power(t, 17);
  // 3 generates GF(256), so 3¹⁷ generates GF(16).
  const subfieldBasis = [0, 17, 34, 51].map((exponent) => power(3, exponent));
  const fromTower = span([...subfieldBasis, ...subfieldBasis.map((x) => times(x, t))]);
  const affineFromTower = fromTower.map(affine);
  const toTower: ByteMap = (byte) => fromTower.indexOf(byte);
  const unaffineToTower: ByteMap = (byte) => affineFromTower.indexOf(byte);

  const quotients = (dividend: number): number[] => sixteen((half) => over(dividend, fromTower[half]));
  const reciprocals = (dividend: number): number[] => quotients(dividend).map((x) => (x ? toTower(x) : INFINITY));
  memory.set(reciprocals(1), at.RECIPROCAL);
  memory.set(reciprocals(a), at.SCALED_RECIPROCAL);

  const qFactor = over(t, times(a, a));
  const inverse = [...quotients(1 ^ over(t, a) ^ qFactor), ...quotients(qFactor)];
  const halves = [...sixteen((low) => low), ...sixteen((high) => high << 4)];
  const writePairs = (address: number, pair: number[], ...maps: ByteMap[]): void =>
    memory.set(
      maps.flatMap((map) => pair.map(map)),
      address,
    );
  const unmix = [14, 11, 13, 9].map((factor) => (x: number) => unaffineToTower(times(x, factor)));
  const mix = [1, 2].map((factor) => (x: number) => toTower(times(affine(x), factor)));
  writePairs(at.ENCRYPT_ENTRY, halves, toTower);
  writePairs(at.DECRYPT_ENTRY, halves, unaffineToTower);
  writePairs(at.UNMIX_KEY, halves, ...unmix);
  writePairs(at.ENCRYPT_EXIT, inverse, affine);
  memory.set(inverse, at.DECRYPT_EXIT);
  writePairs(at.UNMIX, inverse, ...unmix);
  writePairs(at.MIX, inverse, ...mix);
  memory.subarray(at.MIX, at.MIX + 64).forEach((byte, index) => {
    memory[at.MIX_LOW + index] = byte & 15;
    memory[at.MIX_HIGH + index] = byte >> 4;
  });
}

/**
 * Encryption never moves bytes for ShiftRows, and leaves the term of MixColumns that is ready last where it is. So the
 * state's order changes each round: `order[place]` is the byte of FIPS 197's state that lies there. The orders are
 * worked out from the last round back, which thus ends in the natural one.
 */
function writePermutations(memory: Uint8Array): void {
  const shiftRows: ByteMap = (index) => (5 * index) & 15;
  const rotate = (index: number, rows = 1): number => (index & 12) | ((index + rows) & 3);
  memory.set(
    sixteen((index) => (13 * index) & 15),
    at.UNSHIFT_ROWS,
  );
  memory.set(sixteen(rotate), at.ROTATE);
  let order = sixteen(shiftRows);
  for (let toCome = 0; toCome < 14; toCome++) {
    const rotations = [1, 2, 3].flatMap((rows) => order.map((index) => order.indexOf(rotate(index, rows))));
    memory.set([...order, ...rotations], at.ORDERS + 64 * toCome);
    order = order.map((index) => shiftRows(rotate(index)));
  }
}

export function writeAesTables(memory: Uint8Array): void {
  writeFieldTables(memory);
  writePermutations(memory);
}
