// Functions that give their result at once, or to a callback if there is one.
import { copy } from '../../primitives/bytes.js';
import { nextTurn } from '../../primitives/task.js';
import type { KeyReader } from '../keys/arguments.js';
import { settle } from '../support/defer.js';
import { type Callback, requireFunction } from '../support/validate.js';

export type OptionalCallback<Result> = Callback<[Result]> | undefined;

export function checkOptionalCallback(callback: unknown): void {
  if (callback !== undefined) requireFunction(callback, 'callback');
}

/** The bytes as they are now, even if the work comes later and the caller changes them meanwhile. */
export const retain = (bytes: Uint8Array, callback: unknown): Uint8Array => (callback ? copy(bytes) : bytes);

/** Reads a key now, unless it is in a CryptoKey and a callback leaves time to wait for it. */
export const keyFor = <Key>(callback: unknown, read: KeyReader<Key>): Key | Promise<Key> =>
  callback && read.later ? read.later() : read();

/** `keys` come from `keyFor`, and `work` gets them once they are there. */
export function nowOrLater<Keys extends unknown[], Result>(
  callback: OptionalCallback<Result>,
  keys: [...Keys],
  work: (keys: { [I in keyof Keys]: Awaited<Keys[I]> }) => Result,
): Result | undefined {
  if (!callback) return work(keys as never);
  settle(
    nextTurn()
      .then(() => Promise.all(keys))
      .then(work),
    callback,
  );
  return undefined;
}
