// randomBytes(), setEngine() and the one internal function that Node 4 exports.
import { randomBytes as sharedRandomBytes } from '../node/random/bytes.js';
import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { defer } from '../node/support/defer.js';
import { MAX_INT32 } from '../node/support/validate.js';
import { Fault } from '../primitives/fault.js';
import { openssl } from './support/errors.js';
import { decodeString } from './support/text.js';

type RandomCallback = (error: Error | null, bytes: Buffer) => void;

export function randomBytes(size: number): Buffer;
export function randomBytes(size: number, callback: RandomCallback): void;
export function randomBytes(...[size, callback]: [number, RandomCallback?]): Buffer | void {
  if (typeof size !== 'number' || !Object.is(size, size >>> 0)) throw new TypeError('size must be a number >= 0');
  if (size > MAX_INT32) throw new RangeError('size is not a valid Smi');
  if (typeof callback !== 'function') return sharedRandomBytes(size);
  // Unlike later versions, Node 4 calls back afterwards even when there is nothing to fill.
  if (size) sharedRandomBytes(size, callback);
  else defer(() => callback(null, sharedRandomBytes(0)));
}

/** Every engine is one that cannot be found. */
export function setEngine(id: string, flags?: number): void {
  if (typeof id !== 'string') throw new TypeError('id should be a string');
  if (flags && typeof flags !== 'number') throw new TypeError('flags should be a number, if present');
  const summary = id ? '25066067 DLFCN_LOAD:could not load the shared library' : '2606A074 ENGINE_by_id:no such engine';
  throw openssl(summary, new Fault('unsupported', 'There are no OpenSSL engines outside Node'));
}

/** A string as a Buffer, binary unless told otherwise. Any other value comes back as it is. */
export function toBuf<Value>(value: Value, encoding?: string): Value extends string ? Buffer : Value {
  return (
    typeof value === 'string' ? adoptAsBuffer(decodeString(value, 'value', encoding) as Uint8Array) : value
  ) as never;
}
