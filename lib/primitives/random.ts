import { Fault } from './fault.js';

/** The most that `getRandomValues` fills in one call (Web Cryptography API §10.1.1). */
const QUOTA = 65536;

/** The only source of randomness. It is looked up on each call, as some runtimes install it late. */
export function fillRandom(target: Uint8Array): void {
  const source = globalThis.crypto as Crypto | undefined;
  if (typeof source?.getRandomValues !== 'function') {
    throw new Fault('no-random-source', 'No secure random source: this runtime lacks crypto.getRandomValues');
  }
  // Filled through a scratch array, as browsers refuse views of shared or resizable memory.
  const scratch = new Uint8Array(Math.min(target.length, QUOTA));
  for (let at = 0; at < target.length; at += QUOTA) {
    const part = target.length - at < scratch.length ? scratch.subarray(0, target.length - at) : scratch;
    source.getRandomValues(part);
    target.set(part, at);
  }
  scratch.fill(0);
}

export function randomBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  fillRandom(bytes);
  return bytes;
}
