import { Poly1305 } from '@noble/ciphers/_poly1305.js';
import { chachaKernel } from '#kernels';
import { Fault } from '../fault.js';
import { BlockFeeder, portableCore, type PolynomialMac } from './polynomial.js';

/** Poly1305 (RFC 8439 §2.5). A key may serve one message only. */
export function poly1305(key: Uint8Array): PolynomialMac {
  if (key.length !== 32) throw new Fault('invalid-key-length', 'A Poly1305 key has 32 bytes');
  return new BlockFeeder(chachaKernel()?.poly1305Core(key) ?? portableCore(new Poly1305(key)));
}
