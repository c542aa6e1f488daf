// The 'libp2p-key' format: unpadded base64 of a salt, a nonce, and the key's protobuf under AES-128-GCM.
import { badDecrypt } from '../../formats/password/scheme.js';
import { translating } from '../../node/support/faults.js';
import { concat, copy, wipe } from '../../primitives/bytes.js';
import { aes } from '../../primitives/cipher/aes.js';
import { gcmAead } from '../../primitives/cipher/modes/gcm.js';
import type { Aead } from '../../primitives/cipher/types.js';
import { Fault, unlessFault } from '../../primitives/fault.js';
import { SHA256 } from '../../primitives/hash/sha2.js';
import { pbkdf2Later } from '../../primitives/kdf/pbkdf2-later.js';
import { fromBase64, toBase64 } from '../../primitives/radix.js';
import { randomBytes } from '../../primitives/random.js';
import { unreadableKey } from '../errors.js';

const SALT_LENGTH = 16;
const HEADER_LENGTH = 28;
const TAG_LENGTH = 16;
const KEY_LENGTH = 16;
const ROUNDS = 32767;

/** `header` is the salt and then the nonce. */
async function withPassword<Result>(
  password: Uint8Array,
  header: Uint8Array,
  use: (cipher: Aead, nonce: Uint8Array) => Result,
): Promise<Result> {
  const ownPassword = copy(password);
  const key = await pbkdf2Later(SHA256, ownPassword, header.subarray(0, SALT_LENGTH), ROUNDS, KEY_LENGTH);
  const cipher = gcmAead(aes(key));
  wipe(ownPassword, key);
  try {
    return use(cipher, header.subarray(SALT_LENGTH, HEADER_LENGTH));
  } finally {
    cipher.destroy();
  }
}

export async function sealKey(message: Uint8Array, password: Uint8Array): Promise<string> {
  const [header, plain] = [randomBytes(HEADER_LENGTH), copy(message)];
  const sealed = await withPassword(password, header, (cipher, nonce) => cipher.seal(nonce, plain));
  wipe(plain);
  return toBase64(concat(header, sealed)).replace(/=+$/, '');
}

function decodeSealed(text: string): Uint8Array {
  const bytes = fromBase64(text);
  if (bytes.length > HEADER_LENGTH + TAG_LENGTH && !/[^A-Za-z\d\s+/=]/.test(text)) return bytes;
  throw new Fault('not-a-key', 'The text is neither PEM nor a key in the libp2p-key format');
}

/** Gives the key's protobuf. */
export function unsealKey(text: string, password: Uint8Array): Promise<Uint8Array> {
  const bytes = translating(unreadableKey, () => decodeSealed(text));
  return withPassword(password, bytes, (cipher, nonce) => {
    const message = unlessFault(() => cipher.open(nonce, bytes.subarray(HEADER_LENGTH)));
    if (!message) throw unreadableKey(badDecrypt());
    return message;
  });
}
