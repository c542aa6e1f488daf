// Both functions take a 16-byte key, and fill a last partial block with zeros. The block of lengths is the mode's job.
import { GHASH, Polyval } from '@noble/ciphers/_polyval.js';
import { aesKernel } from '#kernels';
import { Fault } from '../fault.js';
import { BlockFeeder, portableCore, type PolynomialMac } from '../mac/polynomial.js';

function galoisHash(key: Uint8Array, Portable: typeof GHASH): PolynomialMac {
  if (key.length !== 16) throw new Fault('invalid-key-length', 'A GHASH or POLYVAL key has 16 bytes');
  return new BlockFeeder(aesKernel()?.galoisCore(key, Portable === GHASH) ?? portableCore(new Portable(key)));
}

/** GHASH (NIST SP 800-38D §6.4). */
export const ghash = (key: Uint8Array): PolynomialMac => galoisHash(key, GHASH);

/** POLYVAL (RFC 8452 §3). */
export const polyval = (key: Uint8Array): PolynomialMac => galoisHash(key, Polyval);
