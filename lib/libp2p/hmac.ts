import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { sourceBytes } from '../node/support/input.js';
import { digestParts } from '../primitives/hash/digest.js';
import { SHA1 } from '../primitives/hash/sha1.js';
import { SHA256, SHA512 } from '../primitives/hash/sha2.js';
import type { HashSpec } from '../primitives/hash/types.js';
import { createHmac } from '../primitives/mac/hmac.js';
import { type Asynchronous, asynchronous } from './calls.js';
import { choose } from './errors.js';
import type { Data } from './input.js';

export type HashType = 'SHA1' | 'SHA256' | 'SHA512';

export interface Hmac {
  /** Each call stands alone. */
  digest: Asynchronous<[data: Data], Buffer>;
  /** Bytes in a digest. */
  length: number;
}

export const hmacHash = (type: HashType): HashSpec =>
  choose({ SHA1, SHA256, SHA512 }, type, 'hash', 'ERR_UNSUPPORTED_HASH_TYPE');

function createDigester(type: HashType, secret: Data): Hmac {
  const hash = hmacHash(type);
  const keyed = createHmac(hash, sourceBytes(secret, 'secret'));
  const digest = (data: Data): Buffer => {
    const bytes = sourceBytes(data, 'data');
    return adoptAsBuffer(digestParts(keyed.clone(), [bytes]));
  };
  return { digest: asynchronous(digest), length: hash.size };
}

export const hmac = { create: /* @__PURE__ */ asynchronous(createDigester) };
