// What a KeyObject holds. This file imports no key code, so that a MAC or cipher can take a KeyObject at no cost.
import type { PrivateKey, PublicKey } from '../../primitives/keys.js';
import type { CryptoKey } from '../../primitives/platform.js';
import type { Encoding } from '../support/encoding.js';
import { codedError, type CodedError, invalidArgType, taggedError } from '../support/errors.js';
import { isArrayBuffer, sourceBytes } from '../support/input.js';

export type KeyHandle = (
  | { readonly type: 'secret'; readonly key: Uint8Array }
  | { readonly type: 'public'; readonly key: PublicKey }
  | { readonly type: 'private'; readonly key: PrivateKey }
) & {
  /** Present when the key is sealed in a CryptoKey. */
  readonly cryptoKey?: CryptoKey;
};

export type KeyObjectType = KeyHandle['type'];

/** Kept beside the objects, not in private fields, which browsers' consoles print. */
export const HANDLES = /* @__PURE__ */ new WeakMap<object, KeyHandle>();

/** Undefined for anything but a KeyObject. The key must be neither changed nor handed to the caller. */
export const handleOf = (value: unknown): KeyHandle | undefined => HANDLES.get(value as object);

export const isCryptoKey = (value: unknown): value is CryptoKey =>
  Object.prototype.toString.call(value) === '[object CryptoKey]';

/** What Node's messages say that a key may be. */
export const KEY_TYPES =
  'of type string or an instance of ArrayBuffer, Buffer, TypedArray, DataView, KeyObject, or CryptoKey';

export function wrongKeyObjectType(actual: KeyObjectType, expected: string): CodedError {
  const message = `Invalid key object type ${actual}, expected ${expected}.`;
  return taggedError(TypeError, 'ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE', message);
}

/** The handle for a CryptoKey. WebCrypto gives up a key only through a promise, so asking for it throws. */
export function sealedHandle(cryptoKey: CryptoKey): KeyHandle {
  return {
    type: cryptoKey.type,
    cryptoKey,
    get key(): never {
      throw codedError(
        Error,
        'ERR_CRYPTO_UNSUPPORTED_OPERATION',
        'A CryptoKey cannot be read synchronously on this platform: await subtle.exportKey() and pass its result',
      );
    },
  };
}

/** The handle of a KeyObject or a CryptoKey. */
export const anyHandleOf = (value: unknown): KeyHandle | undefined =>
  handleOf(value) ?? (isCryptoKey(value) ? sealedHandle(value) : undefined);

/** The key of a MAC, cipher or KDF: a secret KeyObject, a string or bytes. Not a copy: neither change nor keep it. */
export function secretKeyBytes(
  key: unknown,
  encoding?: unknown,
  fallback?: Encoding,
  name: string = 'key',
): Uint8Array {
  if (typeof key === 'string' || ArrayBuffer.isView(key) || isArrayBuffer(key)) {
    return sourceBytes(key, name, encoding, fallback);
  }
  const handle = anyHandleOf(key);
  if (!handle) throw invalidArgType(name, KEY_TYPES, key);
  if (handle.type !== 'secret') throw wrongKeyObjectType(handle.type, 'secret');
  return handle.key;
}
