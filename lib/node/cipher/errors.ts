import type { Fault } from '../../primitives/fault.js';
import type { Encoding } from '../support/encoding.js';
import { codedError, invalidArgValue, invalidState, opensslError, plainError, taggedError } from '../support/errors.js';

/** The errors of one version of Node. A `fault` says what the cipher itself refused: see `CipherFaultKind`. */
export interface CipherErrors {
  unknownCipher(): Error;
  ivLength(): Error;
  tagLength(length: number): Error;
  /** From the constructor. */
  key(fault: Fault): Error;
  update(fault?: Fault): Error;
  final(fault?: Fault): Error;
  /** A method was called out of order, or in a mode that has no use for it. */
  state(method: string, fault?: Fault): Error;
  encodingChanged(requested: unknown, kept: Encoding): Error;
}

const providerError = (name: string, id: string, cause?: Fault): Error =>
  opensslError(`ERR_OSSL_${name}`, id, 'Provider routines', name.toLowerCase().replace(/_/g, ' '), cause);

const messageTooLong = (cause: Fault): Error =>
  codedError(RangeError, 'ERR_CRYPTO_INVALID_MESSAGELEN', 'Invalid message length', cause);

export const invalidAuthTag = (message: string): Error => codedError(TypeError, 'ERR_CRYPTO_INVALID_AUTH_TAG', message);

export const MODERN_ERRORS: CipherErrors = {
  unknownCipher: () => codedError(Error, 'ERR_CRYPTO_UNKNOWN_CIPHER', 'Unknown cipher'),
  ivLength: () => codedError(TypeError, 'ERR_CRYPTO_INVALID_IV', 'Invalid initialization vector'),
  tagLength: (length) => invalidAuthTag(`Invalid authentication tag length: ${length}`),
  key: (fault) =>
    fault.kind === 'duplicated-keys'
      ? providerError('XTS_DUPLICATED_KEYS', '1C800095', fault)
      : codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length', fault),
  update: (fault) =>
    fault?.kind === 'message-too-long'
      ? messageTooLong(fault)
      : plainError('Trying to add data in unsupported state', fault),
  final(fault) {
    if (fault?.kind === 'bad-padding') return providerError('BAD_DECRYPT', '1C800064', fault);
    if (fault?.kind === 'partial-block') return providerError('WRONG_FINAL_BLOCK_LENGTH', '1C80006B', fault);
    return plainError(`Unsupported state${fault?.kind === 'bad-tag' ? ' or unable to authenticate data' : ''}`, fault);
  },
  state(method, fault) {
    if (fault?.kind === 'message-too-long') return messageTooLong(fault);
    if (method === 'final') return invalidState();
    return taggedError(Error, 'ERR_CRYPTO_INVALID_STATE', `Invalid state for operation ${method}`);
  },
  encodingChanged: (requested, kept) =>
    invalidArgValue('outputEncoding', requested, `cannot be changed from '${kept}'`),
};
