// Diffie-Hellman as in OpenSSL 1.0: no least size of prime, keys as long as the prime, and no check of the secret.
import { type DhRules, NOT_SUITABLE_GENERATOR } from '../node/public-key/dh-rules.js';
import { plainError } from '../node/support/errors.js';
import { translating } from '../node/support/faults.js';
import { checkDhPublic, checkDhSize, MIN_DH_BITS } from '../primitives/dh/exchange.js';
import type { Fault } from '../primitives/fault.js';
import { bigIntToBytes, bitLength, byteLength, randomBits } from '../primitives/number/bigint.js';
import { blindedPowTask } from '../primitives/number/modular.js';
import { isSafePrime, randomPrime } from '../primitives/number/prime.js';
import { runToEnd } from '../primitives/task.js';
import { note } from './migration/watch.js';
import { openssl } from './support/errors.js';

const UNABLE_TO_CHECK_GENERATOR = 4;
const BITS_TOO_SMALL = '0307F076 BNRAND:bits too small';

/** OpenSSL's sieve strikes out its own primes, up to 17,863, so the half of any prime that it finds lies above them. */
const LEAST_PRIME = 2n * 17863n + 2n;

const badPeer = (cause: Fault): Error =>
  plainError(`Supplied key is too ${cause.kind === 'dh-public-too-small' ? 'small' : 'large'}`, cause);

function checkSize(bits: number): void {
  translating(
    (cause) => openssl('05066067 COMPUTE_KEY:modulus too large', cause),
    () => checkDhSize(bits, 0),
  );
}

function noteSize(bits: number): void {
  if (bits < MIN_DH_BITS)
    note('changed-behaviour', 'prime', `agree on a prime of at least ${MIN_DH_BITS} bits, such as that of 'modp14'`);
}

function smallestSafePrime(step: bigint, remainder: bigint): bigint {
  let candidate = LEAST_PRIME - (LEAST_PRIME % step) + remainder;
  while (candidate < LEAST_PRIME || !runToEnd(isSafePrime(candidate))) candidate += step;
  return candidate;
}

export const NODE_4_DH_RULES: DhRules = {
  generateKey({ p, g, secret }) {
    if (p === 0n) throw openssl('05067003 GENERATE_KEY:BN lib');
    if (p === 1n) throw openssl(BITS_TOO_SMALL);
    if (p % 2n === 0n) throw openssl('0306E06C BN_mod_inverse:no inverse');
    const bits = bitLength(p);
    checkSize(bits);
    secret ??= randomBits(bits - 1) | (1n << BigInt(bits - 2));
    return { secret, y: runToEnd(blindedPowTask(g, secret, p)) };
  },
  agree({ p, g, secret }, peer) {
    translating(badPeer, () => checkDhPublic({ p, g }, peer));
    checkSize(bitLength(p));
    if (secret === undefined || p % 2n === 0n) throw new Error('Invalid key');
    return bigIntToBytes(runToEnd(blindedPowTask(peer, secret, p)), byteLength(p));
  },
  present(value, ifMissing) {
    if (value === undefined) throw new Error(ifMissing);
    return value;
  },
  generatePrime(bits, g) {
    if (g === undefined) throw new Error('Initialization failed');
    if (g < 2n) throw openssl('0506A065 DH_BUILTIN_GENPARAMS:bad generator');
    if (bits < 2) throw openssl(BITS_TOO_SMALL);
    checkSize(bits);
    noteSize(bits);
    const [add, rem] = g === 2n ? [24n, 11n] : g === 5n ? [20n, 3n] : [4n, 3n];
    return bits < 16 ? smallestSafePrime(add, rem) : runToEnd(randomPrime(bits, { safe: true, add, rem }));
  },
  checkParameters(p) {
    noteSize(bitLength(p));
  },
  formFlags(p, g) {
    if (g !== 2n && g !== 5n) return UNABLE_TO_CHECK_GENERATOR;
    const suits = g === 2n ? p % 24n === 11n : p % 10n === 3n || p % 10n === 7n;
    return suits ? 0 : NOT_SUITABLE_GENERATOR;
  },
};
