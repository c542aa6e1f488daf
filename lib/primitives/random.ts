import { platformCrypto } from './platform.js';
import { runToEnd, type Task } from './task.js';

/** The most that `getRandomValues` fills in one call (Web Cryptography API §10.1.1). */
const QUOTA = 65536;

/** The only source of randomness. */
export function randomBytes(length: number): Uint8Array {
  const source = platformCrypto();
  if (typeof source?.getRandomValues !== 'function') {
    // No Fault: callers turn those into errors about their input, or into a plain no.
    throw new Error('No secure random source: this runtime lacks crypto.getRandomValues');
  }
  const bytes = new Uint8Array(length);
  if (length <= QUOTA) source.getRandomValues(bytes);
  else for (let at = 0; at < length; at += QUOTA) source.getRandomValues(bytes.subarray(at, at + QUOTA));
  return bytes;
}

/** Fills through arrays of our own, as browsers refuse views of shared or resizable memory. */
export function* fillRandomTask(target: Uint8Array): Task<void> {
  for (let at = 0; at < target.length; at += QUOTA) {
    const part = randomBytes(Math.min(QUOTA, target.length - at));
    target.set(part, at);
    part.fill(0);
    yield;
  }
}

export function fillRandom(target: Uint8Array): void {
  runToEnd(fillRandomTask(target));
}
