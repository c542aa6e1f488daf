// Points as bytes (SEC 1 §2.3.3 and §2.3.4; the hybrid form is ANSI X9.62's).
import { copy } from '../bytes.js';
import { Fault } from '../fault.js';
import type { PointForm } from '../keys.js';
import { bytesToBigInt } from '../number/bigint.js';
import { engineOf, type Curve } from './curve.js';

export type PointFault = 'point-at-infinity' | 'point-encoding' | 'point-not-on-curve';

/** The form that the first byte announces. */
export function pointFormOf(encoded: Uint8Array): PointForm {
  return encoded[0] < 4 ? 'compressed' : encoded[0] < 6 ? 'uncompressed' : 'hybrid';
}

/** Reads any form, and gives the uncompressed one of a point that is on the curve. Refuses with a `PointFault`. */
export function decodePoint(curve: Curve, encoded: Uint8Array): Uint8Array {
  const tag = encoded[0];
  if (tag === 0 && encoded.length === 1) throw new Fault<PointFault>('point-at-infinity', 'The point is at infinity');
  const form = pointFormOf(encoded);
  const length = 1 + curve.fieldSize * (form === 'compressed' ? 1 : 2);
  if (![2, 3, 4, 6, 7].includes(tag) || encoded.length !== length) {
    throw new Fault<PointFault>('point-encoding', 'The first byte or the length is not that of a point on this curve');
  }
  const point =
    form === 'compressed'
      ? curve.group().decompress(bytesToBigInt(encoded.subarray(1)), tag & 1)
      : copy(encoded).fill(4, 0, 1);
  if (!point || !engineOf(curve).contains(point)) {
    throw new Fault<PointFault>('point-not-on-curve', 'The point is not on the curve');
  }
  if (form === 'hybrid' && curve.group().yBit(point) !== (tag & 1)) {
    throw new Fault<PointFault>('point-encoding', 'The first byte of the hybrid point contradicts its y');
  }
  return point;
}

export function encodePoint(curve: Curve, point: Uint8Array, form: PointForm = 'uncompressed'): Uint8Array {
  const encoded = copy(form === 'compressed' ? point.subarray(0, 1 + curve.fieldSize) : point);
  if (form !== 'uncompressed') encoded[0] = (form === 'hybrid' ? 6 : 2) | curve.group().yBit(point);
  return encoded;
}

/** The generator, uncompressed. */
export function basePoint(curve: Curve): Uint8Array {
  return decodePoint(curve, curve.domain.generator);
}

/** Whether a point of the curve is a multiple of the generator, as full validation asks (SEC 1 §3.2.2.1). */
export function isInSubgroup(curve: Curve, point: Uint8Array): boolean {
  return curve.domain.h === 1n || curve.group().isTorsionFree(point);
}
