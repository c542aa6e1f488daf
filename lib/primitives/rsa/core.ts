// The RSA permutation and its inverse (RFC 8017 §5), on blocks of the modulus's size.
import { Fault } from '../fault.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { bigIntToBytes, bitLength, bytesToBigInt, randomBelow } from '../number/bigint.js';
import { blindExponent, mod, modPow, modPowVarTime } from '../number/modular.js';

export const MAX_RSA_BITS = 16384;

const knownBits = /* @__PURE__ */ new WeakMap<RsaPublicKey, number>();

/** The size of the modulus. Every operation starts here, so OpenSSL's limits on a key are held here. */
export function modulusBits(key: RsaPublicKey): number {
  let bits = knownBits.get(key);
  if (bits) return bits;
  bits = bitLength(key.n);
  if (bits > MAX_RSA_BITS) throw new Fault('rsa-modulus-too-large', `An RSA modulus has ${MAX_RSA_BITS} bits at most`);
  if (key.e < 1n || key.e >= key.n || (bits > 3072 && key.e >> 64n)) {
    throw new Fault('rsa-bad-exponent', 'The RSA public exponent is out of range');
  }
  if (!(key.n & 1n)) throw new Fault('rsa-even-modulus', 'The RSA modulus is even');
  knownBits.set(key, bits);
  return bits;
}

/** Bytes in a signature or a ciphertext. */
export function blockSize(key: RsaPublicKey): number {
  return (modulusBits(key) + 7) >> 3;
}

/** A block may lack its leading zeros. */
function readBlock(key: RsaPublicKey, block: Uint8Array): bigint {
  if (block.length > blockSize(key)) throw new Fault('rsa-block-too-long', 'The data is longer than the RSA modulus');
  const value = bytesToBigInt(block);
  if (value >= key.n) throw new Fault('rsa-block-too-large', 'The data, as a number, is not below the RSA modulus');
  return value;
}

/** RSAEP and RSAVP1. */
export function rsaPublic(key: RsaPublicKey, block: Uint8Array): Uint8Array {
  return bigIntToBytes(modPowVarTime(readBlock(key, block), key.e, key.n), blockSize(key));
}

/** `rsaPublic` for a verifier, to whom a signature out of range is just a wrong one. */
export function recoverSigned(key: RsaPublicKey, signature: Uint8Array): Uint8Array | undefined {
  const size = blockSize(key);
  const value = signature.length > size ? key.n : bytesToBigInt(signature);
  return value < key.n ? bigIntToBytes(modPowVarTime(value, key.e, key.n), size) : undefined;
}

/** value^(d - 1), prime by prime (RFC 8017 §5.1.2, step 2b). Undefined unless the key has the factors of n. */
function powerByCrt({ n, secret }: RsaPrivateKey, value: bigint): bigint | undefined {
  const factors = [{ r: secret.p, d: secret.dP, t: secret.qInv }, ...(secret.otherPrimes ?? [])];
  const primes = [secret.q, ...factors.map(({ r }) => r)];
  if (primes.some((prime) => prime < 3n) || primes.reduce((product, prime) => product * prime) !== n) return undefined;
  const power = (prime: bigint, d: bigint): bigint =>
    modPow(value, blindExponent((d - 1n) % (prime - 1n), prime - 1n), prime);
  let result = power(secret.q, secret.dQ);
  let product = secret.q;
  for (const { r, d, t } of factors) {
    result += product * mod((power(r, d) - result) * t, r);
    product *= r;
  }
  return result;
}

/**
 * RSADP and RSASP1. Secret: the key's `secret`, the result and all in between. May leak: their sizes.
 *
 * The input x is blinded afresh on each call, in a way that needs no modular inverse and so no state: for a random r,
 * (x·r^e)^(d-1) · x·r^(e-1) = x^d. A wrong result would reveal a factor of n, so none leaves unchecked.
 */
export function rsaPrivate(key: RsaPrivateKey, block: Uint8Array): Uint8Array {
  const { n, e, secret } = key;
  const input = readBlock(key, block);
  const r = 1n + randomBelow(n - 1n);
  const unblinder = (input * modPowVarTime(r, e - 1n, n)) % n;
  const blinded = (unblinder * r) % n;
  const checked = (power: bigint | undefined): bigint | undefined => {
    if (power === undefined) return undefined;
    const result = (power * unblinder) % n;
    return modPowVarTime(result, e, n) === input ? result : undefined;
  };
  // Like OpenSSL, fall back on d alone: keys with missing or mixed-up CRT values are in use.
  // The order of every value divides e·d - 1, which can therefore blind the exponent.
  const result =
    checked(powerByCrt(key, blinded)) ??
    checked(
      secret.d > 0n && secret.d < n ? modPow(blinded, blindExponent(secret.d - 1n, e * secret.d - 1n), n) : undefined,
    );
  if (result === undefined)
    throw new Fault('rsa-inconsistent-key', 'The RSA private key does not match its public key');
  return bigIntToBytes(result, blockSize(key));
}
