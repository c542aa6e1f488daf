import { scrypt as scryptNow, type ScryptCost, scryptInSlices } from '../../primitives/kdf/scrypt.js';
import type { Buffer } from '../support/buffer.js';
import type { Dialect } from '../support/dialect.js';
import { codedError, taggedError } from '../support/errors.js';
import type { BinarySource } from '../support/input.js';
import {
  type Callback,
  MAX_INT32,
  requireFunction,
  requireInt32,
  requireInteger,
  requireUint32,
} from '../support/validate.js';
import { copiedBytes, type Derivation, deriveLater, deriveNow, inDefaultEncoding } from './derivation.js';

/** Each cost has two names. Zero stands for the default. */
export interface ScryptOptions {
  N?: number | undefined;
  cost?: number | undefined;
  r?: number | undefined;
  blockSize?: number | undefined;
  p?: number | undefined;
  parallelization?: number | undefined;
  /** In bytes; 32 MiB unless given. */
  maxmem?: number | undefined;
}

type Inputs = [password: BinarySource, salt: BinarySource, keylen: number];

export type ScryptSync = (...args: [...Inputs, options?: ScryptOptions]) => Buffer;

export interface Scrypt {
  (...args: [...Inputs, callback: Callback<[Buffer]>]): void;
  (...args: [...Inputs, options: ScryptOptions | undefined, callback: Callback<[Buffer]>]): void;
}

const DEFAULT_MAXMEM = 0x200_0000;

function readCost(options: ScryptOptions, short: keyof ScryptOptions, long: keyof ScryptOptions): number {
  const [first, second] = [options[short], options[long]];
  if (first === undefined) return second === undefined ? 0 : requireUint32(second, long);
  requireUint32(first, short);
  if (second === undefined) return first;
  const message = `Option "${short}" cannot be used in combination with option "${long}"`;
  throw taggedError(TypeError, 'ERR_INCOMPATIBLE_OPTION_PAIR', message);
}

/** The bounds of RFC 7914 §2, and OpenSSL's count of the memory: p blocks of output, N of table and two of scratch. */
function checkCost({ N, r, p }: ScryptCost, maxmem: number): void {
  const invalid = (detail: string): Error =>
    codedError(RangeError, 'ERR_CRYPTO_INVALID_SCRYPT_PARAMS', `Invalid scrypt params${detail}`);
  if (N < 2 || N & (N - 1)) throw invalid('');
  const block = 128 * r;
  if (N >= 2 ** (16 * r) || block * p > MAX_INT32 || block * (p + N + 2) > maxmem) {
    throw invalid(': error:030000AC:digital envelope routines::memory limit exceeded');
  }
}

/** Checks the arguments. Node weighs the costs only after it has checked the callback, hence the second step. */
function prepare(dialect: Dialect, inputs: Inputs, given: unknown): () => Derivation {
  const password = copiedBytes(dialect, inputs[0], 'password');
  const salt = copiedBytes(dialect, inputs[1], 'salt');
  const length = requireInt32(inputs[2], 'keylen', 0);
  const options: ScryptOptions = given || {};
  const cost = {
    N: readCost(options, 'N', 'cost') || 16384,
    r: readCost(options, 'r', 'blockSize') || 8,
    p: readCost(options, 'p', 'parallelization') || 1,
  };
  const { maxmem = 0 } = options;
  requireInteger(maxmem, 'maxmem', 0);
  return () => {
    checkCost(cost, maxmem || DEFAULT_MAXMEM);
    return {
      name: 'scrypt',
      secrets: [password],
      run: () => (length ? scryptNow(password, salt, cost, length) : new Uint8Array(0)),
      runLater: length ? () => scryptInSlices(password, salt, cost, length) : undefined,
    };
  };
}

export function defineScryptSync(dialect: Dialect): ScryptSync {
  return function scryptSync(password, salt, keylen, options = {}) {
    return inDefaultEncoding(dialect)(deriveNow(prepare(dialect, [password, salt, keylen], options)()));
  };
}

export function defineScrypt(dialect: Dialect): Scrypt {
  return function scrypt(password, salt, keylen, options: unknown, callback: unknown = undefined) {
    if (callback === undefined) [options, callback] = [undefined, options];
    const checked = prepare(dialect, [password, salt, keylen], options);
    const done = requireFunction(callback, 'callback') as Callback<[Buffer]>;
    deriveLater(checked(), inDefaultEncoding(dialect), done);
  };
}
