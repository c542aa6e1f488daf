import type { Buffer } from '../support/buffer.js';
import { codedError, type CodedError, invalidArgType, invalidArgValue } from '../support/errors.js';
import { handleOf, HANDLES, type KeyHandle, type KeyObjectType } from './handle.js';
import type { AsymmetricKeyDetails, KeyExportOptions, KeyExportResult, KeyType } from './types.js';

export const invalidThis = (): CodedError =>
  codedError(TypeError, 'ERR_INVALID_THIS', 'Value of "this" must be of type KeyObject');

export function ownHandle(self: unknown): KeyHandle {
  const handle = handleOf(self);
  if (!handle) throw invalidThis();
  return handle;
}

export class KeyObject {
  // Each subclass defines those that apply to it.
  declare static from: (key: CryptoKey) => KeyObject;
  declare readonly symmetricKeySize?: number;
  declare readonly asymmetricKeyType?: KeyType;
  declare readonly asymmetricKeyDetails?: AsymmetricKeyDetails;
  declare export: <Options extends KeyExportOptions = object>(options?: Options) => KeyExportResult<Options, Buffer>;

  constructor(type: KeyObjectType, handle: KeyHandle) {
    if (!['secret', 'public', 'private'].includes(type)) throw invalidArgValue('type', type);
    if (handle?.type !== type) throw invalidArgType('handle', 'of type object', handle);
    HANDLES.set(this, handle);
  }

  get type(): KeyObjectType {
    return ownHandle(this).type;
  }
}
