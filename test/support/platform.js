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

/** How often a timer, or a task as urgent as a click, gets to run until `promise` settles. */
export async function turnsDuring(promise) {
  const posters = [(task) => setTimeout(task)];
  // Chromium runs work that yields through the scheduler ahead of timers, though not ahead of input.
  if (globalThis.scheduler) posters.push((task) => scheduler.postTask(task, { priority: 'user-blocking', delay: 1 }));
  const turns = posters.map(() => 0);
  let settled = false;
  posters.forEach((post, i) =>
    post(function count() {
      turns[i]++;
      if (!settled) post(count);
    }),
  );
  await promise.finally(() => (settled = true));
  return Math.max(...turns);
}
