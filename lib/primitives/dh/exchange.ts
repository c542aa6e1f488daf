// Finite-field Diffie-Hellman (PKCS #3, NIST SP 800-56A §5.6 and §5.7).
import { Fault } from '../fault.js';
import type { DhPrivateKey, DhPublicKey } from '../keys.js';
import { bigIntToBytes, bitLength, byteLength, randomBelow, randomBits } from '../number/bigint.js';
import { blindedPowTask, modPow } from '../number/modular.js';
import { randomPrime } from '../number/prime.js';
import { runToEnd, type Task } from '../task.js';
import { groupOfPrime } from './groups.js';

export type DhParameters = Pick<DhPublicKey, 'p' | 'g' | 'q' | 'privateLength'>;

export const MIN_DH_BITS = 512;
export const MAX_DH_BITS = 10000;

export function checkDhSize(bits: number, minBits: number = MIN_DH_BITS): void {
  if (bits < minBits) throw new Fault('dh-modulus-too-small', `A Diffie-Hellman prime has ${minBits} bits at least`);
  if (bits > MAX_DH_BITS)
    throw new Fault('dh-modulus-too-large', `A Diffie-Hellman prime has ${MAX_DH_BITS} bits at most`);
}

function checkParameters({ p, q = 0n }: DhParameters, minBits?: number): void {
  checkDhSize(bitLength(p), minBits);
  if (!(p & 1n) || q > p) throw new Fault('dh-bad-parameters', 'The Diffie-Hellman parameters are not valid');
}

/** For the groups that OpenSSL knows by their values, and so knows the order of: its size of private key. */
export function knownPrivateLength({ p, g }: DhParameters): number | undefined {
  return g === 2n ? groupOfPrime(p)?.privateLength : undefined;
}

/** A safe prime, of the form that OpenSSL picks for this generator. */
export function* generateDhPrime(bits: number, g: bigint): Task<bigint> {
  checkDhSize(bits);
  if (g < 2n) throw new Fault('dh-bad-generator', 'A Diffie-Hellman generator is 2 or more');
  const add = g === 2n ? 24n : g === 5n ? 60n : 12n;
  return yield* randomPrime(bits, { safe: true, add, rem: add - 1n });
}

function randomSecret(parameters: DhParameters): bigint {
  const { p, q, privateLength } = parameters;
  const knownLength = knownPrivateLength(parameters);
  if (q && !knownLength) return 1n + randomBelow(q - 1n);
  const bits = privateLength || knownLength || bitLength(p) - 2;
  if (bits < 1 || bits >= bitLength(p))
    throw new Fault('dh-bad-parameters', 'The private length does not suit the prime');
  return knownLength ? 1n + randomBelow((1n << BigInt(bits)) - 1n) : randomBits(bits) | (1n << BigInt(bits - 1));
}

/** A key on these parameters: a fresh one, or the one that has this `secret`. */
export function* generateDhKey(parameters: DhParameters, secret?: bigint, minBits?: number): Task<DhPrivateKey> {
  checkParameters(parameters, minBits);
  secret ??= randomSecret(parameters);
  return { ...parameters, type: 'dh', y: yield* blindedPowTask(parameters.g, secret, parameters.p), secret };
}

/** The range, and the subgroup if the parameters state one. A safe prime has no other small one (SP 800-56A §5.6.2.3). */
export function checkDhPublic(parameters: DhParameters, y: bigint): void {
  const { p, q } = parameters;
  if (y < 2n) throw new Fault('dh-public-too-small', 'The Diffie-Hellman public value is too small');
  if (y > p - 2n) throw new Fault('dh-public-too-large', 'The Diffie-Hellman public value is too large');
  if (q && !knownPrivateLength(parameters) && modPow(y, q, p) !== 1n) {
    throw new Fault('dh-public-outside-group', 'The Diffie-Hellman public value is not in the group');
  }
}

/** The shared secret, padded to the size of the prime. Secret: the key and the result. May leak: the key's length. */
export function dhSharedSecret(key: DhParameters & { secret: bigint }, peer: bigint): Uint8Array {
  checkParameters(key);
  checkDhPublic(key, peer);
  const shared = runToEnd(blindedPowTask(peer, key.secret, key.p));
  if (shared < 2n || shared === key.p - 1n) throw new Fault('dh-trivial-secret', 'The shared secret is a trivial one');
  return bigIntToBytes(shared, byteLength(key.p));
}
