import { bitLength, bytesToBigInt, randomBits } from '../number/bigint.js';
import { once } from '../once.js';
import { BinaryField } from './binary-field.js';
import type { Group } from './curve.js';
import { BigIntGroup, type Affine } from './group.js';
import { basePoint } from './point.js';

/** The size of the random multiple of n that hides a secret scalar's bits and length. */
const BLINDING_BITS = 32;

/** A curve over a binary field. Within the class coordinates are spread, and undefined is the point at infinity. */
export class BinaryGroup extends BigIntGroup implements Group {
  readonly #field = new BinaryField(this.curve.domain.field as number[]);
  readonly #a = this.#field.spread(this.curve.domain.a);
  readonly #b = this.#field.spread(this.curve.domain.b);
  readonly #rootOfB = once(() => this.#field.squareRoot(this.#b));
  readonly #base = once(() => this.#lift(basePoint(this.curve)));

  #lift(point: Uint8Array): Affine {
    const { x, y } = this.coordinates(point);
    return { x: this.#field.spread(x), y: this.#field.spread(y) };
  }

  #lower({ x, y }: Affine): Uint8Array {
    return this.encode({ x: this.#field.gather(x), y: this.#field.gather(y) });
  }

  /** x³ + ax² + b. */
  #cubic(x: bigint): bigint {
    return this.#field.multiply(this.#field.square(x), x ^ this.#a) ^ this.#b;
  }

  /** The Montgomery ladder of López and Dahab (CHES 1999): the same operations for every bit. */
  #ladder(multiplier: bigint, point: Affine): Affine | undefined {
    const field = this.#field;
    const { x, y } = point;
    // The one point of order two.
    if (!x) return multiplier % 2n ? point : undefined;
    const multiples = [
      [1n, 0n],
      [x, 1n],
    ];
    for (let at = bitLength(multiplier) - 1; at >= 0; at--) {
      const bit = Number((multiplier >> BigInt(at)) & 1n);
      const [[x1, z1], [x2, z2]] = [multiples[bit], multiples[1 - bit]];
      const [left, right] = [field.multiply(x1, z2), field.multiply(x2, z1)];
      const sumZ = field.square(left ^ right);
      multiples[1 - bit] = [field.multiply(x, sumZ) ^ field.multiply(left, right), sumZ];
      const [xx, zz] = [field.square(x1), field.square(z1)];
      multiples[bit] = [field.square(xx ^ field.multiply(this.#rootOfB(), zz)), field.multiply(xx, zz)];
    }
    const [[x1, z1], [x2, z2]] = multiples;
    if (!z1) return undefined;
    if (!z2) return { x, y: x ^ y };
    const xOfZ2 = field.multiply(x, z2);
    const inverse = field.divide(1n, field.multiply(xOfZ2, z1));
    const productX = field.multiply(field.multiply(x1, xOfZ2), inverse);
    const slope =
      field.multiply(x1 ^ field.multiply(x, z1), x2 ^ xOfZ2) ^
      field.multiply(field.square(x) ^ y, field.multiply(z1, z2));
    return { x: productX, y: field.multiply(field.multiply(productX ^ x, slope), inverse) ^ y };
  }

  contains(point: Uint8Array): boolean {
    const plain = this.coordinates(point);
    const { x, y } = this.#lift(point);
    return bitLength(plain.x | plain.y) <= this.curve.fieldBits && this.#field.multiply(y, x ^ y) === this.#cubic(x);
  }

  override yBit(point: Uint8Array): number {
    const { x, y } = this.#lift(point);
    return Number(this.#field.divide(y, x) & 1n);
  }

  /** SEC 1 §2.3.4. */
  decompress(plainX: bigint, yBit: number): Uint8Array | undefined {
    if (bitLength(plainX) > this.curve.fieldBits) return undefined;
    const field = this.#field;
    const x = field.spread(plainX);
    if (!x) return this.#lower({ x, y: this.#rootOfB() });
    const z = field.solveQuadratic(field.divide(this.#cubic(x), field.square(x)));
    return z === undefined ? z : this.#lower({ x, y: field.multiply(x, (z & ~1n) | BigInt(yBit)) });
  }

  multiply(scalar: Uint8Array, point?: Uint8Array): Uint8Array | undefined {
    const { n } = this.curve.domain;
    const blind = randomBits(BLINDING_BITS) | (1n << BigInt(BLINDING_BITS));
    const product = this.#ladder(bytesToBigInt(scalar) + blind * n, point ? this.#lift(point) : this.#base());
    return product && this.#lower(product);
  }

  isTorsionFree(point: Uint8Array): boolean {
    return !this.#ladder(this.curve.domain.n, this.#lift(point));
  }

  protected combineVarTime(u: bigint, v: bigint, point: Uint8Array): bigint | undefined {
    const [p, q] = [this.#ladder(u, this.#base()), this.#ladder(v, this.#lift(point))];
    const x = p && q ? this.#sumX(p, q) : (p ?? q)?.x;
    return x && this.#field.gather(x);
  }

  /** SEC 1 §2.2.2. */
  #sumX(p: Affine, q: Affine): bigint | undefined {
    if (p.x === q.x) return p.y === q.y ? this.#ladder(2n, p)?.x : undefined;
    const slope = this.#field.divide(p.y ^ q.y, p.x ^ q.x);
    return this.#field.square(slope) ^ slope ^ p.x ^ q.x ^ this.#a;
  }
}
