import { wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import type { OctetKeyType, OctetPrivateKey, OctetPublicKey } from '../keys.js';
import { randomBytes } from '../random.js';
import type { Named } from '../registry.js';
import type { Task } from '../task.js';

export interface Encapsulation {
  readonly sharedKey: Uint8Array;
  readonly ciphertext: Uint8Array;
}

/** One type of key that is a string of bytes. It has the operations that such a key can do. Sizes are in bytes. */
export interface OctetScheme extends Named {
  readonly name: OctetKeyType;
  readonly type: OctetKeyType;
  readonly oid: string;
  readonly publicSize: number;
  readonly secretSize: number;
  /** For ML-DSA and ML-KEM, whose secret is expanded from a seed. */
  readonly seedSize?: number;
  generate(): Task<OctetPrivateKey>;
  /** Copies the seed. */
  fromSeed?(seed: Uint8Array): OctetPrivateKey;
  /** Copies the secret, and derives the public key. */
  fromSecret(bytes: Uint8Array): OctetPrivateKey;
  sign?(key: OctetPrivateKey, message: Uint8Array, context?: Uint8Array): Uint8Array;
  verify?(key: OctetPublicKey, message: Uint8Array, signature: Uint8Array, context?: Uint8Array): boolean;
  sharedSecret?(secret: Uint8Array, peerPublic: Uint8Array): Uint8Array;
  encapsulate?(key: OctetPublicKey): Encapsulation;
  decapsulate?(key: OctetPrivateKey, ciphertext: Uint8Array): Uint8Array;
}

export function requireKeySize(type: OctetKeyType, bytes: Uint8Array, size: number): Uint8Array {
  if (bytes.length !== size) throw new Fault('invalid-key-length', `This part of an ${type} key has ${size} bytes`);
  return bytes;
}

/** Lends `use` fresh random bytes, and wipes them afterwards. */
export function withRandom<Result>(length: number, use: (random: Uint8Array) => Result): Result {
  const random = randomBytes(length);
  try {
    return use(random);
  } finally {
    wipe(random);
  }
}

/** Key generation that is one short step. */
export function* generateFrom(length: number, makeKey: (random: Uint8Array) => OctetPrivateKey): Task<OctetPrivateKey> {
  yield;
  return withRandom(length, makeKey);
}
