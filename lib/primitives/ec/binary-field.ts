import { bitLength } from '../number/bigint.js';

/**
 * GF(2^m) in a polynomial basis. An element is held spread out, each coefficient in a lane of bits wide enough to
 * count to m. An integer product then never carries between lanes, and the low bit of each lane is the carry-less
 * product: no table and no branch on the operands. Addition is `^`.
 */
export class BinaryField {
  readonly #degree: number;
  readonly #lane: number;
  /** The bits that an element spans. */
  readonly #width: bigint;
  readonly #elementMask: bigint;
  readonly #productMask: bigint;
  /** The places of the reduction polynomial's terms between x^m and 1. */
  readonly #taps: bigint[];
  /** How often the top of a product must be folded down until nothing is left of it. */
  readonly #folds: number;
  readonly #traceOne: bigint;

  constructor([degree, ...middle]: readonly number[]) {
    this.#degree = degree;
    this.#lane = bitLength(BigInt(degree));
    this.#width = BigInt(degree * this.#lane);
    this.#elementMask = this.spread((1n << BigInt(degree)) - 1n);
    this.#productMask = (this.#elementMask << this.#width) | this.#elementMask;
    this.#taps = middle.map((exponent) => BigInt(exponent * this.#lane));
    this.#folds = Math.ceil((degree - 1) / (degree - middle[0]));
    // By Newton's identities, the first power of x with trace 1 is the first odd gap below the degree.
    const gap = degree % 2 ? 0 : degree - (middle.find((exponent) => exponent % 2) ?? degree);
    this.#traceOne = 1n << BigInt(gap * this.#lane);
  }

  spread(bits: bigint): bigint {
    return BigInt(`0b${[...bits.toString(2)].join('0'.repeat(this.#lane - 1))}`);
  }

  gather(element: bigint): bigint {
    return BigInt(`0b${[...element.toString(2)].filter((_, at) => at % this.#lane === 0).join('')}`);
  }

  multiply(a: bigint, b: bigint): bigint {
    let product = (a * b) & this.#productMask;
    for (let fold = 0; fold < this.#folds; fold++) {
      const top = product >> this.#width;
      product = (product & this.#elementMask) ^ top;
      for (const tap of this.#taps) product ^= top << tap;
    }
    return product;
  }

  square(a: bigint, times: number = 1): bigint {
    for (let i = 0; i < times; i++) a = this.multiply(a, a);
    return a;
  }

  squareRoot(a: bigint): bigint {
    return this.square(a, this.#degree - 1);
  }

  /** a · b^(2^m − 2), by the chain of Itoh and Tsujii; so zero where b is. */
  divide(a: bigint, b: bigint): bigint {
    const powerOfOnes = (count: number): bigint => {
      if (count === 1) return b;
      if (count % 2) return this.multiply(this.square(powerOfOnes(count - 1)), b);
      const half = powerOfOnes(count / 2);
      return this.multiply(this.square(half, count / 2), half);
    };
    return this.multiply(a, this.square(powerOfOnes(this.#degree - 1)));
  }

  /** A root of z² + z = c, if there is one; the other is z + 1 (IEEE 1363 §A.4.7). */
  solveQuadratic(c: bigint): bigint | undefined {
    let [z, w] = [0n, c];
    for (let i = 1; i < this.#degree; i++) {
      w = this.square(w);
      z = this.square(z) ^ this.multiply(w, this.#traceOne);
      w ^= c;
    }
    return (this.square(z) ^ z) === c ? z : undefined;
  }
}
