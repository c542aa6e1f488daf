// Functions that give their result at once, or to a callback if there is one.
import { copy } from '../../primitives/bytes.js';
import { nextTurn } from '../../primitives/task.js';
import { settle } from '../support/defer.js';
import { type Callback, requireFunction } from '../support/validate.js';

export type OptionalCallback<Result> = Callback<[Result]> | undefined;

export function checkOptionalCallback(callback: unknown): void {
  if (callback !== undefined) requireFunction(callback, 'callback');
}

/** The bytes as they are now, even if the work comes later and the caller changes them meanwhile. */
export const retain = (bytes: Uint8Array, callback: unknown): Uint8Array => (callback ? copy(bytes) : bytes);

export function nowOrLater<Result>(callback: OptionalCallback<Result>, work: () => Result): Result | undefined {
  if (!callback) return work();
  settle(nextTurn().then(work), callback);
  return undefined;
}
