// Records under CBC and HMAC (RFC 5246 §6.2.3.2). The MAC lies under the padding, so a reader must not show, by its
// answer or by its time, whether the padding was right or how long it was (Lucky Thirteen).
import { EMPTY, wipe } from '../../primitives/bytes.js';
import { aes } from '../../primitives/cipher/aes.js';
import { des } from '../../primitives/cipher/des.js';
import { cbcDecrypt, cbcEncrypt } from '../../primitives/cipher/modes/cbc.js';
import { digest, digestParts } from '../../primitives/hash/digest.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { createHmac } from '../../primitives/mac/hmac.js';
import { maskIfLess, maskIfZero } from '../../primitives/rsa/masks.js';
import { TLS_1_0 } from '../protocol.js';
import type { Suite } from '../suites.js';
import { MAC_HEADER_SIZE, macHeader, MAX_BODY_1_2, type Protection, recordHeader } from './protection.js';

/** With the byte that gives its length. */
const MAX_PADDING = 256;

export interface CbcKeys {
  readonly mac: HashSpec;
  readonly macKey: Uint8Array;
  readonly key: Uint8Array;
  /** Used in TLS 1.0 only, where each record's IV is the last block of the one before. */
  readonly iv: Uint8Array;
}

const isDes = (suite: Suite): boolean => suite.cipher === '3DES_EDE_CBC';

export const cbcIvSize = (suite: Suite): number => (isDes(suite) ? 8 : 16);

/** Secret: all of `padded` but its length, and both results. Wrong padding counts as the shortest. */
function measurePadding(padded: Uint8Array, macSize: number): { valid: number; contentLength: number } {
  const last = padded.length - 1;
  const count = padded[last];
  let wrong = maskIfLess(last - macSize, count);
  for (let back = 1; back < Math.min(MAX_PADDING, padded.length); back++) {
    wrong |= ~maskIfLess(count, back) & (padded[last - back] ^ count);
  }
  const valid = maskIfZero(wrong & 255);
  return { valid, contentLength: last - macSize - (count & valid) };
}

/** All ones if `expected` lies at the secret place `start`. Every place where it could lie is read. */
function matchMac(padded: Uint8Array, start: number, expected: Uint8Array): number {
  const latest = padded.length - 1 - expected.length;
  let difference = 0;
  for (let place = Math.max(0, latest + 1 - MAX_PADDING); place <= latest; place++) {
    const isHere = maskIfZero(place ^ start);
    for (let i = 0; i < expected.length; i++) difference |= isHere & (padded[place + i] ^ expected[i]);
  }
  return maskIfZero(difference);
}

/** Compresses as many blocks as the padding spared the MAC, so that their sum depends on the record's length alone. */
function evenOutHashing(hash: HashSpec, contentLength: number, longestContent: number): void {
  const { blockSize } = hash;
  const blocksFor = (length: number): number => (MAC_HEADER_SIZE + length + blockSize / 8) >> Math.log2(blockSize);
  const filler = new Uint8Array(MAX_PADDING + blockSize);
  digest(hash, filler.subarray(0, (1 + blocksFor(longestContent) - blocksFor(contentLength)) * blockSize));
}

/** Wipes the keys that it is given. */
export function cbcProtection(
  suite: Suite,
  version: number,
  { mac, macKey, key, iv }: CbcKeys,
  random: (length: number) => Uint8Array,
): Protection {
  const cipher = isDes(suite) ? des(key) : aes(key);
  const keyedMac = createHmac(mac, macKey);
  wipe(key, macKey);
  const { blockSize } = cipher;
  const explicitSize = version === TLS_1_0 ? 0 : blockSize;
  const macOf = (sequence: number, type: number, content: Uint8Array): Uint8Array =>
    digestParts(keyedMac.clone(), [macHeader(sequence, type, version, content.length), content]);

  return {
    maxBody: MAX_BODY_1_2,
    hasPredictableIv: !explicitSize,
    seal(sequence, { type, content }, room) {
      const unpadded = content.length + mac.size;
      const padding = blockSize - (unpadded % blockSize);
      const body = room.subarray(0, unpadded + padding).fill(padding - 1, unpadded);
      body.set(content);
      body.set(macOf(sequence, type, content), content.length);
      const explicit = explicitSize ? random(explicitSize) : EMPTY;
      iv.set(explicit);
      cbcEncrypt(cipher, iv, body, body);
      return [recordHeader(type, version, explicitSize + body.length), explicit, body];
    },
    open(sequence, [type], body, room) {
      if (body.length % blockSize || body.length <= explicitSize + mac.size) return undefined;
      const padded = room.subarray(0, body.length - explicitSize);
      iv.set(body.subarray(0, explicitSize));
      cbcDecrypt(cipher, iv, body.subarray(explicitSize), padded);
      const { valid, contentLength } = measurePadding(padded, mac.size);
      const content = padded.subarray(0, contentLength);
      const expected = macOf(sequence, type, content);
      evenOutHashing(mac, contentLength, padded.length - 1 - mac.size);
      return valid & matchMac(padded, contentLength, expected) ? { type, content } : undefined;
    },
    destroy() {
      cipher.destroy();
      wipe(keyedMac.digest());
    },
  };
}
