import { sourceBytes } from '../node/support/input.js';
import { wipe } from '../primitives/bytes.js';
import { SHA1 } from '../primitives/hash/sha1.js';
import { SHA256, SHA512 } from '../primitives/hash/sha2.js';
import { pbkdf2 as derive } from '../primitives/kdf/pbkdf2.js';
import { toBase64 } from '../primitives/radix.js';
import { runToEnd } from '../primitives/task.js';
import { immediate } from './calls.js';
import { choose, requireCount } from './errors.js';
import type { Data } from './input.js';

export type Pbkdf2Hash = 'sha1' | 'sha2-256' | 'sha2-512';

/** Gives padded base64. Strings are binary: only the low byte of each character counts. */
export const pbkdf2 = /* @__PURE__ */ immediate(
  (password: Data, salt: Data, iterations: number, keySize: number, hash: Pbkdf2Hash): string => {
    const key = runToEnd(
      derive(
        choose({ sha1: SHA1, 'sha2-256': SHA256, 'sha2-512': SHA512 }, hash, 'hash', 'ERR_UNSUPPORTED_HASH_TYPE'),
        sourceBytes(password, 'password', 'latin1'),
        sourceBytes(salt, 'salt', 'latin1'),
        requireCount(iterations, 'number of iterations', 'ERR_INVALID_LENGTH'),
        requireCount(keySize, 'key size', 'ERR_INVALID_LENGTH'),
      ),
    );
    const text = toBase64(key);
    wipe(key);
    return text;
  },
);
