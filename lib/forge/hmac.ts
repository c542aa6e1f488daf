import { copy } from '../primitives/bytes.js';
import type { HashCore, HashSpec } from '../primitives/hash/types.js';
import { createHmac } from '../primitives/mac/hmac.js';
import { ByteBuffer, type ByteSource, bytesOf, withBytes } from './byte-buffer.js';
import type { Encoding } from './encoding.js';
import { type DigestLike, hashOf } from './md.js';

export class Hmac {
  #hash?: HashSpec;
  #key?: Uint8Array;
  #core?: HashCore;

  /** Null stands for the digest or the key of the last call. */
  start(digest: string | DigestLike | null, key: ByteSource | null, keyEncoding?: Encoding): void {
    const hash = digest === null ? this.#hash : hashOf(digest);
    if (!hash) throw new Error(`Unknown hash algorithm "${String(digest).toLowerCase()}"`);
    const keyBytes = key === null ? this.#key : copy(bytesOf(key, keyEncoding));
    if (!keyBytes) throw new Error('The first call of start() needs a key.');
    this.#hash = hash;
    this.#key = keyBytes;
    this.#core = createHmac(hash, keyBytes);
  }

  /** A buffer is not drained. */
  update(message: ByteSource, encoding?: Encoding): void {
    withBytes(message, encoding, (bytes) => this.#started().update(bytes));
  }

  /** The MAC so far: updates may go on. */
  digest(): ByteBuffer {
    return new ByteBuffer(this.#started().clone().digest());
  }

  getMac(): ByteBuffer {
    return this.digest();
  }

  #started(): HashCore {
    if (!this.#core) throw new Error('Call start() first.');
    return this.#core;
  }
}

export const hmac = { create: (): Hmac => new Hmac() };
