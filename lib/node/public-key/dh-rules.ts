// What the DiffieHellman class accepts, and what it reports in `verifyError`. Older Nodes have other rules.
import {
  checkDhPublic,
  checkDhSize,
  dhSharedSecret,
  generateDhKey,
  generateDhPrime,
  MAX_DH_BITS,
  MIN_DH_BITS,
} from '../../primitives/dh/exchange.js';
import { groupOfPrime } from '../../primitives/dh/groups.js';
import type { Fault } from '../../primitives/fault.js';
import { bitLength } from '../../primitives/number/bigint.js';
import { isPrime, isSafePrime } from '../../primitives/number/prime.js';
import { runToEnd } from '../../primitives/task.js';
import { codedError, invalidState, operationFailed } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { refusal, toNodeError } from './errors.js';

export interface Party {
  readonly p: bigint;
  readonly g: bigint;
  secret?: bigint;
  y?: bigint;
}

export interface DhRules {
  /** The party's key: a fresh one, unless it has a secret already. */
  generateKey(party: Party): { secret: bigint; y: bigint };
  /** The shared secret, padded to the size of the prime. */
  agree(party: Party, peer: bigint): Uint8Array;
  /** What a getter gives. Throws the message `ifMissing` where there is nothing to give. */
  present(value: bigint | undefined, ifMissing: string): bigint;
  /** A fresh safe prime. Throws for a size or a generator that is refused; `g` is undefined unless it was a number. */
  generatePrime(bits: number, g: bigint | undefined): bigint;
  /** Throws if the caller's own parameters are refused. */
  checkParameters(p: bigint, g: bigint): void;
  /** The flags of `verifyError` that take no prime test. */
  formFlags(p: bigint, g: bigint): number;
}

/** Flags of `verifyError`. */
const P_NOT_PRIME = 1;
const P_NOT_SAFE_PRIME = 2;
export const NOT_SUITABLE_GENERATOR = 8;
const MODULUS_TOO_SMALL = 128;
const MODULUS_TOO_LARGE = 256;

/** OpenSSL does not even look at a longer prime. */
const MAX_CHECKED_BITS = 32768;

/** The flags of `verifyError` that take a prime test, which for a well-known prime is not needed. */
export function primalityFlags(p: bigint): number {
  if (groupOfPrime(p) || runToEnd(isSafePrime(p))) return 0;
  return runToEnd(isPrime(p)) ? P_NOT_SAFE_PRIME : P_NOT_PRIME;
}

const noSecret = (cause?: Fault): Error => operationFailed('Failed to compute shared secret', cause);

function badPeer(cause: Fault): Error {
  const size = cause.kind === 'dh-public-too-small' ? 'small' : 'large';
  return codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', `Supplied key is too ${size}`, cause);
}

export const MODERN_DH_RULES: DhRules = {
  generateKey: (party) =>
    translating(
      (cause) => operationFailed('Key generation failed', cause),
      // Only a fresh key needs a prime of safe size.
      () => runToEnd(generateDhKey(party, party.secret, party.secret === undefined ? MIN_DH_BITS : 2)),
    ),
  agree({ p, g, secret }, peer) {
    translating(badPeer, () => checkDhPublic({ p, g }, peer));
    if (secret === undefined) throw noSecret();
    return translating(noSecret, () => dhSharedSecret({ p, g, secret }, peer));
  },
  present(value, ifMissing) {
    if (!value) throw invalidState(ifMissing);
    return value;
  },
  generatePrime(bits, g) {
    if (bits < 2) throw refusal('dh-modulus-too-small');
    if (g === 1n) translating(toNodeError, () => checkDhSize(bits));
    if (g === undefined) throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', 'Second argument must be an int32');
    if (g < 2n) throw refusal('dh-bad-generator');
    return translating(
      (cause) => codedError(TypeError, 'ERR_INVALID_ARG_VALUE', 'Invalid DH parameters', cause),
      () => runToEnd(generateDhPrime(bits, g)),
    );
  },
  checkParameters(p, g) {
    const bits = bitLength(p);
    if (g < 2n || (g >= p && bits >= MIN_DH_BITS)) throw refusal('dh-bad-generator');
    if (bits <= MAX_CHECKED_BITS) return;
    translating(
      (cause) => operationFailed('Checking DH parameters failed', cause),
      () => checkDhSize(bits),
    );
  },
  formFlags(p, g) {
    const bits = bitLength(p);
    const sizeFlag = bits < MIN_DH_BITS ? MODULUS_TOO_SMALL : bits > MAX_DH_BITS ? MODULUS_TOO_LARGE : 0;
    return sizeFlag | (p & 1n ? 0 : P_NOT_PRIME) | (g >= p - 1n ? NOT_SUITABLE_GENERATOR : 0);
  },
};
