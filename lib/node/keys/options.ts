// Checks that reading a key and writing one share.
import { copy } from '../../primitives/bytes.js';
import { invalidArgValue } from '../support/errors.js';
import { isArrayBuffer, sourceBytes } from '../support/input.js';

export type Options = Record<string, unknown>;

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const isBytesOrText = (value: unknown): boolean =>
  typeof value === 'string' || ArrayBuffer.isView(value) || isArrayBuffer(value);

/** `options[name]`, which must be one of the choices. `path` is how messages name `options`. */
export function choice<const Choice>(options: Options, path: string, name: string, choices: readonly Choice[]): Choice {
  const value = options[name] as Choice;
  if (!choices.includes(value)) throw invalidArgValue(`${path}.${name}`, value);
  return value;
}

/** A copy of the passphrase, for the caller to wipe. */
export function passphraseOf({ passphrase, encoding }: Options, path: string): Uint8Array {
  if (!isBytesOrText(passphrase)) throw invalidArgValue(`${path}.passphrase`, passphrase);
  return ownBytes(passphrase, `${path}.passphrase`, encoding);
}

/** Bytes that the caller of our API cannot change any more. */
export function ownBytes(value: unknown, name: string, encoding?: unknown): Uint8Array {
  const bytes = sourceBytes(value, name, encoding);
  return typeof value === 'string' ? bytes : copy(bytes);
}
