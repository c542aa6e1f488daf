// One function, two generations of callers. The work starts within the call, so inputs may be reused once it returns,
// and a cipher sees its data in the order of the calls.
import { defer, settle } from '../node/support/defer.js';

export type Callback<Result> = (error: Error | null, result: Result) => void;

/** Takes a trailing callback, or else gives a promise. */
export interface Asynchronous<Args extends unknown[], Result> {
  (...args: Args): Promise<Result>;
  (...args: [...Args, callback: Callback<Result>]): void;
}

/** Takes a trailing callback, or else gives its result at once. */
export interface Immediate<Args extends unknown[], Result> {
  (...args: [...Args, callback: Callback<Result>]): void;
  (...args: Args): Result;
}

/** It checks its own arguments. */
type Work<Result> = (...args: unknown[]) => Result;

export const endsInCallback = (args: readonly unknown[]): boolean => typeof args[args.length - 1] === 'function';

/**
 * A result that is ready takes exactly one microtask. Programs for 0.16.1 rely on that: they `await` a call that has a
 * callback, and expect the calls nested in it to have finished before their next callback.
 */
function callBack(args: readonly unknown[], work: Work<unknown>): undefined {
  const callback = args[args.length - 1] as (error: unknown, result?: unknown) => void;
  try {
    const result = work(...args.slice(0, -1));
    if (result instanceof Promise) settle(result, callback);
    else defer(() => callback(null, result));
  } catch (error) {
    defer(() => callback(error));
  }
}

/** Runs `work` on the arguments before the callback. Never throws. */
export function answerLater<Result>(
  args: readonly unknown[],
  work: Work<Result | Promise<Result>>,
): Promise<Result> | undefined {
  return endsInCallback(args) ? callBack(args, work) : new Promise((resolve) => resolve(work(...args)));
}

/** For what libp2p-crypto's last versions return at once, and earlier ones hand to a callback. */
export function answerNow<Result>(args: readonly unknown[], work: Work<Result>): Result | undefined {
  return endsInCallback(args) ? callBack(args, work) : work(...args);
}

export function asynchronous<Args extends unknown[], Result>(
  work: (...args: Args) => Result | Promise<Result>,
): Asynchronous<Args, Result> {
  return ((...args: unknown[]) => answerLater(args, work as Work<unknown>)) as Asynchronous<Args, Result>;
}

export function immediate<Args extends unknown[], Result>(work: (...args: Args) => Result): Immediate<Args, Result> {
  return ((...args: unknown[]) => answerNow(args, work as Work<unknown>)) as Immediate<Args, Result>;
}
