import { wipe } from '../bytes.js';
import { digestParts } from '../hash/digest.js';
import type { HashSpec } from '../hash/types.js';
import { createHmac } from '../mac/hmac.js';

/** P_hash (RFC 5246 §5). Secret: the secret, the keyed HMAC, every link and the output. */
export function pHash(hash: HashSpec, secret: Uint8Array, seed: Uint8Array, length: number): Uint8Array {
  const keyed = createHmac(hash, secret);
  const output = new Uint8Array(length);
  const spent: Uint8Array[] = [];
  for (let at = 0, link = seed; at < length; at += hash.size) {
    link = digestParts(keyed.clone(), [link]);
    const block = digestParts(keyed.clone(), [link, seed]);
    output.set(block.subarray(0, length - at), at);
    spent.push(link, block);
  }
  wipe(keyed.digest(), ...spent);
  return output;
}
