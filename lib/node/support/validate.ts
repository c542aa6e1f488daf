// Argument checks that throw what Node's do. Each gives the value back, typed.
import { invalidArgType, invalidArgValue, outOfRange } from './errors.js';

export const MAX_INT32 = 2147483647;
export const MAX_UINT32 = 4294967295;

export type Callback<Results extends unknown[]> = (error: Error | null, ...results: Results) => void;

export function requireString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw invalidArgType(name, 'of type string', value);
  return value;
}

export function requireBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw invalidArgType(name, 'of type boolean', value);
  return value;
}

export function requireNumber(value: unknown, name: string): number {
  if (typeof value !== 'number') throw invalidArgType(name, 'of type number', value);
  return value;
}

export function requireFunction<Fn>(value: Fn, name: string): NonNullable<Fn> {
  if (typeof value !== 'function') throw invalidArgType(name, 'of type function', value);
  return value;
}

/** Refuses null, arrays and functions. */
export function requireObject(value: unknown, name: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw invalidArgType(name, 'of type object', value);
  }
  return value as Record<string, unknown>;
}

export function requireInteger(
  value: unknown,
  name: string,
  min: number = Number.MIN_SAFE_INTEGER,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  const number = requireNumber(value, name);
  if (!Number.isInteger(number)) throw outOfRange(name, 'an integer', number);
  if (number < min || number > max) throw outOfRange(name, `>= ${min} && <= ${max}`, number);
  return number;
}

export function requireInt32(value: unknown, name: string, min: number = -2147483648): number {
  return requireInteger(value, name, min, MAX_INT32);
}

export function requireUint32(value: unknown, name: string, min: number = 0): number {
  return requireInteger(value, name, min, MAX_UINT32);
}

export function requireOneOf<const Choice>(value: unknown, name: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const listed = choices.map((choice) => (typeof choice === 'string' ? `'${choice}'` : String(choice)));
  throw invalidArgValue(name, value, `must be one of: ${listed.join(', ')}`);
}
