// Runs in the page for the libraries, and in Node for Node's own crypto.

/** A result as a boolean or a list of byte arrays. Binary strings are node-forge's bytes. */
function plain(result) {
  if (typeof result === 'boolean') return result;
  const toBytes = (part) => (typeof part === 'string' ? Uint8Array.from(part, (c) => c.charCodeAt(0)) : part);
  return [result].flat().map((part) => new Uint8Array(toBytes(part)));
}

/**
 * Makes two calls for their `results`, as a reused object may go wrong only in the second. `time(ms)` then calls for
 * about so long, and gives `{ calls, seconds }`.
 */
export async function contender(call) {
  const first = call();
  const isAsync = first instanceof Promise;
  const self = {
    results: [plain(await first), plain(await call())],
    /** Keeps the compiler from dropping a call whose result is unused. */
    latest: undefined,
    async time(milliseconds) {
      const start = performance.now();
      let [calls, elapsed] = [0, 0];
      while (elapsed < milliseconds) {
        // Batches grow, so that reading the clock costs a fast call nothing.
        const batch = 1 + (calls >> 3);
        if (isAsync) for (let i = 0; i < batch; i++) self.latest = await call();
        else for (let i = 0; i < batch; i++) self.latest = call();
        calls += batch;
        elapsed = performance.now() - start;
      }
      return { calls, seconds: elapsed / 1000 };
    },
  };
  return self;
}
