// Public and private KeyObjects, createPublicKey and createPrivateKey.
import { publicKeyOf, type PrivateKey, type PublicKey } from '../../primitives/keys.js';
import { requireObject, requireOneOf } from '../support/validate.js';
import { preparePrivateKey, preparePublicKey } from './arguments.js';
import { cryptoKeyDetailsOf, cryptoKeyTypeOf, keyDetailsOf, keyTypeOf } from './details.js';
import { cannotEncrypt, checkEncoding, exportKey, type ExportedKey, type KeyEncoding } from './export.js';
import type { KeyHandle } from './handle.js';
import type { Half } from './import.js';
import { KeyObjectBase, named, ownHandle, type KeyObject } from './key-object.js';
import type { AsymmetricKeyDetails, KeyLike, KeyType, PrivateKeyOptions, PublicKeyOptions } from './types.js';

const asymmetricHandle = (self: unknown): KeyHandle & { type: Half } => ownHandle(self, 'public', 'private');

/** For a JWK or a raw key, `export()` reads fewer options than `generateKeyPair()`. */
function exportEncoding(key: PublicKey, half: Half, given: unknown): KeyEncoding {
  const options = requireObject(given, 'options');
  const { format, type } = options;
  const isPrivateRaw = format === 'raw-private' || format === 'raw-seed';
  if (half === 'private' && (format === 'jwk' || isPrivateRaw)) {
    if (options.passphrase !== undefined) throw cannotEncrypt(format);
    return { format };
  }
  if (half === 'public' && format === 'raw-public' && key.type === 'ec' && type !== undefined) {
    return { format, type: requireOneOf(type, 'options.type', ['compressed', 'uncompressed']) };
  }
  if (half === 'public' && (format === 'jwk' || format === 'raw-public')) return { format };
  return checkEncoding(options, 'options', half, keyTypeOf(key));
}

function exportOwn(self: unknown, options: unknown): ExportedKey {
  const { type, key } = asymmetricHandle(self);
  return exportKey(key, type, exportEncoding(key, type, options));
}

const AsymmetricKeyObject = /* @__PURE__ */ named(
  'AsymmetricKeyObject',
  class extends KeyObjectBase {
    get asymmetricKeyType(): KeyType | undefined {
      const handle = asymmetricHandle(this);
      return handle.cryptoKey ? cryptoKeyTypeOf(handle.cryptoKey) : keyTypeOf(handle.key);
    }

    get asymmetricKeyDetails(): AsymmetricKeyDetails {
      const handle = asymmetricHandle(this);
      return handle.cryptoKey ? cryptoKeyDetailsOf(handle.cryptoKey) : keyDetailsOf(handle.key);
    }
  },
);

const defineHalf = (name: string, half: Half): new (handle: KeyHandle) => KeyObject =>
  named(
    name,
    class extends AsymmetricKeyObject {
      constructor(handle: KeyHandle) {
        super(half, handle);
      }

      export(options?: unknown): never {
        return exportOwn(this, options) as never;
      }
    },
  );

export const PublicKeyObject = /* @__PURE__ */ defineHalf('PublicKeyObject', 'public');
export const PrivateKeyObject = /* @__PURE__ */ defineHalf('PrivateKeyObject', 'private');

/** Of a private key, this keeps only the public half. */
export const publicKeyObject = (key: PublicKey): KeyObject =>
  new PublicKeyObject({ type: 'public', key: 'secret' in key ? publicKeyOf(key) : key });

export const privateKeyObject = (key: PrivateKey): KeyObject => new PrivateKeyObject({ type: 'private', key });

export function createPublicKey(key: KeyLike | PublicKeyOptions): KeyObject {
  return publicKeyObject(preparePublicKey(key, 'key', undefined, 'create')());
}

export function createPrivateKey(key: Exclude<KeyLike, KeyObject> | PrivateKeyOptions): KeyObject {
  return privateKeyObject(preparePrivateKey(key, 'key', undefined, 'create')());
}
