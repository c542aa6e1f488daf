// PBKDF2 (RFC 8018 §5.2). Secret: the password, the keyed HMAC, every link and every sum.
import { wipe, xorInto } from '../bytes.js';
import { digestParts } from '../hash/digest.js';
import type { HashCore, HashSpec } from '../hash/types.js';
import { createHmac, shortenKey } from '../mac/hmac.js';
import type { Task } from '../task.js';

const ROUNDS_PER_STEP = 512;

function iterate(keyed: HashCore, link: Uint8Array, sum: Uint8Array, rounds: number): void {
  for (let round = 0; round < rounds; round++) {
    const next = digestParts(keyed.clone(), [link]);
    link.set(next);
    xorInto(sum, next);
    next.fill(0);
  }
}

export function* pbkdf2(
  hash: HashSpec,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Task<Uint8Array> {
  const output = new Uint8Array(length);
  const key = shortenKey(hash, password);
  const kernel = hash.kernel?.();
  const keyed = createHmac(hash, key);
  const salted = keyed.clone();
  try {
    salted.update(salt);
    for (let at = 0, index = 1; at < length; at += hash.size, index++) {
      const link = digestParts(salted.clone(), [Uint8Array.of(index >>> 24, index >>> 16, index >>> 8, index)]);
      const sum = link.slice();
      for (let left = iterations - 1; left > 0; left -= ROUNDS_PER_STEP) {
        const rounds = Math.min(left, ROUNDS_PER_STEP);
        if (kernel) kernel.iterate(key, link, sum, rounds);
        else iterate(keyed, link, sum, rounds);
        yield;
      }
      output.set(length - at < sum.length ? sum.subarray(0, length - at) : sum, at);
      wipe(link, sum);
      yield;
    }
    return output;
  } finally {
    wipe(keyed.digest(), salted.digest());
    if (key !== password) wipe(key);
  }
}
