// The presentation language (RFC 8446 §3): big-endian numbers, and vectors led by their length.
import { concatAll } from '../primitives/bytes.js';
import { refuse } from './alert.js';

/** The size of a number or of a vector's length, in bytes. */
type Size = 1 | 2 | 3 | 4;

/** A cursor that cannot see past its element. What it gives are views, not copies. */
export class Reader {
  readonly #bytes: Uint8Array;
  readonly #what: string;
  #at = 0;

  constructor(bytes: Uint8Array, what: string) {
    this.#bytes = bytes;
    this.#what = what;
  }

  get remaining(): number {
    return this.#bytes.length - this.#at;
  }

  take(count: number): Uint8Array {
    if (count > this.remaining) this.#malformed('it is cut short');
    return this.#bytes.subarray(this.#at, (this.#at += count));
  }

  number(size: Size): number {
    return this.take(size).reduce((value, byte) => value * 256 + byte, 0);
  }

  vector(lengthSize: Size, least: number = 0, most: number = Infinity): Uint8Array {
    const length = this.number(lengthSize);
    if (length < least || length > most) this.#malformed(`a field has a length of ${length}`);
    return this.take(length);
  }

  /** A vector of items, which by default may not be empty. */
  list<Item>(lengthSize: Size, readItem: (reader: Reader) => Item, least: number = 1): Item[] {
    const inner = new Reader(this.vector(lengthSize, least), this.#what);
    const items = [];
    while (inner.remaining) items.push(readItem(inner));
    return items;
  }

  /** A vector of two-byte codes. */
  codes(lengthSize: Size = 2): number[] {
    return this.list(lengthSize, (item) => item.number(2));
  }

  end(): void {
    if (this.remaining) this.#malformed('bytes follow its end');
  }

  #malformed(why: string): never {
    refuse('decode_error', `The ${this.#what} is malformed: ${why}.`);
  }
}

/** Reads all of `bytes`. */
export function parse<Result>(bytes: Uint8Array, what: string, read: (reader: Reader) => Result): Result {
  const reader = new Reader(bytes, what);
  const result = read(reader);
  reader.end();
  return result;
}

export function parseEmpty(bytes: Uint8Array, what: string): void {
  new Reader(bytes, what).end();
}

export function number(size: Size | 8, value: number): Uint8Array {
  const bytes = new Uint8Array(size);
  for (let at = size - 1; at >= 0; at--, value = Math.floor(value / 256)) bytes[at] = value;
  if (value) refuse('internal_error', `A field is too large for its ${size}-byte length.`);
  return bytes;
}

export function vector(lengthSize: Size, ...parts: readonly Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return concatAll([number(lengthSize, length), ...parts]);
}

export function codes(values: readonly number[], lengthSize: Size = 2): Uint8Array {
  return vector(lengthSize, ...values.map((value) => number(2, value)));
}
