// Key wrapping: RFC 3394, with padding RFC 5649, and for Triple DES RFC 3217. The iv of the first two is the value that
// unwrapping must find again.
import { concat, copy, equal, wipe } from '../../bytes.js';
import { Fault } from '../../fault.js';
import { digest } from '../../hash/digest.js';
import { SHA1 } from '../../hash/sha1.js';
import { fromHex } from '../../radix.js';
import { randomBytes } from '../../random.js';
import type { BlockCipher } from '../block-cipher.js';
import type { BlockAlgorithm, BlockLoop, CipherScheme, Mode } from '../types.js';
import { readWord } from '../words.js';
import { blockLoop, countBytes, schemeOver, zeroPadded } from './blocks.js';
import { cbcDecrypt, cbcEncrypt } from './cbc.js';
import { badLength, wholeMessageCore } from './whole-message.js';

const HALF = 8;

function requireHalves(data: Uint8Array, least: number): void {
  if (data.length % HALF || data.length < least * HALF) {
    throw badLength(`This key wrap takes a multiple of 8 bytes, and at least ${least * HALF}`);
  }
}

/** Gives a copy of `key` if it is `intact`, and wipes `unwrapped`, of which it is a part. */
function release(unwrapped: Uint8Array, key: Uint8Array, intact: boolean): Uint8Array {
  const result = intact ? copy(key) : undefined;
  wipe(unwrapped);
  if (!result) throw new Fault('bad-tag', 'The wrapped key is damaged, or the wrapping key or the iv is not right');
  return result;
}

/** W of NIST SP 800-38F §6.1, or its inverse, in place. Two halves alone are one plain block (RFC 5649 §4.1). */
function stir(loop: BlockLoop, unwrapping: boolean, halves: Uint8Array): Uint8Array {
  const count = halves.length / HALF - 1;
  const block = halves.slice(0, 16);
  const steps = count === 1 ? 1 : 6 * count;
  const addStep = (step: number): void => {
    for (let i = 0; i < 4 && count > 1; i++) block[7 - i] ^= step >>> (8 * i);
  };
  for (let i = 0; i < steps; i++) {
    const step = unwrapping ? steps - i : i + 1;
    const at = HALF * (1 + ((step - 1) % count));
    for (let j = 0; j < HALF; j++) block[HALF + j] = halves[at + j];
    if (unwrapping) addStep(step);
    loop(block, block);
    if (!unwrapping) addStep(step);
    for (let j = 0; j < HALF; j++) halves[at + j] = block[HALF + j];
  }
  halves.set(block.subarray(0, HALF));
  wipe(block);
  return halves;
}

type Wrapping = (loop: BlockLoop, iv: Uint8Array, data: Uint8Array) => Uint8Array;

const wrapExact: Wrapping = (loop, iv, key) => {
  requireHalves(key, 2);
  return stir(loop, false, concat(iv, key));
};

const unwrapExact: Wrapping = (loop, iv, wrapped) => {
  requireHalves(wrapped, 3);
  const halves = stir(loop, true, copy(wrapped));
  return release(halves, halves.subarray(HALF), equal(halves.subarray(0, HALF), iv));
};

const wrapPadded: Wrapping = (loop, iv, key) => {
  const framed = concat(iv, countBytes(key.length, 4), key);
  const halves = zeroPadded(framed, HALF);
  wipe(framed);
  return stir(loop, false, halves);
};

/** RFC 5649 §3. Secret: which of the three checks failed. */
const unwrapPadded: Wrapping = (loop, iv, wrapped) => {
  requireHalves(wrapped, 2);
  const halves = stir(loop, true, copy(wrapped));
  const padding = (halves.length - HALF - readWord(halves, 4)) | 0;
  let wrong = (padding & ~7) | Number(!equal(halves.subarray(0, 4), iv));
  for (let back = 0; back < 7; back++) wrong |= ((back - padding) >> 31) & halves[halves.length - 1 - back];
  return release(halves, halves.subarray(HALF, halves.length - padding), !wrong);
};

/** As in OpenSSL, an empty message gives an empty result. */
function wrapScheme(
  block: BlockAlgorithm,
  ivLength: number,
  start: (cipher: BlockCipher, wrapping: boolean, iv: Uint8Array) => (data: Uint8Array) => Uint8Array,
): CipherScheme {
  return {
    ...schemeOver(block, 'wrap'),
    blockSize: HALF,
    ivLength,
    singleUpdate: true,
    create(direction, key, iv) {
      const cipher = block.create(key);
      const transform = start(cipher, direction === 'encrypt', copy(iv));
      return wholeMessageCore((data) => (data.length ? transform(data) : new Uint8Array(0)), cipher);
    },
  };
}

/** With `inverse`, wrapping decrypts blocks and unwrapping encrypts them (NIST SP 800-38F §5.1). */
export function keyWrap(block: BlockAlgorithm, padded: boolean, inverse: boolean): CipherScheme {
  const [wrap, unwrap] = padded ? [wrapPadded, unwrapPadded] : [wrapExact, unwrapExact];
  return wrapScheme(block, padded ? 4 : HALF, (cipher, wrapping, iv) => {
    const loop = blockLoop(cipher, wrapping === inverse ? 'decrypt' : 'encrypt');
    return (data) => (wrapping ? wrap : unwrap)(loop, iv, data);
  });
}

const outerIv = (): Uint8Array => fromHex('4adda22c79e82105');
const checksum = (key: Uint8Array): Uint8Array => digest(SHA1, key).subarray(0, HALF);

/** RFC 3217 §3.1, on keys of any number of blocks, and with their parity bits left alone. */
function wrapTwice(cipher: BlockCipher, key: Uint8Array): Uint8Array {
  requireHalves(key, 1);
  const iv = randomBytes(HALF);
  const wrapped = concat(iv, key, checksum(key));
  const inner = wrapped.subarray(HALF);
  cbcEncrypt(cipher, iv, inner, inner);
  cbcEncrypt(cipher, outerIv(), wrapped.reverse(), wrapped);
  return wrapped;
}

/** RFC 3217 §3.2. */
function unwrapTwice(cipher: BlockCipher, wrapped: Uint8Array): Uint8Array {
  requireHalves(wrapped, 3);
  const unwrapped = new Uint8Array(wrapped.length);
  cbcDecrypt(cipher, outerIv(), wrapped, unwrapped);
  const inner = unwrapped.reverse().subarray(HALF);
  cbcDecrypt(cipher, unwrapped.slice(0, HALF), inner, inner);
  const key = inner.subarray(0, -HALF);
  return release(unwrapped, key, equal(checksum(key), inner.subarray(-HALF)));
}

export const cmsKeyWrap: Mode = (block) =>
  wrapScheme(block, 0, (cipher, wrapping) => (data) => (wrapping ? wrapTwice : unwrapTwice)(cipher, data));
