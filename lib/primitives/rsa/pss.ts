// RSASSA-PSS (RFC 8017 §8.1, §9.1), on a digest.
import { equal } from '../bytes.js';
import { Fault } from '../fault.js';
import { digest } from '../hash/digest.js';
import type { HashSpec } from '../hash/types.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { randomBytes } from '../random.js';
import { blockSize, modulusBits, recoverSigned, rsaPrivate } from './core.js';
import { applyMgf1 } from './mgf1.js';

export interface PssParameters {
  readonly hash: HashSpec;
  /** `hash` by default. */
  readonly mgf1Hash?: HashSpec;
  /** Without one, signing takes the longest salt that fits, and verifying accepts any. */
  readonly saltLength?: number;
}

/** The encoded message has one bit less than the modulus, which may be one byte less. */
const encodedSize = (key: RsaPublicKey): number => (modulusBits(key) + 6) >> 3;

export const maxSaltLength = (key: RsaPublicKey, hash: HashSpec): number => encodedSize(key) - hash.size - 2;

/** Masks or unmasks the data block, in place, and gives it. */
function toggleMask(key: RsaPublicKey, { hash, mgf1Hash = hash }: PssParameters, block: Uint8Array): Uint8Array {
  const dataBlock = block.subarray(-encodedSize(key), -hash.size - 1);
  applyMgf1(mgf1Hash, block.subarray(-hash.size - 1, -1), dataBlock);
  dataBlock[0] &= 0xff >> (8 * encodedSize(key) - modulusBits(key) + 1);
  return dataBlock;
}

function encode(key: RsaPublicKey, parameters: PssParameters, hashed: Uint8Array, salt: Uint8Array): Uint8Array {
  const block = new Uint8Array(blockSize(key));
  const saltAt = block.length - 1 - parameters.hash.size - salt.length;
  block[saltAt - 1] = 1;
  block.set(salt, saltAt);
  block.set(digest(parameters.hash, new Uint8Array(8), hashed, salt), saltAt + salt.length);
  block[block.length - 1] = 0xbc;
  toggleMask(key, parameters, block);
  return block;
}

export function signPss(key: RsaPrivateKey, parameters: PssParameters, hashed: Uint8Array): Uint8Array {
  const room = maxSaltLength(key, parameters.hash);
  const { saltLength = Math.max(room, 0) } = parameters;
  if (saltLength > room) throw new Fault('rsa-data-too-large', 'The digest and the salt do not fit the RSA key');
  return rsaPrivate(key, encode(key, parameters, hashed, randomBytes(saltLength)));
}

/** Only the salt is read out of the signature; the rest is checked by encoding again. */
export function verifyPss(
  key: RsaPublicKey,
  parameters: PssParameters,
  hashed: Uint8Array,
  signature: Uint8Array,
): boolean {
  const block = recoverSigned(key, signature);
  if (!block || maxSaltLength(key, parameters.hash) < 0) return false;
  const dataBlock = toggleMask(key, parameters, block.slice());
  const salt = dataBlock.subarray(dataBlock.indexOf(1) + 1 || 1);
  return salt.length === (parameters.saltLength ?? salt.length) && equal(block, encode(key, parameters, hashed, salt));
}
