import { wipe } from '../bytes.js';
import { digest, digestParts } from '../hash/digest.js';
import type { HashCore, HashSpec } from '../hash/types.js';

/** HMAC (RFC 2104) over any hash. Both halves have absorbed their padded key, which is secret. */
class NestedHash implements HashCore {
  readonly #inner: HashCore;
  readonly #outer: HashCore;

  constructor(inner: HashCore, outer: HashCore) {
    this.#inner = inner;
    this.#outer = outer;
  }

  update(data: Uint8Array): void {
    this.#inner.update(data);
  }

  digest(): Uint8Array {
    const innerDigest = this.#inner.digest();
    this.#outer.update(innerDigest);
    wipe(innerDigest);
    return this.#outer.digest();
  }

  clone(): HashCore {
    return new NestedHash(this.#inner.clone(), this.#outer.clone());
  }
}

function nestHashes(hash: HashSpec, key: Uint8Array): HashCore {
  const block = new Uint8Array(hash.blockSize);
  block.set(key);
  const absorb = (mask: number): HashCore => {
    for (let i = 0; i < block.length; i++) block[i] ^= mask;
    const core = hash.create();
    core.update(block);
    return core;
  };
  const mac = new NestedHash(absorb(0x36), absorb(0x36 ^ 0x5c));
  wipe(block);
  return mac;
}

/** The key that HMAC really uses: `key` itself, or if that is longer than a block, its hash. */
export function shortenKey(hash: HashSpec, key: Uint8Array): Uint8Array {
  if (key.length <= hash.blockSize) return key;
  const hashed = digest(hash, key);
  // MDC-2's digest is longer than its block, and OpenSSL drops the rest.
  return hash.size > hash.blockSize ? hashed.fill(0, hash.blockSize).subarray(0, hash.blockSize) : hashed;
}

/** `clone()` before the first `update()` reuses the key at little cost. */
export function createHmac(hash: HashSpec, key: Uint8Array): HashCore {
  const short = shortenKey(hash, key);
  const mac = hash.kernel?.()?.createHmac(short) ?? nestHashes(hash, short);
  if (short !== key) wipe(short);
  return mac;
}

/** The HMAC of the parts, joined. */
export function hmac(hash: HashSpec, key: Uint8Array, ...parts: readonly Uint8Array[]): Uint8Array {
  return digestParts(createHmac(hash, key), parts);
}
