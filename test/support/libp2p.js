import { assert } from 'chai';

/** Calls with a callback, which must fire once, and only after the call has returned nothing. */
export async function viaCallback(start) {
  const calls = [];
  let returned;
  const fired = new Promise((resolve) => {
    // A throw in here is the function's fault, and must not pass for a refusal through the callback.
    assert.doesNotThrow(() => (returned = start((...args) => resolve(calls.push(args)))));
  });
  assert.isUndefined(returned);
  assert.isEmpty(calls);
  await fired;
  await new Promise((resolve) => setTimeout(resolve));
  assert.lengthOf(calls, 1);
  const [[error, result]] = calls;
  if (error === null) return result;
  assert.isUndefined(result);
  throw error;
}

/** The two ways to call an asynchronous function. `start(...callback)` passes its arguments on, after its own. */
export const STYLES = {
  callbacks: viaCallback,
  promises(start) {
    const promise = start();
    assert.instanceOf(promise, Promise);
    return promise;
  },
};

/** The error with which `promise` rejects. */
export const rejection = (promise) =>
  promise.then(
    () => assert.fail('There was no error'),
    (error) => error,
  );
