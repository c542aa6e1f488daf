// RSA signatures with the padding of ANSI X9.31, on a digest.
import { equal } from '../bytes.js';
import { Fault } from '../fault.js';
import type { HashSpec } from '../hash/types.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { bigIntToBytes, bytesToBigInt } from '../number/bigint.js';
import { blockSize, recoverSigned, rsaPrivate } from './core.js';

const HASH_IDS: Record<string, number | undefined> = { sha1: 0x33, sha256: 0x34, sha512: 0x35, sha384: 0x36 };

/** 6b bb … ba digest id cc; or with no room for filler, 6a digest id cc. */
function pad(key: RsaPublicKey, hash: HashSpec, hashed: Uint8Array): Uint8Array {
  const id = HASH_IDS[hash.name];
  if (!id) throw new Fault('x931-digest', `X9.31 has no identifier for ${hash.name}`);
  const block = new Uint8Array(blockSize(key)).fill(0xbb);
  const start = block.length - hashed.length - 2;
  if (start < 1) throw new Fault('x931-key-too-small', 'The digest does not fit the RSA key');
  block[0] = 0x6b;
  block[start - 1]--;
  block.set([...hashed, id, 0xcc], start);
  return block;
}

const negate = ({ n }: RsaPublicKey, block: Uint8Array): Uint8Array =>
  bigIntToBytes(n - bytesToBigInt(block), block.length);

/** The lesser of s and n - s. */
export function signX931(key: RsaPrivateKey, hash: HashSpec, hashed: Uint8Array): Uint8Array {
  const signature = rsaPrivate(key, pad(key, hash, hashed));
  return 2n * bytesToBigInt(signature) > key.n ? negate(key, signature) : signature;
}

export function verifyX931(key: RsaPublicKey, hash: HashSpec, hashed: Uint8Array, signature: Uint8Array): boolean {
  const expected = pad(key, hash, hashed);
  const block = recoverSigned(key, signature);
  return block !== undefined && (equal(block, expected) || equal(negate(key, block), expected));
}
