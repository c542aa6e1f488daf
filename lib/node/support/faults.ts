import { Fault } from '../../primitives/fault.js';

/** A refusal that concerns the arguments. The lack of a random source is none, and must never be hidden. */
export const isRefusal = (error: unknown): error is Fault =>
  error instanceof Fault && error.kind !== 'no-random-source';

/** Runs `action`, and throws Node's error in place of a refusal from a lower layer. */
export function translating<Result>(toError: (cause: Fault) => Error, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw isRefusal(error) ? toError(error) : error;
  }
}
