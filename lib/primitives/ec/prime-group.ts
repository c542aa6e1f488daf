import { Field } from '@noble/curves/abstract/modular.js';
import { weierstrass, type WeierstrassPoint } from '@noble/curves/abstract/weierstrass.js';
import { bytesToBigInt } from '../number/bigint.js';
import { once } from '../once.js';
import { randomBytes } from '../random.js';
import type { Group } from './curve.js';
import { BigIntGroup } from './group.js';
import { withLateTable } from './base-table.js';
import { basePoint } from './point.js';
import { unlessRefused } from './refusal.js';

type Point = WeierstrassPoint<bigint>;

/** A curve over a prime field, on noble. */
export class PrimeGroup extends BigIntGroup implements Group {
  readonly #field = Field(this.curve.domain.field as bigint);

  readonly #points = once(() => {
    const { a, b, n, h } = this.curve.domain;
    const { x, y } = this.coordinates(basePoint(this.curve));
    // noble asks of the cofactor only whether it is 1, which an unknown one may not be.
    return weierstrass({ p: this.#field.ORDER, a, b, n, h: h || 2n, Gx: x, Gy: y });
  });

  readonly #base = once(() => withLateTable(this.#points().BASE));

  #ySquared(x: bigint): bigint {
    const { a, b } = this.curve.domain;
    return this.#field.create((x * x + a) * x + b);
  }

  #lift(point: Uint8Array): Point {
    return this.#points().fromAffine(this.coordinates(point));
  }

  contains(point: Uint8Array): boolean {
    const { x, y } = this.coordinates(point);
    return this.#field.isValid(x) && this.#field.isValid(y) && this.#field.sqr(y) === this.#ySquared(x);
  }

  decompress(x: bigint, yBit: number): Uint8Array | undefined {
    const root = unlessRefused(() => this.#field.sqrt(this.#ySquared(x)));
    if (root === undefined || !this.#field.isValid(x) || (yBit && !root)) return undefined;
    return this.encode({ x, y: Number(root & 1n) === yBit ? root : this.#field.neg(root) });
  }

  multiply(scalar: Uint8Array, point?: Uint8Array): Uint8Array | undefined {
    const product = unlessRefused(() => (point ? this.#lift(point) : this.#base()()).multiply(bytesToBigInt(scalar)));
    // noble blinds the scalar. A random source that fails must say so, and not pass for a bad point.
    if (!product) randomBytes(1);
    return product && !product.is0() ? this.encode(product.toAffine()) : undefined;
  }

  isTorsionFree(point: Uint8Array): boolean {
    return unlessRefused(() => this.#lift(point).isTorsionFree()) ?? false;
  }

  protected combineVarTime(u: bigint, v: bigint, point: Uint8Array): bigint | undefined {
    const sum = unlessRefused(() => this.#points().BASE.mulAddUnsafe(u, this.#lift(point), v));
    return sum && !sum.is0() ? sum.x : undefined;
  }
}
