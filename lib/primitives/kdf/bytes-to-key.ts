import { wipe } from '../bytes.js';
import { digest } from '../hash/digest.js';
import { MD5 } from '../hash/md5.js';

/**
 * OpenSSL's EVP_BytesToKey with MD5 and one round, as `createCipher` (no salt) and encrypted PEM (8 bytes of salt) use
 * it. Guessing a password through it costs next to nothing: it is here for old data.
 */
export function bytesToKey(
  password: Uint8Array,
  keyLength: number,
  ivLength: number,
  salt: Uint8Array = new Uint8Array(0),
): { key: Uint8Array; iv: Uint8Array } {
  const { size } = MD5;
  const stream = new Uint8Array(keyLength + ivLength + size);
  for (let at = 0; at < keyLength + ivLength; at += size) {
    const block = digest(MD5, stream.subarray(Math.max(0, at - size), at), password, salt);
    stream.set(block, at);
    wipe(block);
  }
  const derived = { key: stream.slice(0, keyLength), iv: stream.slice(keyLength, keyLength + ivLength) };
  wipe(stream);
  return derived;
}
