// From the arguments of a cipher call to an engine. `createCipheriv` judges them, so the errors are Node's.
import { createCipheriv, createDecipheriv } from '../node/api/ciphers.js';
import { findCipher } from '../node/cipher/lookup.js';
import type {
  CipherCCMTypes,
  CipherChaCha20Poly1305Types,
  CipherGCMTypes,
  CipherKey,
  CipherOCBTypes,
  CipherOptions,
  Decrypting,
  Encrypting,
} from '../node/cipher/types.js';
import { secretKeyBytes } from '../node/keys/handle.js';
import { type BinarySource, sourceBytes } from '../node/support/input.js';
import { requireBoolean } from '../node/support/validate.js';
import { copy, EMPTY, wipe } from '../primitives/bytes.js';
import { needsWholeMessage } from '../primitives/cipher/start.js';
import { CIPHERS } from '../primitives/cipher/table.js';
import type { CipherSpec, Direction } from '../primitives/cipher/types.js';
import { cipherEngine, discard, type Engine, wholeMessageEngine } from './engine.js';
import { refusedOption, type StreamOptions } from './options.js';
import { platformEngine } from './platform-aes.js';

export type AuthenticatedCipherName = CipherGCMTypes | CipherCCMTypes | CipherOCBTypes | CipherChaCha20Poly1305Types;

export interface EncryptOptions
  extends StreamOptions, Pick<CipherOptions, 'authTagLength' | 'ctsMode' | 'xtsStandard'> {
  /** Associated data, for authenticated ciphers. A string is read as UTF-8. */
  aad?: BinarySource;
  /** False does what `setAutoPadding(false)` does. */
  autoPadding?: boolean;
}

export interface DecryptOptions extends EncryptOptions {
  /** Authenticated ciphers require it. */
  authTag?: BinarySource;
}

export const ENCRYPT_OPTIONS = ['aad', 'authTagLength', 'autoPadding', 'ctsMode', 'xtsStandard'] as const;
export const DECRYPT_OPTIONS = ['aad', 'authTag', 'authTagLength', 'autoPadding', 'ctsMode', 'xtsStandard'] as const;

/** Nobody may be left believing that a message was authenticated when it was not. */
function checkAuthentication(spec: CipherSpec, direction: Direction, options: DecryptOptions): void {
  if (!spec.allowsTagLength) {
    const misplaced = (['aad', 'authTag', 'authTagLength'] as const).find((name) => options[name] !== undefined);
    if (misplaced) throw refusedOption(misplaced, `needs an authenticated cipher, which ${spec.name} is not`);
  } else if (direction === 'decrypt' && options.authTag === undefined) {
    throw refusedOption('authTag', 'is required to decrypt with an authenticated cipher');
  }
}

/** All arguments are read before it returns. Only an engine that will make a tag has the method `tag`. */
export function openCipher(
  direction: Direction,
  algorithm: string,
  key: CipherKey,
  iv: BinarySource | null,
  options: DecryptOptions,
): Engine {
  const { authTagLength, ctsMode, xtsStandard, autoPadding = true } = options;
  const create = direction === 'encrypt' ? createCipheriv : createDecipheriv;
  const object = create(algorithm, key, iv, { authTagLength, ctsMode, xtsStandard });
  const spec = findCipher(CIPHERS, algorithm)!;
  checkAuthentication(spec, direction, options);
  const [aad, tag] = (['aad', 'authTag'] as const).map((name) =>
    options[name] === undefined ? undefined : copy(sourceBytes(options[name], `options.${name}`)),
  );
  const padding = requireBoolean(autoPadding, 'options.autoPadding');
  object.setAutoPadding(padding);
  if (tag) (object as Decrypting).setAuthTag(tag);

  const keyBytes = secretKeyBytes(key);
  const ivBytes = iv === null ? EMPTY : sourceBytes(iv, 'iv');
  const request = { spec, direction, key: keyBytes, iv: ivBytes, padding, aad, tag, tagLength: authTagLength };
  let engine = platformEngine(request);
  if (typeof key === 'string') wipe(keyBytes);
  if (engine) {
    discard(cipherEngine(object));
  } else if (needsWholeMessage(spec)) {
    engine = wholeMessageEngine(object, (plaintextLength) => aad && object.setAAD(aad, { plaintextLength }));
  } else {
    engine = cipherEngine(aad ? object.setAAD(aad) : object);
  }
  if (direction === 'decrypt' || !spec.allowsTagLength) return { ...engine, tag: undefined };
  return { tag: () => (object as Encrypting).getAuthTag(), ...engine };
}
