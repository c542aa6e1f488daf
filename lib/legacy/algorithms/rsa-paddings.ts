// Two paddings of RSA that OpenSSL 1.0 lets callers choose.
import { concat, wipe } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { RsaPrivateKey, RsaPublicKey } from '../../primitives/keys.js';
import { bigIntToBytes, bytesToBigInt } from '../../primitives/number/bigint.js';
import { randomBytes } from '../../primitives/random.js';
import { blockSize, rsaPrivate, rsaPublic } from '../../primitives/rsa/core.js';
import { PKCS1_OVERHEAD } from '../../primitives/rsa/pkcs1-signature.js';

const tooLarge = (): Fault => new Fault('rsa-data-too-large', 'The message does not fit the RSA key');

/** Ends the filler of a client that speaks SSL 2 but also knows SSL 3 (RFC 6101 §E.2). */
const ROLLBACK_MARK = [3, 3, 3, 3, 3, 3, 3, 3];

/** PKCS #1 v1.5, with the mark. */
export function encryptSslv23(key: RsaPublicKey, message: Uint8Array): Uint8Array {
  const room = blockSize(key) - PKCS1_OVERHEAD - message.length;
  if (room < 0) throw tooLarge();
  const filler = randomBytes(room);
  for (let at; (at = filler.indexOf(0)) >= 0;) filler.set(randomBytes(1), at);
  const block = concat(Uint8Array.of(0, 2), filler, Uint8Array.of(...ROLLBACK_MARK, 0), message);
  const ciphertext = rsaPublic(key, block);
  wipe(filler, block);
  return ciphertext;
}

/** PKCS #1 v1.5, without the mark. Its refusals tell an attacker enough to decrypt other messages. */
export function decryptSslv23(key: RsaPrivateKey, ciphertext: Uint8Array): Uint8Array {
  const block = rsaPrivate(key, ciphertext);
  try {
    if (!block.subarray(0, -9).some(Boolean)) throw new Fault('sslv23-empty', 'RSA decryption failed');
    if (block[0] !== 0 || block[1] !== 2) throw new Fault('sslv23-block-type', 'RSA decryption failed');
    const end = block.indexOf(0, 2);
    if (end < PKCS1_OVERHEAD - 1) throw new Fault('sslv23-filler', 'RSA decryption failed');
    if (ROLLBACK_MARK.every((byte, i) => block[end - 8 + i] === byte))
      throw new Fault('sslv23-rollback', 'RSA decryption failed');
    return block.slice(end + 1);
  } finally {
    wipe(block);
  }
}

/** ANSI X9.31: 6b bb … ba message cc, or with no room for filler 6a message cc. Gives the lesser of s and n - s. */
export function signBareX931(key: RsaPrivateKey, message: Uint8Array): Uint8Array {
  const block = new Uint8Array(blockSize(key)).fill(0xbb);
  const start = block.length - message.length - 1;
  if (start < 1) throw tooLarge();
  block[0] = 0x6b;
  block[start - 1]--;
  block.set(message, start);
  block[block.length - 1] = 0xcc;
  const s = bytesToBigInt(rsaPrivate(key, block));
  return bigIntToBytes(2n * s > key.n ? key.n - s : s, block.length);
}

export function recoverBareX931(key: RsaPublicKey, signature: Uint8Array): Uint8Array {
  const value = bytesToBigInt(rsaPublic(key, signature));
  const block = bigIntToBytes(value % 16n === 12n ? value : key.n - value, blockSize(key));
  if (block[0] !== 0x6a && block[0] !== 0x6b) throw new Fault('x931-header', 'The signature block starts wrongly');
  const fillerEnd = block[0] === 0x6a ? 0 : block.findIndex((byte, i) => i > 0 && byte !== 0xbb);
  if (fillerEnd && block[fillerEnd] !== 0xba)
    throw new Fault('x931-filler', 'The filler of the signature block is damaged');
  // OpenSSL cannot read back an empty message.
  if (block.at(-1) !== 0xcc || fillerEnd === block.length - 2)
    throw new Fault('x931-trailer', 'The signature block ends wrongly');
  return block.slice(fillerEnd + 1, -1);
}
