/** Calls back after the caller has returned, and outside any promise, so that a throw in there is an uncaught error. */
export function defer(callback: () => void): void {
  if (typeof queueMicrotask === 'function') queueMicrotask(callback);
  else setTimeout(callback);
}

/** Hands a promise's outcome to a callback in Node's style, once. */
export function settle<Result>(
  promise: Promise<Result>,
  callback: (error: Error | null, result: Result) => void,
): void {
  promise.then(
    (result) => defer(() => callback(null, result)),
    (error) => defer(() => (callback as (error: Error) => void)(error)),
  );
}
