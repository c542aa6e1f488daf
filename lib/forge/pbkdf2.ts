import { settle } from '../node/support/defer.js';
import { copy, toLatin1, wipe } from '../primitives/bytes.js';
import { pbkdf2 as derive } from '../primitives/kdf/pbkdf2.js';
import { pbkdf2Later } from '../primitives/kdf/pbkdf2-later.js';
import { runToEnd } from '../primitives/task.js';
import { ByteBuffer, type ByteSource, bytesOf, type ForgeBuffer, isForgeBuffer } from './byte-buffer.js';
import { type DigestLike, hashOf } from './md.js';

type Digest = string | DigestLike | null;
type Callback<Key> = (error: Error | null, key: Key) => void;
type Key<Password, Salt> = Password extends string ? (Salt extends ForgeBuffer ? ByteBuffer : string) : ByteBuffer;

function requireCount(value: number, name: string, least: number): void {
  if (!Number.isInteger(value) || value < least || value >= 2 ** 31) {
    throw new RangeError(`The ${name} must be a whole number from ${least} to ${2 ** 31 - 1}.`);
  }
}

/** The key is a binary string if the password is a string and the salt is no forge buffer; otherwise a buffer. */
export function pbkdf2<Password extends ByteSource, Salt extends ByteSource>(
  password: Password,
  salt: Salt,
  iterations: number,
  length: number,
  digest?: Digest,
): Key<Password, Salt>;
export function pbkdf2<Password extends ByteSource, Salt extends ByteSource>(
  password: Password,
  salt: Salt,
  iterations: number,
  length: number,
  ...rest: [Callback<Key<Password, Salt>>] | [Digest | undefined, Callback<Key<Password, Salt>>]
): void;
export function pbkdf2(
  password: ByteSource,
  salt: ByteSource,
  iterations: number,
  length: number,
  digest?: Digest | Callback<never>,
  callback?: Callback<never>,
): string | ByteBuffer | void {
  if (typeof digest === 'function') [digest, callback] = [null, digest];
  const hash = hashOf(digest ?? 'sha1');
  if (!hash) throw new Error(`Unknown hash algorithm: ${digest}`);
  requireCount(iterations, 'iteration count', 1);
  requireCount(length, 'key length', 0);

  const secret = copy(bytesOf(password));
  const inputs = [hash, secret, copy(bytesOf(salt)), iterations, length] as const;
  const present = (key: Uint8Array): string | ByteBuffer => {
    const result = typeof password === 'string' && !isForgeBuffer(salt) ? toLatin1(key) : new ByteBuffer(key);
    wipe(secret, key);
    return result;
  };
  if (!callback) return present(runToEnd(derive(...inputs)));
  settle(pbkdf2Later(...inputs).then(present), callback as Callback<string | ByteBuffer>);
}
