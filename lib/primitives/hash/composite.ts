// Hashes that are other hashes' digests, joined or cut short.
import { concatAll, wipe } from '../bytes.js';
import { MD5 } from './md5.js';
import { SHA1 } from './sha1.js';
import { SHA256 } from './sha2.js';
import type { HashCore, HashSpec } from './types.js';

class CompositeHash implements HashCore {
  readonly #parts: readonly HashCore[];
  readonly #size: number;

  constructor(parts: readonly HashCore[], size: number) {
    this.#parts = parts;
    this.#size = size;
  }

  update(data: Uint8Array): void {
    for (const part of this.#parts) part.update(data);
  }

  digest(): Uint8Array {
    const digests = this.#parts.map((part) => part.digest());
    const joined = concatAll(digests);
    const output = joined.slice(0, this.#size);
    wipe(joined, ...digests);
    return output;
  }

  clone(): HashCore {
    const parts = this.#parts.map((part) => part.clone());
    return new CompositeHash(parts, this.#size);
  }
}

/** What TLS 1.0 and 1.1 sign (RFC 4346 §4.7). */
export const MD5_SHA1: HashSpec = {
  name: 'md5-sha1',
  aliases: [],
  size: 36,
  blockSize: 64,
  signaturePrefix: [],
  create: () => new CompositeHash([MD5.create(), SHA1.create()], 36),
};

/** SP 800-208 §2.3. */
export const SHA256_192: HashSpec = {
  name: 'sha256-192',
  aliases: ['sha-256/192', 'sha2-256/192'],
  size: 24,
  blockSize: 64,
  create: () => new CompositeHash([SHA256.create()], 24),
};
