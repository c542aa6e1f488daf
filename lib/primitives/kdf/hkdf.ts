// HKDF (RFC 5869).
import { wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import { digestParts } from '../hash/digest.js';
import type { HashSpec } from '../hash/types.js';
import { createHmac, hmac } from '../mac/hmac.js';

export function hkdfExtract(hash: HashSpec, salt: Uint8Array, keyMaterial: Uint8Array): Uint8Array {
  return hmac(hash, salt, keyMaterial);
}

export function hkdfExpand(hash: HashSpec, key: Uint8Array, info: Uint8Array, length: number): Uint8Array {
  if (length > 255 * hash.size) throw new Fault('key-length', 'HKDF gives at most 255 blocks');
  const keyed = createHmac(hash, key);
  const output = new Uint8Array(length);
  for (let at = 0; at < length; at += hash.size) {
    const previous = output.subarray(Math.max(0, at - hash.size), at);
    const block = digestParts(keyed.clone(), [previous, info, Uint8Array.of(at / hash.size + 1)]);
    output.set(block.subarray(0, length - at), at);
    wipe(block);
  }
  wipe(keyed.digest());
  return output;
}
