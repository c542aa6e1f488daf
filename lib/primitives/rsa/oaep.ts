// RSAES-OAEP (RFC 8017 §7.1).
import { wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import { digest } from '../hash/digest.js';
import type { HashSpec } from '../hash/types.js';
import type { RsaPrivateKey, RsaPublicKey } from '../keys.js';
import { fillRandom } from '../random.js';
import { blockSize, rsaPrivate, rsaPublic } from './core.js';
import { maskIfZero, select } from './masks.js';
import { applyMgf1 } from './mgf1.js';

export interface OaepParameters {
  readonly hash: HashSpec;
  /** `hash` by default. */
  readonly mgf1Hash?: HashSpec;
  readonly label?: Uint8Array;
}

const labelDigest = ({ hash, label }: OaepParameters): Uint8Array => (label ? digest(hash, label) : digest(hash));

export function encryptOaep(key: RsaPublicKey, parameters: OaepParameters, message: Uint8Array): Uint8Array {
  const { hash, mgf1Hash = hash } = parameters;
  const block = new Uint8Array(blockSize(key));
  if (message.length > block.length - 2 * hash.size - 2) {
    throw new Fault('rsa-data-too-large', 'The message does not fit the RSA key');
  }
  const [seed, dataBlock] = [block.subarray(1, 1 + hash.size), block.subarray(1 + hash.size)];
  fillRandom(seed);
  dataBlock.set(labelDigest(parameters));
  block[block.length - message.length - 1] = 1;
  block.set(message, block.length - message.length);
  applyMgf1(mgf1Hash, seed, dataBlock);
  applyMgf1(mgf1Hash, dataBlock, seed);
  const ciphertext = rsaPublic(key, block);
  wipe(block);
  return ciphertext;
}

/** Secret: the block, and which check it failed (Manger, 2001). May leak: whether all passed, and then the length. */
export function decryptOaep(key: RsaPrivateKey, parameters: OaepParameters, ciphertext: Uint8Array): Uint8Array {
  const { hash, mgf1Hash = hash } = parameters;
  const block = rsaPrivate(key, ciphertext);
  const [seed, dataBlock] = [block.subarray(1, 1 + hash.size), block.subarray(1 + hash.size)];
  applyMgf1(mgf1Hash, dataBlock, seed);
  applyMgf1(mgf1Hash, seed, dataBlock);
  let wrong = block[0];
  labelDigest(parameters).forEach((byte, i) => (wrong |= byte ^ dataBlock[i]));
  let [searching, start] = [-1, 0];
  for (let i = hash.size; i < dataBlock.length; i++) {
    const isMarker = maskIfZero(dataBlock[i] ^ 1);
    start = select(searching & isMarker, i + 1, start);
    searching &= ~isMarker;
    wrong |= searching & dataBlock[i];
  }
  const message = wrong | searching ? undefined : dataBlock.slice(start);
  wipe(block);
  if (!message) throw new Fault('rsa-bad-oaep', 'RSA decryption failed');
  return message;
}
