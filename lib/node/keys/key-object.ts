import { equal } from '../../primitives/bytes.js';
import { samePublicKey } from '../../primitives/keys.js';
import type { CryptoKey, KeyUsage } from '../../primitives/platform.js';
import type { Buffer } from '../support/buffer.js';
import { codedError, invalidArgType, invalidArgValue, taggedError } from '../support/errors.js';
import { handleOf, HANDLES, type KeyHandle, type KeyObjectType } from './handle.js';
import type { AsymmetricKeyDetails, KeyExportOptions, KeyExportResult, KeyType } from './types.js';

/** The handle of a method's `this`, which must be a KeyObject of one of these types. */
export function ownHandle<Type extends KeyObjectType>(self: unknown, ...types: Type[]): KeyHandle & { type: Type } {
  const handle = handleOf(self);
  if (handle && (!types.length || types.includes(handle.type as Type))) return handle as KeyHandle & { type: Type };
  throw taggedError(TypeError, 'ERR_INVALID_THIS', 'Value of "this" must be of type KeyObject');
}

function sameKey(a: KeyHandle, b: KeyHandle): boolean {
  if (a.type !== b.type) return false;
  if (a.cryptoKey && a.cryptoKey === b.cryptoKey) return true;
  if (a.type === 'secret' || b.type === 'secret') return equal(a.key as Uint8Array, b.key as Uint8Array);
  return samePublicKey(a.key, b.key);
}

abstract class Base {
  constructor(type: KeyObjectType, handle: KeyHandle) {
    if (!['secret', 'public', 'private'].includes(type)) throw invalidArgValue('type', type);
    if (handle?.type !== type || !('key' in handle)) throw invalidArgType('handle', 'of type object', handle);
    HANDLES.set(this, handle);
  }

  get type(): KeyObjectType {
    return ownHandle(this).type;
  }

  /** Always throws: WebCrypto makes keys only through a promise. */
  toCryptoKey(_algorithm: string | object, _extractable: boolean, _usages: readonly KeyUsage[]): CryptoKey {
    ownHandle(this);
    // No TypeError, so that libraries which try this first go on to the way that works.
    throw codedError(
      Error,
      'ERR_CRYPTO_UNSUPPORTED_OPERATION',
      'A CryptoKey cannot be made synchronously on this platform: pass keyObject.export() to subtle.importKey()',
    );
  }

  equals(otherKeyObject: KeyObject): boolean {
    const other = handleOf(otherKeyObject);
    if (!other) throw invalidArgType('otherKeyObject', 'an instance of KeyObject', otherKeyObject);
    return sameKey(ownHandle(this), other);
  }
}

/** Each subclass defines those of these that apply to it. */
export interface KeyObject extends Base {
  readonly symmetricKeySize?: number;
  readonly asymmetricKeyType?: KeyType;
  readonly asymmetricKeyDetails?: AsymmetricKeyDetails;
  export<Options extends KeyExportOptions = object>(options?: Options): KeyExportResult<Options, Buffer>;
}

/** Gives a class the name that Node's has, which shows in messages and which a minifier would change. */
export const named = <Class extends object>(name: string, Class: Class): Class =>
  Object.defineProperty(Class, 'name', { value: name });

function finishBase(): typeof Base {
  Object.defineProperty(Base.prototype, Symbol.toStringTag, { value: 'KeyObject', configurable: true });
  return named('KeyObject', Base);
}

/** The class without `from`, which crypto-key.ts adds: that needs every subclass. */
export const KeyObjectBase = /* @__PURE__ */ finishBase();
