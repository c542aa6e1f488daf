/** Runs `action` while `globalThis.crypto` is `replacement`, as on a page or in an engine that has less. */
export async function withPlatformCrypto(replacement, action) {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'crypto');
  Object.defineProperty(globalThis, 'crypto', { value: replacement, configurable: true });
  try {
    return await action();
  } finally {
    if (original) Object.defineProperty(globalThis, 'crypto', original);
    else delete globalThis.crypto;
  }
}

const platform = globalThis.crypto;

/** What a page served over plain http has. */
export const PLAIN_HTTP_CRYPTO = { getRandomValues: (array) => platform.getRandomValues(array) };

/** How often a task as urgent as a click gets to run until `promise` settles. */
export async function turnsDuring(promise) {
  const { scheduler } = globalThis;
  const post = (task) =>
    scheduler ? scheduler.postTask(task, { priority: 'user-blocking', delay: 1 }) : setTimeout(task);
  let [turns, settled] = [0, false];
  post(function count() {
    turns++;
    if (!settled) post(count);
  });
  await promise.finally(() => (settled = true));
  return turns;
}
