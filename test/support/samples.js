// Inputs that cases and tests share. It must also run on Node 4.
import { Buffer } from 'buffer';

/** A repeatable stream of 32-bit numbers (xorshift32). */
export function seededNumbers(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
}

/** A Buffer of repeatable bytes. */
export function bytes(length, seed = 0) {
  const next = seededNumbers(seed);
  const result = Buffer.alloc(length);
  for (let i = 0; i < length; i++) result[i] = next() >>> 24;
  return result;
}

export const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');
export const toHex = (data) => Buffer.from(data).toString('hex');

/** One value of each type, to try in the place of any argument. */
export const ANY_TYPE = {
  undefined: undefined,
  null: null,
  true: true,
  number: 7,
  negative: -1,
  fraction: 1.5,
  NaN: NaN,
  'empty string': '',
  string: 'text',
  object: {},
  array: [],
  function: () => {},
  symbol: Symbol('s'),
  Buffer: bytes(3),
  ArrayBuffer: new ArrayBuffer(3),
};
