// The S-boxes of ARIA, Camellia and SM4 are each an inversion in a field of 256 elements between two affine maps, so
// they are computed, not stored.
import { fromHex } from '../radix.js';

/** An affine map on bytes, in hex: the images of bits 0 to 7 under its linear part, and then its constant. */
type AffineMap = string;

export const IDENTITY: AffineMap = '010204081020408000';

function affine(map: AffineMap): (byte: number) => number {
  const columns = fromHex(map);
  return (byte) => columns.reduce((sum, column, bit) => sum ^ (((byte | 256) >> bit) & 1 ? column : 0), 0);
}

function multiply(a: number, b: number, modulus: number): number {
  let product = 0;
  for (; b; b >>= 1, a = (a << 1) ^ (a >> 7 ? modulus : 0)) if (b & 1) product ^= a;
  return product;
}

/** The table of `after(1 / before(x))`, modulo the polynomial `modulus`, with 1 / 0 = 0. */
export function inversionBox(before: AffineMap, modulus: number, after: AffineMap): Uint8Array {
  const [inner, outer] = [affine(before), affine(after)];
  return new Uint8Array(256).map((_, byte) => {
    // x^254 = x^2 · x^4 · … · x^128
    let [square, inverse] = [inner(byte), 1];
    for (let i = 0; i < 7; i++) inverse = multiply(inverse, (square = multiply(square, square, modulus)), modulus);
    return outer(inverse);
  });
}

/** Passes the bytes of a word, from the most significant, through four boxes. */
export function substitute(word: number, boxes: readonly Uint8Array[]): number {
  return (
    (boxes[0][word >>> 24] << 24) |
    (boxes[1][(word >> 16) & 255] << 16) |
    (boxes[2][(word >> 8) & 255] << 8) |
    boxes[3][word & 255]
  );
}
