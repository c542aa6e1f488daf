// PBKDF2 (RFC 8018 §5.2). Secret: the password, the keyed HMAC and every block.
import { wipe, xorInto } from '../bytes.js';
import { digestParts } from '../hash/digest.js';
import type { HashSpec } from '../hash/types.js';
import { createHmac } from '../mac/hmac.js';
import type { Task } from '../task.js';

const ROUNDS_PER_STEP = 256;

export function* pbkdf2(
  hash: HashSpec,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Task<Uint8Array> {
  const keyed = createHmac(hash, password);
  const output = new Uint8Array(length);
  const index = new Uint8Array(4);
  for (let at = 0; at < length; at += hash.size) {
    new DataView(index.buffer).setUint32(0, at / hash.size + 1);
    const sum = output.subarray(at, at + hash.size);
    let link = digestParts(keyed.clone(), [salt, index]);
    xorInto(sum, link);
    for (let round = 1; round < iterations; round++) {
      const next = digestParts(keyed.clone(), [link]);
      wipe(link);
      xorInto(sum, (link = next));
      if (round % ROUNDS_PER_STEP === 0) yield;
    }
    wipe(link);
    yield;
  }
  wipe(keyed.digest());
  return output;
}
