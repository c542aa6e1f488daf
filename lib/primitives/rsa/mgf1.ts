import { wipe, xorInto } from '../bytes.js';
import { digest } from '../hash/digest.js';
import type { HashSpec } from '../hash/types.js';

/** `target ^= MGF1(seed)` (RFC 8017 §B.2.1). */
export function applyMgf1(hash: HashSpec, seed: Uint8Array, target: Uint8Array): void {
  for (let at = 0, counter = 0; at < target.length; at += hash.size, counter++) {
    const mask = digest(hash, seed, Uint8Array.of(0, 0, counter >> 8, counter));
    xorInto(target.subarray(at, at + hash.size), mask);
    wipe(mask);
  }
}
