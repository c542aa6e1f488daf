// KeyObject.from. A CryptoKey tells its type and size at once, but its bytes only through a promise. So the KeyObject
// describes the key, and throws where its bytes are needed.
import type { CryptoKey } from '../../primitives/platform.js';
import { invalidArgType } from '../support/errors.js';
import { PrivateKeyObject, PublicKeyObject } from './asymmetric.js';
import { isCryptoKey, sealedHandle } from './handle.js';
import { KeyObjectBase, type KeyObject } from './key-object.js';
import { SecretKeyObject } from './secret.js';

export interface KeyObjectClass {
  readonly prototype: KeyObject;
  [Symbol.hasInstance](value: unknown): value is KeyObject;
  from(key: CryptoKey): KeyObject;
}

function from(key: CryptoKey): KeyObject {
  if (!isCryptoKey(key)) throw invalidArgType('key', 'an instance of CryptoKey', key);
  const Class = { secret: SecretKeyObject, public: PublicKeyObject, private: PrivateKeyObject }[key.type];
  return new Class(sealedHandle(key)) as KeyObject;
}

export function defineKeyObject(): KeyObjectClass {
  Object.defineProperty(KeyObjectBase, 'from', { value: from, writable: true, configurable: true });
  return KeyObjectBase as unknown as KeyObjectClass;
}
