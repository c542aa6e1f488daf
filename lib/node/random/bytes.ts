import { fillRandom, fillRandomTask, randomBytes as freshBytes } from '../../primitives/random.js';
import { runInSlices } from '../../primitives/task.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { settle } from '../support/defer.js';
import { invalidArgType, outOfRange } from '../support/errors.js';
import { isArrayBuffer, viewBytes } from '../support/input.js';
import { type Callback, MAX_INT32, requireFunction, requireNumber } from '../support/validate.js';

type Fillable = ArrayBufferView | ArrayBufferLike;

/** A number of elements as a number of bytes. Node drops a fraction here, where it refuses one elsewhere. */
function byteCount(value: unknown, name: string, elementSize: number = 1, max: number = MAX_INT32): number {
  const count = requireNumber(value, name) * elementSize;
  if (!(count >= 0 && count <= max)) throw outOfRange(name, `>= 0 && <= ${max}`, count);
  return Math.floor(count);
}

function requireFillable(buf: unknown): void {
  if (!ArrayBuffer.isView(buf) && !isArrayBuffer(buf)) {
    throw invalidArgType('buf', 'an instance of ArrayBuffer or ArrayBufferView', buf);
  }
}

/** The bytes to fill. `offset` and `size` count elements. */
function selectPart(buf: Fillable, offset: unknown, size: unknown): Uint8Array {
  const elementSize = (buf as Uint8Array).BYTES_PER_ELEMENT ?? 1;
  const bytes = viewBytes(buf);
  const start = byteCount(offset, 'offset', elementSize, Math.min(bytes.length, MAX_INT32));
  const end = size === undefined ? bytes.length : start + byteCount(size, 'size', elementSize);
  if (end > bytes.length) throw outOfRange('size + offset', `<= ${bytes.length}`, end);
  return bytes.subarray(start, end);
}

function fillLater<Result>(part: Uint8Array, result: Result, callback: Callback<[Result]>): void {
  // With nothing to fill, Node calls back before it returns.
  if (!part.length) return callback(null, result);
  const filled = runInSlices(fillRandomTask(part)).then(() => result);
  settle(filled, callback);
}

export function randomBytes(size: number): Buffer;
export function randomBytes(size: number, callback: Callback<[Buffer]>): void;
export function randomBytes(size: number, callback?: Callback<[Buffer]>): Buffer | void {
  const length = byteCount(size, 'size');
  if (callback === undefined) return adoptAsBuffer(freshBytes(length));
  requireFunction(callback, 'callback');
  const buffer = adoptAsBuffer(new Uint8Array(length));
  fillLater(buffer, buffer, callback);
}

export function randomFillSync<Target extends Fillable>(buf: Target, offset: number = 0, size?: number): Target {
  requireFillable(buf);
  fillRandom(selectPart(buf, offset, size));
  return buf;
}

export function randomFill<Target extends Fillable>(buf: Target, callback: Callback<[Target]>): void;
export function randomFill<Target extends Fillable>(buf: Target, offset: number, callback: Callback<[Target]>): void;
export function randomFill<Target extends Fillable>(
  buf: Target,
  offset: number,
  size: number | undefined,
  callback: Callback<[Target]>,
): void;
export function randomFill(buf: Fillable, offset: unknown, size?: unknown, callback?: unknown): void {
  requireFillable(buf);
  if (typeof offset === 'function') [offset, size, callback] = [0, undefined, offset];
  else if (typeof size === 'function') [size, callback] = [undefined, size];
  const done = requireFunction(callback, 'callback') as Callback<[Fillable]>;
  fillLater(selectPart(buf, offset, size), buf, done);
}

const MAX_RANDOM_VALUES = 65536;

/** Engines with no DOM lack the class. */
function domException(message: string, name: string): Error {
  return typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}

/** Web Cryptography API §10.1.1, with Node's messages. */
export function getRandomValues<Target extends ArrayBufferView>(array: Target): Target {
  if (!ArrayBuffer.isView(array) || !/int/i.test((array as unknown as Uint8Array)[Symbol.toStringTag])) {
    throw domException('The data argument must be an integer-type TypedArray', 'TypeMismatchError');
  }
  if (array.byteLength > MAX_RANDOM_VALUES) {
    throw domException('The requested length exceeds 65,536 bytes', 'QuotaExceededError');
  }
  fillRandom(viewBytes(array));
  return array;
}
