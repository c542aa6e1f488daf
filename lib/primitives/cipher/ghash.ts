// Both functions take a 16-byte key, and fill a last partial block with zeros. The block of lengths is the mode's job.
import { GHASH, Polyval } from '@noble/ciphers/_polyval.js';
import { BlockFeeder, portableCore, type PolynomialMac } from '../mac/polynomial.js';

/** GHASH (NIST SP 800-38D §6.4). */
export function ghash(key: Uint8Array): PolynomialMac {
  return new BlockFeeder(portableCore(new GHASH(key)));
}

/** POLYVAL (RFC 8452 §3). */
export function polyval(key: Uint8Array): PolynomialMac {
  return new BlockFeeder(portableCore(new Polyval(key)));
}
