import { type Buffer, copyToBuffer } from '../../node/support/buffer.js';
import { sourceBytes } from '../../node/support/input.js';
import { fromLatin1, wipe } from '../../primitives/bytes.js';
import { pHash } from '../../primitives/kdf/p-hash.js';
import { asynchronous } from '../calls.js';
import { choose, refusal } from '../errors.js';
import { type HashType, hmacHash } from '../hmac.js';
import type { Data } from '../input.js';

export type CipherType = 'AES-128' | 'AES-256' | 'Blowfish';

export interface StretchedKey {
  iv: Buffer;
  cipherKey: Buffer;
  macKey: Buffer;
}

/** The keys of the two directions. */
export interface StretchedKeys {
  k1: StretchedKey;
  k2: StretchedKey;
}

const SIZES = { 'AES-128': { iv: 16, key: 16 }, 'AES-256': { iv: 16, key: 32 }, Blowfish: { iv: 8, key: 32 } };

/** Whatever the hash. */
const MAC_KEY_SIZE = 20;

export const keyStretcher = /* @__PURE__ */ asynchronous(
  (cipherType: CipherType, hashType: HashType, secret: Data): StretchedKeys => {
    const { iv, key } = choose(SIZES, cipherType, 'cipher type', 'ERR_INVALID_CIPHER_TYPE');
    if (!hashType) throw refusal('ERR_MISSING_HASH_TYPE', 'The hash type is missing');
    const length = 2 * (iv + key + MAC_KEY_SIZE);
    const stream = pHash(hmacHash(hashType), sourceBytes(secret, 'secret'), fromLatin1('key expansion'), length);
    let at = 0;
    const take = (size: number): Buffer => copyToBuffer(stream.subarray(at, (at += size)));
    const direction = (): StretchedKey => ({ iv: take(iv), cipherKey: take(key), macKey: take(MAC_KEY_SIZE) });
    const keys = { k1: direction(), k2: direction() };
    wipe(stream);
    return keys;
  },
);
