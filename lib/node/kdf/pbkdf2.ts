import { pbkdf2Later } from '../../primitives/kdf/pbkdf2-later.js';
import { pbkdf2 as pbkdf2Task } from '../../primitives/kdf/pbkdf2.js';
import { runToEnd } from '../../primitives/task.js';
import type { HashTable } from '../hash/lookup.js';
import type { Buffer } from '../support/buffer.js';
import type { Dialect } from '../support/dialect.js';
import type { BinarySource } from '../support/input.js';
import { type Callback, requireFunction, requireInt32, requireString } from '../support/validate.js';
import { copiedBytes, type Derivation, deriveLater, deriveNow, inDefaultEncoding } from './derivation.js';
import { findDigest, hmacRefusal } from './digest.js';

type Inputs = [password: BinarySource, salt: BinarySource, iterations: number, keylen: number];

/** With no digest it is SHA-1, as in crypto-browserify and in old Node. */
export type Pbkdf2Sync = (...args: [...Inputs, digest?: string]) => Buffer;

export interface Pbkdf2 {
  (...args: [...Inputs, callback: Callback<[Buffer]>]): void;
  (...args: [...Inputs, digest: string | undefined, callback: Callback<[Buffer]>]): void;
  /** No such property exists: it is how the types of `util.promisify` learn the promise form. */
  __promisify__(...args: [...Inputs, digest?: string]): Promise<Buffer>;
}

/** Checks the arguments. Node looks the digest up only after it has checked the callback, hence the second step. */
function prepare(dialect: Dialect, inputs: Inputs, digest: unknown): (hashes: HashTable) => Derivation {
  const digestName = requireString(digest ?? 'sha1', 'digest');
  const password = copiedBytes(dialect, inputs[0], 'password');
  const salt = copiedBytes(dialect, inputs[1], 'salt');
  const iterations = requireInt32(inputs[2], 'iterations', 1);
  const length = requireInt32(inputs[3], 'keylen', 0);
  return (hashes) => {
    const hash = findDigest(hashes, digestName);
    return {
      name: 'PBKDF2',
      secrets: [password],
      refusal: hmacRefusal(hash, length, 'ERR_OSSL_XOF_DIGESTS_NOT_ALLOWED'),
      run: () => runToEnd(pbkdf2Task(hash!, password, salt, iterations, length)),
      runLater: () => pbkdf2Later(hash!, password, salt, iterations, length),
    };
  };
}

export function definePbkdf2Sync(dialect: Dialect, hashes: HashTable): Pbkdf2Sync {
  return function pbkdf2Sync(password, salt, iterations, keylen, digest) {
    const withHashes = prepare(dialect, [password, salt, iterations, keylen], digest);
    return inDefaultEncoding(dialect)(deriveNow(withHashes(hashes)));
  };
}

export function definePbkdf2(dialect: Dialect, hashes: HashTable): Pbkdf2 {
  return function pbkdf2(password, salt, iterations, keylen, digest: unknown, callback?: unknown) {
    if (typeof digest === 'function') [digest, callback] = [undefined, digest];
    const withHashes = prepare(dialect, [password, salt, iterations, keylen], digest);
    const done = requireFunction(callback, 'callback') as Callback<[Buffer]>;
    deriveLater(withHashes(hashes), inDefaultEncoding(dialect), done);
  } as Pbkdf2;
}
