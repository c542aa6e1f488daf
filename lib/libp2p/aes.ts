import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { sourceBytes } from '../node/support/input.js';
import { aes as aesCipher } from '../primitives/cipher/aes.js';
import { ctrKeystream } from '../primitives/cipher/modes/ctr.js';
import { type Asynchronous, asynchronous } from './calls.js';
import { refusal } from './errors.js';
import type { Data } from './input.js';

/** AES-CTR. Each direction keeps its own place in the keystream. */
export interface Cipher {
  encrypt: Asynchronous<[data: Data], Buffer>;
  decrypt: Asynchronous<[data: Data], Buffer>;
}

function createCipher(key: Data, iv: Data): Cipher {
  const [secret, counter] = [sourceBytes(key, 'key'), sourceBytes(iv, 'iv')];
  if (secret.length !== 16 && secret.length !== 32) {
    throw refusal('ERR_INVALID_KEY_LENGTH', `Invalid key length ${secret.length} bytes. Must be 16 or 32`);
  }
  if (counter.length !== 16) {
    throw refusal('ERR_CRYPTO_INVALID_IV', `Invalid iv length ${counter.length} bytes. Must be 16`);
  }
  const cipher = aesCipher(secret);
  const direction = (): Cipher['encrypt'] => {
    const keystream = ctrKeystream(cipher, counter);
    return asynchronous((data: Data) => adoptAsBuffer(keystream.update(sourceBytes(data, 'data'))));
  };
  return { encrypt: direction(), decrypt: direction() };
}

export const aes = { create: /* @__PURE__ */ asynchronous(createCipher) };
