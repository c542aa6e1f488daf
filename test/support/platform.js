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

/** How often a timer gets to run until `promise` settles. */
export async function turnsDuring(promise) {
  let turns = 0;
  const timer = setInterval(() => turns++);
  await promise.finally(() => clearInterval(timer));
  return turns;
}
