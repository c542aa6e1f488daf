import { CIPHERS } from '../../primitives/cipher/table.js';
import { defineIvCipher, definePasswordCipher } from '../cipher/classes.js';
import { describeCipher } from '../cipher/lookup.js';
import type { CipherSetting } from '../cipher/open.js';
import { NODE_18_RULES, NODE_26_RULES } from '../cipher/rules.js';
import type {
  CipherInfo,
  CipherInfoOptions,
  CipherKey,
  CipherOptions,
  Decrypting,
  Encrypting,
} from '../cipher/types.js';
import { MODERN } from '../support/dialect.js';
import type { BinarySource } from '../support/input.js';

export type * from '../cipher/types.js';

const NODE_26: CipherSetting = { dialect: MODERN, ciphers: CIPHERS, rules: NODE_26_RULES };
const NODE_18: CipherSetting = { dialect: MODERN, ciphers: CIPHERS, rules: NODE_18_RULES };

export const Cipheriv = /* @__PURE__ */ defineIvCipher(NODE_26, 'encrypt');
export type Cipheriv = Encrypting;
export const Decipheriv = /* @__PURE__ */ defineIvCipher(NODE_26, 'decrypt');
export type Decipheriv = Decrypting;

export function createCipheriv(
  cipher: string,
  key: CipherKey,
  iv: BinarySource | null,
  options?: CipherOptions,
): Cipheriv {
  return new Cipheriv(cipher, key, iv, options);
}

export function createDecipheriv(
  cipher: string,
  key: CipherKey,
  iv: BinarySource | null,
  options?: CipherOptions,
): Decipheriv {
  return new Decipheriv(cipher, key, iv, options);
}

export const Cipher = /* @__PURE__ */ definePasswordCipher(NODE_18, 'encrypt');
export type Cipher = Encrypting;
export const Decipher = /* @__PURE__ */ definePasswordCipher(NODE_18, 'decrypt');
export type Decipher = Decrypting;

/** @deprecated One password always gives the same key and iv, and is cheap to guess. Use `scrypt` and `createCipheriv`. */
export function createCipher(cipher: string, password: BinarySource, options?: CipherOptions): Cipher {
  return new Cipher(cipher, password, options);
}

/**
 * Reads what `createCipher` wrote. A string password is UTF-8, as in Node 18. crypto-browserify took it as Latin-1:
 * for its data pass `Buffer.from(password, 'latin1')`.
 */
export function createDecipher(cipher: string, password: BinarySource, options?: CipherOptions): Decipher {
  return new Decipher(cipher, password, options);
}

export function getCiphers(): string[] {
  return CIPHERS.names();
}

/** crypto-browserify's other name for `getCiphers`. */
export const listCiphers = getCiphers;

export function getCipherInfo(nameOrNid: string | number, options: CipherInfoOptions = {}): CipherInfo | undefined {
  return describeCipher(CIPHERS, nameOrNid, options);
}
