import { randomBytes } from '../../primitives/random.js';
import { defer } from '../support/defer.js';
import { invalidArgType, outOfRange } from '../support/errors.js';
import { type Callback, requireFunction } from '../support/validate.js';

/** The number of values that six bytes hold. */
const SPAN = 0x1_0000_0000_0000;

/** Uniform in [0, range): a draw from the incomplete last run of `range` values would favour small results. */
function uniformBelow(range: number): number {
  const limit = SPAN - (SPAN % range);
  for (;;) {
    const draw = randomBytes(6).reduce((value, byte) => value * 256 + byte, 0);
    if (draw < limit) return draw % range;
  }
}

function requireSafeInteger(value: unknown, name: string): number {
  if (!Number.isSafeInteger(value)) throw invalidArgType(name, 'a safe integer', value);
  return value as number;
}

export function randomInt(max: number): number;
export function randomInt(min: number, max: number): number;
export function randomInt(max: number, callback: Callback<[number]>): void;
export function randomInt(min: number, max: number, callback: Callback<[number]>): void;
export function randomInt(first: unknown, second?: unknown, third?: unknown): number | void {
  const hasMin = second !== undefined && typeof second !== 'function';
  const callback = (hasMin ? third : second) as ((error: unknown, value?: number) => void) | undefined;
  if (callback !== undefined) requireFunction(callback, 'callback');
  const min = hasMin ? requireSafeInteger(first, 'min') : 0;
  const max = requireSafeInteger(hasMin ? second : first, 'max');
  if (max <= min) throw outOfRange('max', `greater than the value of "min" (${min})`, max);
  const range = max - min;
  if (range >= SPAN) throw outOfRange(hasMin ? 'max - min' : 'max', `<= ${SPAN - 1}`, range);
  if (!callback) return min + uniformBelow(range);
  try {
    const value = min + uniformBelow(range);
    defer(() => callback(undefined, value)); // Here alone Node's "no error" is undefined, not null.
  } catch (error) {
    defer(() => callback(error));
  }
}
