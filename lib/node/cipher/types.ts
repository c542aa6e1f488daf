// The public types of ciphers, under the names that @types/node gives them.
import type { CipherOptions as SchemeOptions, ModeName } from '../../primitives/cipher/types.js';
import type { CryptoKey } from '../../primitives/platform.js';
import type { KeyLike } from '../keys/types.js';
import type { Buffer } from '../support/buffer.js';
import type { EncodingName } from '../support/encoding.js';
import type { BinaryLike, BinarySource } from '../support/input.js';
import type { Transform, TransformOptions } from '../support/lazy-stream.js';

export type CipherKey = KeyLike | CryptoKey;
export type CipherMode = ModeName;

export type CipherCCMTypes = `aes-${128 | 192 | 256}-ccm`;
export type CipherGCMTypes = `aes-${128 | 192 | 256}-gcm`;
export type CipherOCBTypes = `aes-${128 | 192 | 256}-ocb`;
export type CipherChaCha20Poly1305Types = 'chacha20-poly1305';

export interface CipherOptions extends TransformOptions, Pick<SchemeOptions, 'ctsMode' | 'xtsStandard'> {
  /** In bytes. CCM and OCB require it; the other authenticated modes default to 16. */
  authTagLength?: number | undefined;
}
export type CipherGCMOptions = CipherOptions;
export type CipherChaCha20Poly1305Options = CipherOptions;
export type CipherCCMOptions = CipherOptions & { authTagLength: number };
export type CipherOCBOptions = CipherCCMOptions;

export interface AadOptions {
  /** CCM requires it. */
  plaintextLength?: number | undefined;
  encoding?: EncodingName | undefined;
}

interface CipherStream extends Transform {
  update(data: BinaryLike, inputEncoding?: EncodingName | null, outputEncoding?: 'buffer'): Buffer;
  update(data: BinaryLike, inputEncoding: EncodingName | null | undefined, outputEncoding: EncodingName): string;
  final(outputEncoding?: 'buffer'): Buffer;
  final(outputEncoding: EncodingName): string;
  setAutoPadding(autoPadding?: boolean): this;
  setAAD(aad: BinarySource, options?: AadOptions): this;
}

export interface Encrypting extends CipherStream {
  getAuthTag(): Buffer;
}
export type CipherCCM = Encrypting;
export type CipherGCM = Encrypting;
export type CipherOCB = Encrypting;
export type CipherChaCha20Poly1305 = Encrypting;

export interface Decrypting extends CipherStream {
  setAuthTag(tag: BinarySource, encoding?: EncodingName): this;
}
export type DecipherCCM = Decrypting;
export type DecipherGCM = Decrypting;
export type DecipherOCB = Decrypting;
export type DecipherChaCha20Poly1305 = Decrypting;

export interface CipherInfoOptions {
  keyLength?: number | undefined;
  ivLength?: number | undefined;
}

export interface CipherInfo {
  mode: CipherMode;
  name: string;
  nid: number | undefined;
  keyLength: number;
  blockSize: number | undefined;
  ivLength: number | undefined;
}
