// Secret keys: createSecretKey, generateKey and generateKeySync.
import { copy } from '../../primitives/bytes.js';
import { toBase64 } from '../../primitives/radix.js';
import { randomBytes } from '../../primitives/random.js';
import { nextTurn } from '../../primitives/task.js';
import { copyToBuffer, type Buffer } from '../support/buffer.js';
import { settle } from '../support/defer.js';
import { invalidArgType, invalidArgValue } from '../support/errors.js';
import { isArrayBuffer, SOURCE_TYPES, sourceBytes, type BinarySource } from '../support/input.js';
import { requireFunction, requireInt32, requireObject, requireOneOf, requireString } from '../support/validate.js';
import type { KeyHandle } from './handle.js';
import { KeyObjectBase, named, ownHandle, type KeyObject } from './key-object.js';
import type { JsonWebKey, SecretKeyOptions } from './types.js';

export const SecretKeyObject = /* @__PURE__ */ named(
  'SecretKeyObject',
  class extends KeyObjectBase {
    constructor(handle: KeyHandle) {
      super('secret', handle);
    }

    get symmetricKeySize(): number {
      const handle = ownHandle(this, 'secret');
      const bits = (handle.cryptoKey?.algorithm as AesKeyAlgorithm | undefined)?.length;
      return bits === undefined ? handle.key.length : Math.ceil(bits / 8);
    }

    export(options?: unknown): Buffer | JsonWebKey {
      const { key } = ownHandle(this, 'secret');
      const format = options === undefined ? undefined : requireObject(options, 'options').format;
      requireOneOf(format, 'options.format', [undefined, 'buffer', 'jwk']);
      return format === 'jwk' ? { kty: 'oct', k: toBase64(key, true) } : copyToBuffer(key);
    }
  },
);

/** The object keeps `key`. */
const secretKeyObject = (key: Uint8Array): KeyObject => new SecretKeyObject({ type: 'secret', key }) as KeyObject;

export function createSecretKey(key: BinarySource, encoding?: string): KeyObject {
  if (typeof key === 'string') return secretKeyObject(sourceBytes(key, 'key', encoding));
  if (!ArrayBuffer.isView(key) && !isArrayBuffer(key)) throw invalidArgType('key', SOURCE_TYPES, key);
  return secretKeyObject(copy(sourceBytes(key, 'key')));
}

export const unsupportedKeyType = (type: string): Error =>
  invalidArgValue('type', type, 'must be a supported key type');

/** In bytes. */
function requestedLength(type: unknown, options: unknown): number {
  const name = requireString(type, 'type');
  const { length } = requireObject(options, 'options');
  if (name === 'hmac') return requireInt32(length, 'options.length', 8) >> 3;
  if (name === 'aes') return requireOneOf(length, 'options.length', [128, 192, 256]) >> 3;
  throw unsupportedKeyType(name);
}

export function generateKeySync(type: 'hmac' | 'aes', options: SecretKeyOptions): KeyObject {
  return secretKeyObject(randomBytes(requestedLength(type, options)));
}

export function generateKey(
  type: 'hmac' | 'aes',
  options: SecretKeyOptions,
  callback: (error: Error | null, key: KeyObject) => void,
): void {
  const omitsOptions = typeof options === 'function';
  if (!omitsOptions) requireFunction(callback, 'callback');
  const length = requestedLength(type, omitsOptions ? undefined : options);
  settle(
    nextTurn().then(() => secretKeyObject(randomBytes(length))),
    callback,
  );
}
