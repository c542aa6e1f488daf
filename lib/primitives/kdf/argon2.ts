// Argon2 (RFC 9106), version 0x13. The caller has checked the parameters against the RFC's bounds.
import * as portable from '@noble/hashes/argon2.js';

export interface Argon2Parameters {
  readonly variant: 'argon2d' | 'argon2i' | 'argon2id';
  readonly message: Uint8Array;
  readonly nonce: Uint8Array;
  readonly secret?: Uint8Array;
  readonly associatedData?: Uint8Array;
  readonly parallelism: number;
  /** In KiB. */
  readonly memory: number;
  readonly passes: number;
  readonly tagLength: number;
}

const portableOptions = (given: Argon2Parameters): portable.ArgonOpts => ({
  t: given.passes,
  m: given.memory,
  p: given.parallelism,
  dkLen: given.tagLength,
  key: given.secret,
  personalization: given.associatedData,
  maxmem: 2 ** 32 - 1,
});

export function argon2(given: Argon2Parameters): Uint8Array {
  return portable[given.variant](given.message, given.nonce, portableOptions(given));
}

/** Lets the page run meanwhile, so the inputs must be copies. */
export async function argon2InSlices(given: Argon2Parameters): Promise<Uint8Array> {
  return portable[`${given.variant}Async`](given.message, given.nonce, portableOptions(given));
}
