// RSA key transport (RFC 5246 §7.4.7.1).
import type { PrivateKey, PublicKey } from '../primitives/keys.js';
import { blockSize } from '../primitives/rsa/core.js';
import { decryptPkcs1OrElse, encryptPkcs1 } from '../primitives/rsa/pkcs1-encryption.js';
import { bytesToBigInt } from '../primitives/number/bigint.js';
import { orRefuse, refuse } from './alert.js';
import { number, parse, vector } from './wire.js';

const PREMASTER_SIZE = 48;

type Random = (length: number) => Uint8Array;

/** `offeredVersion` is that of the ClientHello, which the premaster secret repeats against rollback. */
export function encryptPremaster(
  key: PublicKey,
  offeredVersion: number,
  random: Random,
): { premaster: Uint8Array; message: Uint8Array } {
  if (key.type !== 'rsa') refuse('unsupported_certificate', "The server's key cannot take a premaster secret.");
  const premaster = random(PREMASTER_SIZE);
  premaster.set(number(2, offeredVersion));
  const ciphertext = orRefuse('unsupported_certificate', "The server's key cannot be used", () =>
    encryptPkcs1(key, premaster),
  );
  return { premaster, message: vector(2, ciphertext) };
}

/**
 * Secret: the plaintext, and whether its padding, length and version are right. Any fault there yields a secret that
 * the client does not have, so that it shows only later, as a Finished record that is not authentic.
 */
export function decryptPremaster(
  key: PrivateKey,
  body: Uint8Array,
  offeredVersion: number,
  random: Random,
): Uint8Array {
  if (key.type !== 'rsa') refuse('internal_error', 'The private key does not match the certificate.');
  const ciphertext = parse(body, 'client_key_exchange', (reader) => reader.vector(2));
  const fallback = random(PREMASTER_SIZE);
  const isInRange = ciphertext.length === blockSize(key) && bytesToBigInt(ciphertext) < key.n; // Both are public.
  const premaster = isInRange ? decryptPkcs1OrElse(key, ciphertext, fallback) : fallback;
  premaster.set(number(2, offeredVersion));
  return premaster;
}
