// RSASSA-PKCS1-v1_5 (RFC 8017 §8.2), on a payload: a DigestInfo, or the bare MD5 and SHA-1 digests of TLS 1.0.
import { equal } from '../bytes.js';
import { Fault } from '../fault.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { blockSize, recoverSigned, rsaPrivate, rsaPublic } from './core.js';

/** Two bytes of block type, eight or more of filler, and a zero. */
export const PKCS1_OVERHEAD = 11;

/** 00 01 ff … ff 00 payload. */
function pad(size: number, payload: Uint8Array): Uint8Array {
  const block = new Uint8Array(size).fill(0xff, 2, -payload.length - 1);
  block[1] = 1;
  block.set(payload, size - payload.length);
  return block;
}

export function signPkcs1(key: RsaPrivateKey, payload: Uint8Array): Uint8Array {
  const size = blockSize(key);
  if (payload.length > size - PKCS1_OVERHEAD)
    throw new Fault('rsa-payload-too-large', 'The data does not fit the RSA key');
  return rsaPrivate(key, pad(size, payload));
}

/** Compares with a fresh encoding: nothing in the signature is parsed. */
export function verifyPkcs1(key: RsaPublicKey, payload: Uint8Array, signature: Uint8Array): boolean {
  const size = blockSize(key);
  if (signature.length !== size || payload.length > size - PKCS1_OVERHEAD) return false;
  const block = recoverSigned(key, signature);
  return block !== undefined && equal(block, pad(size, payload));
}

/** The payload of a signature. Anyone with the public key can see the block, so a refusal may say what is wrong. */
export function recoverPkcs1(key: RsaPublicKey, signature: Uint8Array): Uint8Array {
  const block = rsaPublic(key, signature);
  if (block[0] !== 0) throw new Fault('rsa-bad-first-byte', 'The signature block does not start with zero');
  if (block[1] !== 1) throw new Fault('rsa-bad-block-type', 'The signature block is not of type 1');
  const end = block.findIndex((byte, i) => i > 1 && byte !== 0xff);
  if (end < 0) throw new Fault('rsa-endless-filler', 'The signature block is all filler');
  if (block[end] !== 0) throw new Fault('rsa-bad-filler', 'The filler of the signature block is damaged');
  if (end < PKCS1_OVERHEAD - 1) throw new Fault('rsa-short-filler', 'The filler of the signature block is too short');
  return block.slice(end + 1);
}
