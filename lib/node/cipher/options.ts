// Options as Node's ciphers read them: `options` may be anything, and null counts as absent.
import { invalidArgValue } from '../support/errors.js';
import { requireOneOf, requireString } from '../support/validate.js';

const option = (options: unknown, key: string): unknown => (options as Record<string, unknown>)?.[key] ?? undefined;

export function stringOption(options: unknown, key: string): string | undefined {
  const value = option(options, key);
  return value === undefined ? value : requireString(value, `options.${key}`);
}

export function choiceOption<const Choice>(
  options: unknown,
  key: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = stringOption(options, key);
  return value === undefined ? value : requireOneOf(value, `options.${key}`, choices);
}

export function lengthOption(options: unknown, key: string): number | undefined {
  const value = option(options, key) as number | undefined;
  if (value === undefined) return value;
  // V8's words for the shift below, which other engines put differently.
  if (typeof value === 'symbol') throw new TypeError('Cannot convert a Symbol value to a number');
  if (value >>> 0 !== value) throw invalidArgValue(`options.${key}`, value);
  return value >>> 0;
}
