// RSAES-PKCS1-v1_5 (RFC 8017 §7.2). Whoever learns whether paddings were valid can decrypt (Bleichenbacher, 1998).
import { fromLatin1, wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import { digest, digestParts } from '../hash/digest.js';
import { SHA256 } from '../hash/sha2.js';
import type { HashCore } from '../hash/types.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { createHmac, hmac } from '../mac/hmac.js';
import { bigIntToBytes } from '../number/bigint.js';
import { fillRandom } from '../random.js';
import { blockSize, rsaPrivate, rsaPublic } from './core.js';
import { maskIfLess, maskIfZero, select } from './masks.js';
import { PKCS1_OVERHEAD } from './pkcs1-signature.js';

export function encryptPkcs1(key: RsaPublicKey, message: Uint8Array): Uint8Array {
  const block = new Uint8Array(blockSize(key));
  if (message.length > block.length - PKCS1_OVERHEAD) {
    throw new Fault('rsa-data-too-large', 'The message does not fit the RSA key');
  }
  const filler = block.subarray(2, -message.length - 1);
  fillRandom(filler);
  for (let at; (at = filler.indexOf(0)) >= 0;) fillRandom(filler.subarray(at, at + 1));
  block[1] = 2;
  block.set(message, block.length - message.length);
  const ciphertext = rsaPublic(key, block);
  wipe(block);
  return ciphertext;
}

/** Where the message starts in 00 02 filler 00 message, and a mask of whether the block has that form. */
function locateMessage(block: Uint8Array): { valid: number; start: number } {
  let start = 0;
  for (let i = 2; i < block.length; i++) start = select(maskIfZero(start) & maskIfZero(block[i]), i + 1, start);
  return { valid: maskIfZero(block[0] | (block[1] ^ 2)) & ~maskIfLess(start, PKCS1_OVERHEAD), start };
}

/** Throws on bad padding, and so is an oracle: only for callers whose contract demands that. */
export function decryptPkcs1OrThrow(key: RsaPrivateKey, ciphertext: Uint8Array): Uint8Array {
  const block = rsaPrivate(key, ciphertext);
  const { valid, start } = locateMessage(block);
  const message = valid ? block.slice(start) : undefined;
  wipe(block);
  if (!message) throw new Fault('rsa-bad-pkcs1', 'RSA decryption failed');
  return message;
}

/** The message if it is as long as `fallback`, else `fallback`, with no sign of which (RFC 5246 §7.4.7.1). */
export function decryptPkcs1OrElse(key: RsaPrivateKey, ciphertext: Uint8Array, fallback: Uint8Array): Uint8Array {
  const block = rsaPrivate(key, ciphertext);
  const { valid, start } = locateMessage(block);
  const expectedStart = Math.max(block.length - fallback.length, 0);
  const usable = valid & maskIfZero(start ^ expectedStart);
  const message = Uint8Array.from(fallback, (byte, i) => select(usable, block[expectedStart + i], byte));
  wipe(block);
  return message;
}

/** The pseudo-random function of implicit rejection. */
function expand(keyed: HashCore, label: string, length: number): Uint8Array {
  const uint16 = (value: number): Uint8Array => Uint8Array.of(value >> 8, value);
  const output = new Uint8Array(length);
  for (let at = 0; at < length; at += SHA256.size) {
    const part = digestParts(keyed.clone(), [uint16(at / SHA256.size), fromLatin1(label), uint16(8 * length)]);
    output.set(part.subarray(0, length - at), at);
    wipe(part);
  }
  return output;
}

/** A block and a message length that only the key's holder can tell from real ones. */
function substitute(key: RsaPrivateKey, ciphertext: Uint8Array): { block: Uint8Array; length: number } {
  const size = blockSize(key);
  const exponent = bigIntToBytes(key.secret.d, size);
  const exponentDigest = digest(SHA256, exponent);
  const derivationKey = hmac(SHA256, exponentDigest, new Uint8Array(size - ciphertext.length), ciphertext);
  const keyed = createHmac(SHA256, derivationKey);
  const [block, lengths] = [expand(keyed, 'message', size), expand(keyed, 'length', 256)];
  const limit = size - PKCS1_OVERHEAD + 1;
  let length = 0;
  for (let i = 0; i < lengths.length; i += 2) {
    const candidate = ((lengths[i] << 8) | lengths[i + 1]) & (-1 >>> Math.clz32(limit));
    length = select(maskIfLess(candidate, limit), candidate, length);
  }
  wipe(exponent, exponentDigest, derivationKey, lengths, keyed.digest());
  return { block, length };
}

/**
 * With implicit rejection (draft-irtf-cfrg-rsa-guidance), as in OpenSSL: bad padding gives a made-up message, always
 * the same for one key and ciphertext. Secret: whether the padding was valid. May leak: the length of the result.
 */
export function decryptPkcs1(key: RsaPrivateKey, ciphertext: Uint8Array): Uint8Array {
  const block = rsaPrivate(key, ciphertext);
  const madeUp = substitute(key, ciphertext);
  const { valid, start } = locateMessage(block);
  for (let i = 0; i < block.length; i++) block[i] = select(valid, block[i], madeUp.block[i]);
  const message = block.slice(select(valid, start, block.length - madeUp.length));
  wipe(block, madeUp.block);
  return message;
}
