import { Fault } from '../../primitives/fault.js';

/** A refusal that concerns the arguments. */
export const isRefusal = (error: unknown): error is Fault => error instanceof Fault;

/** Runs `action`, and throws Node's error in place of a refusal from a lower layer. */
export function translating<Result>(toError: (cause: Fault) => Error, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw isRefusal(error) ? toError(error) : error;
  }
}
