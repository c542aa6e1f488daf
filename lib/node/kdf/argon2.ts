import { argon2 as argon2Now, argon2InSlices } from '../../primitives/kdf/argon2.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { MODERN } from '../support/dialect.js';
import type { BinarySource } from '../support/input.js';
import {
  type Callback,
  requireFunction,
  requireInteger,
  requireObject,
  requireOneOf,
  requireString,
  requireUint32,
} from '../support/validate.js';
import { copiedBytes, type Derivation, deriveLater, deriveNow } from './derivation.js';

export type Argon2Algorithm = 'argon2d' | 'argon2i' | 'argon2id';

export interface Argon2Parameters {
  message: BinarySource;
  nonce: BinarySource;
  parallelism: number;
  tagLength: number;
  /** In KiB. */
  memory: number;
  passes: number;
  secret?: BinarySource | undefined;
  associatedData?: BinarySource | undefined;
}

/** The bounds are those of RFC 9106 §3.1. */
function prepare(algorithm: unknown, parameters: unknown): Derivation {
  const variant = requireOneOf(requireString(algorithm, 'algorithm'), 'algorithm', ['argon2d', 'argon2i', 'argon2id']);
  const given = requireObject(parameters, 'parameters');
  const bytes = (name: string): Uint8Array => copiedBytes(MODERN, given[name], `parameters.${name}`);
  const optional = (name: string): Uint8Array | undefined => (given[name] === undefined ? undefined : bytes(name));
  const count = (name: string, min: number): number => requireUint32(given[name], `parameters.${name}`, min);

  const [message, nonce] = [bytes('message'), bytes('nonce')];
  requireUint32(nonce.length, 'parameters.nonce.byteLength', 8);
  const parallelism = requireInteger(given.parallelism, 'parameters.parallelism', 1, 0xffffff);
  const checked = {
    variant,
    message,
    nonce,
    parallelism,
    tagLength: count('tagLength', 4),
    memory: count('memory', 8 * parallelism),
    passes: count('passes', 1),
    secret: optional('secret'),
    associatedData: optional('associatedData'),
  };
  return {
    name: 'Argon2',
    secrets: [message, checked.secret],
    run: () => argon2Now(checked),
    runLater: () => argon2InSlices(checked),
  };
}

export function argon2Sync(algorithm: Argon2Algorithm, parameters: Argon2Parameters): Buffer {
  return adoptAsBuffer(deriveNow(prepare(algorithm, parameters)));
}

export function argon2(algorithm: Argon2Algorithm, parameters: Argon2Parameters, callback: Callback<[Buffer]>): void {
  deriveLater(prepare(algorithm, parameters), adoptAsBuffer, requireFunction(callback, 'callback'));
}
