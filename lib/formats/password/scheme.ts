// What the password-based schemes share.
import { wipe } from '../../primitives/bytes.js';
import { decrypt, encrypt } from '../../primitives/cipher/start.js';
import type { CipherScheme, CipherSpec } from '../../primitives/cipher/types.js';
import { Fault } from '../../primitives/fault.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { Registry } from '../../primitives/registry.js';
import type { DerCursor } from '../der-reader.js';
import { malformed } from '../der-reader.js';
import { KDF_ROUNDS, withinLimit } from '../limits.js';

export type Ciphers = Pick<Registry<CipherSpec>, 'rows' | 'find'>;
export type Hashes = Pick<Registry<HashSpec>, 'find'>;

/** A cipher, and the key and iv that a password gave for it. */
export interface Keyed {
  readonly cipher: CipherScheme;
  readonly key: Uint8Array;
  readonly iv: Uint8Array;
}

export const badDecrypt = (): Fault =>
  new Fault('password-wrong', 'The passphrase is wrong, or the encrypted data is damaged');

export type SchemePart = 'scheme' | 'derivation' | 'salt' | 'hmac' | 'cipher';
export type SchemeFault = Fault<'password-scheme'> & { readonly part: SchemePart };

/** `part` is the part of the scheme that `name` stands for. */
export const unsupportedScheme = (name: string, part: SchemePart = 'scheme'): SchemeFault =>
  Object.assign(new Fault('password-scheme', `Password encryption with ${name} is not supported`), { part });

export function readRounds(cursor: DerCursor): number {
  const rounds = withinLimit(KDF_ROUNDS, cursor.number());
  if (!rounds) throw malformed('an iteration count is zero');
  return rounds;
}

/** Wipes the key. */
export function encryptKeyed({ cipher, key, iv }: Keyed, data: Uint8Array): Uint8Array {
  try {
    return encrypt(cipher, key, iv, data);
  } finally {
    wipe(key);
  }
}

/** Wipes the key. Every failure is the same one. */
export function decryptKeyed({ cipher, key, iv }: Keyed, data: Uint8Array): Uint8Array {
  try {
    return decrypt(cipher, key, iv, data);
  } catch (error) {
    throw error instanceof Fault ? badDecrypt() : error;
  } finally {
    wipe(key);
  }
}
