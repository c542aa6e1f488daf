import { concat } from '../bytes.js';
import { bigIntToBytes, bytesToBigInt, randomBelow } from '../number/bigint.js';
import { modInverseVarTime } from '../number/modular.js';
import type { Curve } from './curve.js';

export interface Affine {
  readonly x: bigint;
  readonly y: bigint;
}

function halves(bytes: Uint8Array): [bigint, bigint] {
  const middle = bytes.length / 2;
  return [bytesToBigInt(bytes.subarray(0, middle)), bytesToBigInt(bytes.subarray(middle))];
}

/** What the portable engine does alike over prime and binary fields: the layout of points, and ECDSA's equations. */
export abstract class BigIntGroup {
  constructor(protected readonly curve: Curve) {}

  abstract multiply(scalar: Uint8Array, point?: Uint8Array): Uint8Array | undefined;

  /** The x of u·G + v·point, unless that is the point at infinity. */
  protected abstract combineVarTime(u: bigint, v: bigint, point: Uint8Array): bigint | undefined;

  yBit(point: Uint8Array): number {
    return point[point.length - 1] & 1;
  }

  protected coordinates(point: Uint8Array): Affine {
    const [x, y] = halves(point.subarray(1));
    return { x, y };
  }

  protected encode({ x, y }: Affine): Uint8Array {
    const size = this.curve.fieldSize;
    return concat(Uint8Array.of(4), bigIntToBytes(x, size), bigIntToBytes(y, size));
  }

  /** SEC 1 §4.1.3. Secret: the key and the nonce, which a random factor hides from the inversion and the products. */
  sign(secret: Uint8Array, nonce: Uint8Array, digest: Uint8Array): Uint8Array | undefined {
    const { domain, orderSize } = this.curve;
    const { n } = domain;
    const commitment = this.multiply(nonce);
    const blind = 1n + randomBelow(n - 1n);
    const inverse = modInverseVarTime((blind * bytesToBigInt(nonce)) % n, n);
    if (!commitment || !inverse) return undefined;
    const r = this.coordinates(commitment).x % n;
    const blindedSum = (blind * bytesToBigInt(digest) + ((blind * bytesToBigInt(secret)) % n) * r) % n;
    const s = (inverse * blindedSum) % n;
    return r && s ? concat(bigIntToBytes(r, orderSize), bigIntToBytes(s, orderSize)) : undefined;
  }

  /** SEC 1 §4.1.4. */
  verify(point: Uint8Array, digest: Uint8Array, signature: Uint8Array): boolean {
    const { n } = this.curve.domain;
    const [r, s] = halves(signature);
    const inverse = modInverseVarTime(s, n);
    const x = inverse && this.combineVarTime((bytesToBigInt(digest) * inverse) % n, (r * inverse) % n, point);
    return x !== undefined && x % n === r;
  }
}
