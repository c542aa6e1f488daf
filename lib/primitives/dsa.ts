// DSA (FIPS 186-4 §4), on a digest. Signatures are r ‖ s.
import { concat } from './bytes.js';
import { Fault } from './fault.js';
import type { DsaPrivateKey, DsaPublicKey } from './keys.js';
import { hedgedNumber } from './nonce.js';
import { bigIntToBytes, bitLength, byteLength, bytesToBigInt, randomBelow } from './number/bigint.js';
import { blindExponent, modInverseVarTime, modPow, modPowTask } from './number/modular.js';
import { randomPrime } from './number/prime.js';
import type { Task } from './task.js';

const MAX_DSA_BITS = 10000;
const DIVISOR_BITS = [160, 224, 256];
/** With sound parameters one try is enough; with others none may ever succeed. */
const MAX_TRIES = 8;

function checkModulusSize(bits: number): void {
  if (bits > MAX_DSA_BITS) throw new Fault('dsa-modulus-too-large', `A DSA modulus has ${MAX_DSA_BITS} bits at most`);
}

const badParameters = (): Fault => new Fault('dsa-bad-parameters', 'The DSA parameters are not valid');

function checkParameters({ p, q, g }: DsaPublicKey): void {
  checkModulusSize(bitLength(p));
  if (!(p & 1n) || q < 2n || q >= p || g < 1n) throw badParameters();
}

/** As many of the digest's leftmost bytes as q has. */
const digestValue = (q: bigint, hashed: Uint8Array): bigint => bytesToBigInt(hashed.subarray(0, bitLength(q) >> 3));

const randomUnit = (q: bigint): bigint => 1n + randomBelow(q - 1n);

/** Secret: the key and the nonce k, which random factors hide from the exponentiation, the inversion and the products. */
export function signDsa(key: DsaPrivateKey, hashed: Uint8Array): Uint8Array {
  checkParameters(key);
  const { p, q, g, y, secret } = key;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const [k, blind] = [hedgedNumber(q, secret, bigIntToBytes(y), hashed), randomUnit(q)];
    const r = modPow(g, blindExponent(k, q), p) % q;
    const sum = (blind * digestValue(q, hashed) + ((blind * secret) % q) * r) % q;
    const s = (sum * (modInverseVarTime((blind * k) % q, q) ?? 0n)) % q;
    if (r && s) return concat(bigIntToBytes(r, byteLength(q)), bigIntToBytes(s, byteLength(q)));
  }
  throw badParameters();
}

export function verifyDsa(key: DsaPublicKey, hashed: Uint8Array, signature: Uint8Array): boolean {
  checkParameters(key);
  const { p, q, g, y } = key;
  const size = byteLength(q);
  if (signature.length !== 2 * size) return false;
  const [r, s] = [bytesToBigInt(signature.subarray(0, size)), bytesToBigInt(signature.subarray(size))];
  if (!DIVISOR_BITS.includes(bitLength(q)) || r < 1n || r >= q || s < 1n || s >= q) return false;
  const w = modInverseVarTime(s, q);
  if (!w) return false;
  return ((modPow(g, (digestValue(q, hashed) * w) % q, p) * modPow(y, (r * w) % q, p)) % p) % q === r;
}

/** A key on fresh parameters, whose p and q have exactly these sizes. */
export function* generateDsaKey(bits: number, divisorBits: number): Task<DsaPrivateKey> {
  checkModulusSize(bits);
  if (!DIVISOR_BITS.includes(divisorBits) || bits < 512) throw badParameters();
  const q = yield* randomPrime(divisorBits);
  const p = yield* randomPrime(bits, { add: 2n * q });
  let g = 1n;
  for (let h = 2n; g === 1n; h++) g = yield* modPowTask(h, (p - 1n) / q, p);
  const secret = randomUnit(q);
  return { type: 'dsa', p, q, g, y: yield* modPowTask(g, blindExponent(secret, q), p), secret };
}
