import { Fault } from '../fault.js';
import type { RsaPrivateKey } from '../keys.js';
import { bigIntToBytes, bitLength, bytesToBigInt } from '../number/bigint.js';
import { modInverseVarTime, modPowTask } from '../number/modular.js';
import { randomPrime } from '../number/prime.js';
import { platformSubtle } from '../platform.js';
import { fromBase64 } from '../radix.js';
import { runInSlices, type Task } from '../task.js';
import { MAX_RSA_BITS } from './core.js';

export const MIN_RSA_BITS = 512;

function checkRequest(bits: number, e: bigint): void {
  if (bits < MIN_RSA_BITS) throw new Fault('rsa-modulus-too-small', `An RSA modulus has ${MIN_RSA_BITS} bits at least`);
  if (bits > MAX_RSA_BITS) throw new Fault('rsa-modulus-too-large', `An RSA modulus has ${MAX_RSA_BITS} bits at most`);
  if (e < 3n || !(e & 1n) || e >> 64n) {
    throw new Fault('rsa-bad-exponent', 'An RSA public exponent is odd, 3 or more, and of 64 bits at most');
  }
}

/** e^-1 modulo a secret, if there is one. Euclid's algorithm, which leaks, sees only the secret's residue modulo e. */
function invertExponent(e: bigint, order: bigint): bigint | undefined {
  const k = modInverseVarTime(-order, e);
  return k && (1n + k * order) / e;
}

function* generateFactor(bits: number, e: bigint): Task<[prime: bigint, exponent: bigint]> {
  for (;;) {
    const prime = yield* randomPrime(bits);
    const exponent = invertExponent(e, prime - 1n);
    if (exponent) return [prime, exponent];
  }
}

/** A key whose modulus has exactly `bits` bits. */
export function* generateRsaKey(bits: number, e: bigint = 65537n): Task<RsaPrivateKey> {
  checkRequest(bits, e);
  for (;;) {
    const first = yield* generateFactor((bits + 1) >> 1, e);
    const second = yield* generateFactor(bits >> 1, e);
    const [[p, dP], [q, dQ]] = first[0] > second[0] ? [first, second] : [second, first];
    // Modulo (p - 1)(q - 1): their least common multiple would take a gcd of secrets, which leaks.
    const d = invertExponent(e, (p - 1n) * (q - 1n));
    // Primes that lie close together are easy to find (FIPS 186-5 §A.1.3).
    if (!d || bitLength(p - q) <= bits / 2 - 100) continue;
    return { type: 'rsa', n: p * q, e, secret: { d, p, q, dP, dQ, qInv: yield* modPowTask(q, p - 2n, p) } };
  }
}

async function generateOnPlatform(subtle: SubtleCrypto, bits: number, e: bigint): Promise<RsaPrivateKey> {
  const publicExponent = bigIntToBytes(e) as Uint8Array<ArrayBuffer>;
  const algorithm = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256', modulusLength: bits, publicExponent };
  const jwk = await subtle.exportKey('jwk', (await subtle.generateKey(algorithm, true, ['sign'])).privateKey);
  const [n, d, p, q, dP, dQ, qInv] = [jwk.n, jwk.d, jwk.p, jwk.q, jwk.dp, jwk.dq, jwk.qi].map((field) =>
    bytesToBigInt(fromBase64(field as string)),
  );
  return { type: 'rsa', n, e, secret: { d, p, q, dP, dQ, qInv } };
}

/** `generateRsaKey` without freezing the page: by WebCrypto where it makes such a key, else in slices. */
export async function generateRsaKeyInBackground(bits: number, e: bigint = 65537n): Promise<RsaPrivateKey> {
  checkRequest(bits, e);
  const subtle = platformSubtle();
  // Platforms refuse unusual exponents and sizes, or round the size.
  const key = subtle && (await generateOnPlatform(subtle, bits, e).catch(() => undefined));
  return key && bitLength(key.n) === bits ? key : runInSlices(generateRsaKey(bits, e));
}
