// RSASVE (NIST SP 800-56B §7.2.1). The shared key is a random number in [2, n - 2].
import { Fault } from '../fault.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { bigIntToBytes, bytesToBigInt, randomBelow } from '../number/bigint.js';
import type { Encapsulation } from '../octet/scheme.js';
import { blockSize, rsaPrivate, rsaPublic } from '../rsa/core.js';

export function encapsulateRsa(key: RsaPublicKey): Encapsulation {
  const sharedKey = bigIntToBytes(2n + randomBelow(key.n - 3n), blockSize(key));
  return { sharedKey, ciphertext: rsaPublic(key, sharedKey) };
}

export function decapsulateRsa(key: RsaPrivateKey, ciphertext: Uint8Array): Uint8Array {
  const value = ciphertext.length === blockSize(key) ? bytesToBigInt(ciphertext) : 0n;
  if (value < 2n || value > key.n - 2n) throw new Fault('bad-ciphertext', 'The ciphertext is out of range for the key');
  return rsaPrivate(key, ciphertext);
}
