// checkPrime(), generatePrime() and their synchronous forms.
import { bigIntToBytes, bitLength, bytesToBigInt } from '../../primitives/number/bigint.js';
import { isPrime, type PrimeOptions, randomPrime } from '../../primitives/number/prime.js';
import { runInSlices, runToEnd, type Task } from '../../primitives/task.js';
import { settle } from '../support/defer.js';
import { codedError, invalidArgType, outOfRange } from '../support/errors.js';
import { isRefusal } from '../support/faults.js';
import { isArrayBuffer, viewBytes } from '../support/input.js';
import { type Callback, requireBoolean, requireFunction, requireInt32, requireObject } from '../support/validate.js';
import { refusal, toNodeError } from './errors.js';
import type { CheckPrimeOptions, GeneratePrimeOptions, LargeNumberLike, PrimeResult } from './types.js';

/** OpenSSL's longest number. */
const MAX_NUMBER_BYTES = 2 ** 26 - 8;

function readNumber(value: unknown, name: string): bigint {
  if (typeof value === 'bigint') {
    if (value < 0n) throw outOfRange(name, '>= 0', value);
    return value;
  }
  if (!ArrayBuffer.isView(value) && !isArrayBuffer(value)) {
    throw invalidArgType(name, 'of type bigint or an instance of ArrayBuffer, TypedArray, Buffer, or DataView', value);
  }
  if (value.byteLength > MAX_NUMBER_BYTES) throw refusal('number-too-long');
  return bytesToBigInt(viewBytes(value));
}

/** Node passes `undefined` for no error here, where its other functions pass `null`. */
function runLater<Result>(task: Task<Result>, callback: Callback<[Result]>): void {
  settle(runInSlices(task), (error, ...result) => callback(error ?? (undefined as never), ...result));
}

function checking(candidate: bigint, options: unknown): Task<boolean> {
  const { checks = 0 } = requireObject(options, 'options');
  return isPrime(candidate, requireInt32(checks, 'options.checks', 0));
}

export function checkPrime(candidate: LargeNumberLike, callback: Callback<[result: boolean]>): void;
export function checkPrime(
  candidate: LargeNumberLike,
  options: CheckPrimeOptions,
  callback: Callback<[result: boolean]>,
): void;
export function checkPrime(candidate: unknown, options: unknown = {}, callback?: unknown): void {
  const number = readNumber(candidate, 'candidate');
  if (typeof options === 'function') [options, callback] = [{}, options];
  requireFunction(callback, 'callback');
  runLater(checking(number, options), callback as Callback<[boolean]>);
}

export function checkPrimeSync(candidate: LargeNumberLike, options: CheckPrimeOptions = {}): boolean {
  return runToEnd(checking(readNumber(candidate, 'candidate'), options));
}

const invalidOption = (name: string, cause?: unknown): Error =>
  codedError(RangeError, 'ERR_OUT_OF_RANGE', `invalid options.${name}`, cause);

function* search(bits: number, options: PrimeOptions, asBigInt: boolean): Task<ArrayBuffer | bigint> {
  if (options.add === 0n) throw refusal('division-by-zero');
  try {
    const prime = yield* randomPrime(bits, options);
    return asBigInt ? prime : (bigIntToBytes(prime).buffer as ArrayBuffer);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw error.kind === 'barren-progression' ? invalidOption('rem', error) : toNodeError(error);
  }
}

/** Checks the options at once; the task does the rest. */
function generating(bits: number, options: unknown): Task<ArrayBuffer | bigint> {
  const given = requireObject(options, 'options');
  const [safe, asBigInt] = ['safe', 'bigint'].map(
    (name) => given[name] !== undefined && requireBoolean(given[name], `options.${name}`),
  );
  const [add, rem] = ['add', 'rem'].map((name) =>
    given[name] === undefined ? undefined : readNumber(given[name], `options.${name}`),
  );
  if (add !== undefined && bitLength(add) > bits) throw invalidOption('add');
  if (add !== undefined && rem !== undefined && rem >= add) throw invalidOption('rem');
  return search(bits, { safe, add, rem }, asBigInt);
}

export function generatePrime(size: number, callback: Callback<[prime: ArrayBuffer]>): void;
export function generatePrime<const Options extends GeneratePrimeOptions>(
  size: number,
  options: Options,
  callback: Callback<[prime: PrimeResult<Options>]>,
): void;
export function generatePrime(size: unknown, options: unknown, callback?: unknown): void {
  const bits = requireInt32(size, 'size', 1);
  if (typeof options === 'function') [options, callback] = [{}, options];
  requireFunction(callback, 'callback');
  runLater(generating(bits, options), callback as Callback<[ArrayBuffer | bigint]>);
}

export function generatePrimeSync(size: number): ArrayBuffer;
export function generatePrimeSync<const Options extends GeneratePrimeOptions>(
  size: number,
  options: Options,
): PrimeResult<Options>;
export function generatePrimeSync(size: unknown, options: unknown = {}): ArrayBuffer | bigint {
  return runToEnd(generating(requireInt32(size, 'size', 1), options));
}
