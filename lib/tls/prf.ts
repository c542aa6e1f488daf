// Key derivation up to TLS 1.2. Secret: `secret`, and all that is made from it.
import { concat, fromLatin1, wipe, xorInto } from '../primitives/bytes.js';
import { MD5_SHA1 } from '../primitives/hash/composite.js';
import { digest } from '../primitives/hash/digest.js';
import { MD5 } from '../primitives/hash/md5.js';
import { SHA1 } from '../primitives/hash/sha1.js';
import { pHash } from '../primitives/kdf/p-hash.js';
import { type Role, TLS_1_2 } from './protocol.js';
import type { Suite } from './suites.js';

/** What the two hellos settle. */
export interface Parameters {
  readonly version: number;
  readonly suite: Suite;
  readonly clientRandom: Uint8Array;
  readonly serverRandom: Uint8Array;
  readonly extendedMasterSecret: boolean;
}

const MASTER_SECRET_SIZE = 48;
const VERIFY_DATA_SIZE = 12;

/** The PRF of TLS 1.0 and 1.1 (RFC 2246 §5). The halves of a secret of odd length share a byte. */
export function md5Sha1Prf(secret: Uint8Array, labelAndSeed: Uint8Array, length: number): Uint8Array {
  const output = pHash(MD5, secret.subarray(0, Math.ceil(secret.length / 2)), labelAndSeed, length);
  xorInto(output, pHash(SHA1, secret.subarray(Math.floor(secret.length / 2)), labelAndSeed, length));
  return output;
}

function prf({ version, suite }: Parameters, secret: Uint8Array, label: string, seed: Uint8Array, length: number) {
  const labelAndSeed = concat(fromLatin1(label), seed);
  return version < TLS_1_2 ? md5Sha1Prf(secret, labelAndSeed, length) : pHash(suite.hash, secret, labelAndSeed, length);
}

function handshakeHash({ version, suite }: Parameters, transcript: Uint8Array): Uint8Array {
  return digest(version < TLS_1_2 ? MD5_SHA1 : suite.hash, transcript);
}

/** RFC 7627 §4, or RFC 5246 §8.1. `transcript` runs up to the ClientKeyExchange. Wipes `premaster`. */
export function masterSecret(parameters: Parameters, premaster: Uint8Array, transcript: Uint8Array): Uint8Array {
  const [label, seed] = parameters.extendedMasterSecret
    ? ['extended master secret', handshakeHash(parameters, transcript)]
    : ['master secret', concat(parameters.clientRandom, parameters.serverRandom)];
  const master = prf(parameters, premaster, label, seed, MASTER_SECRET_SIZE);
  wipe(premaster);
  return master;
}

/** RFC 5246 §6.3. */
export function keyBlock(parameters: Parameters, master: Uint8Array, length: number): Uint8Array {
  return prf(parameters, master, 'key expansion', concat(parameters.serverRandom, parameters.clientRandom), length);
}

/** RFC 5246 §7.4.9. */
export function verifyData(
  parameters: Parameters,
  master: Uint8Array,
  sender: Role,
  transcript: Uint8Array,
): Uint8Array {
  return prf(parameters, master, `${sender} finished`, handshakeHash(parameters, transcript), VERIFY_DATA_SIZE);
}
