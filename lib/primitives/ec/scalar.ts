// Private keys: scalars in [1, n), big-endian and of the order's size. Secret: their value, but not their validity.
import { Fault } from '../fault.js';
import type { EcPrivateKey } from '../keys.js';
import { fillRandom } from '../random.js';
import { engineOf, type Curve } from './curve.js';

export function isScalar({ order }: Curve, bytes: Uint8Array): boolean {
  let borrow = 0;
  let bits = 0;
  for (let i = order.length - 1; i >= 0; i--) {
    borrow = (bytes[i] - order[i] + borrow) >> 8;
    bits |= bytes[i];
  }
  return bytes.length === order.length && (borrow & -bits) < 0;
}

/** A big-endian number of any length as a scalar, if it is in range. */
export function toScalar(curve: Curve, bytes: Uint8Array): Uint8Array | undefined {
  const excess = Math.max(0, bytes.length - curve.orderSize);
  const scalar = new Uint8Array(curve.orderSize);
  scalar.set(bytes.subarray(excess), scalar.length - bytes.length + excess);
  if (bytes.subarray(0, excess).every((byte) => byte === 0) && isScalar(curve, scalar)) return scalar;
  scalar.fill(0);
  return undefined;
}

/** The leftmost bits of the bytes, as many as the order has, in the size of a scalar (RFC 6979 §2.3.2). */
export function leftmostBits({ orderBits, orderSize }: Curve, bytes: Uint8Array): Uint8Array {
  const result = new Uint8Array(orderSize);
  const length = Math.min(bytes.length, orderSize);
  const shift = Math.max(0, 8 * length - orderBits);
  for (let i = 0, previous = 0; i < length; previous = bytes[i++]) {
    result[orderSize - length + i] = ((previous << 8) | bytes[i]) >> shift;
  }
  return result;
}

/** Uniform, by rejection (FIPS 186-5 §A.2.2). `fill` is the source of random bytes. */
export function generateScalar(curve: Curve, fill: (target: Uint8Array) => void = fillRandom): Uint8Array {
  const scalar = new Uint8Array(curve.orderSize);
  do {
    fill(scalar);
    scalar[0] &= 0xff >> (8 * curve.orderSize - curve.orderBits);
  } while (!isScalar(curve, scalar));
  return scalar;
}

/** The uncompressed multiple of a point of the curve, by default the generator. */
export function multiplyPoint(curve: Curve, scalar: Uint8Array, point?: Uint8Array): Uint8Array {
  if (!isScalar(curve, scalar)) throw new Fault('invalid-scalar', 'The private key is out of range for the curve');
  const product = engineOf(curve).multiply(scalar, point);
  if (!product) throw new Fault('point-at-infinity', 'The product is the point at infinity');
  return product;
}

export function publicPoint(curve: Curve, scalar: Uint8Array): Uint8Array {
  return multiplyPoint(curve, scalar);
}

export function generateEcKey(curve: Curve, fill?: (target: Uint8Array) => void): EcPrivateKey {
  const secret = generateScalar(curve, fill);
  return { type: 'ec', curve, point: publicPoint(curve, secret), secret };
}
