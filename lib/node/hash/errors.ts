// What Hash and Hmac throw when their methods come out of order.
import { codedError, type CodedError } from '../support/errors.js';

export const hashFinalized = (): CodedError => codedError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');

export const hashUpdateFailed = (): CodedError =>
  codedError(Error, 'ERR_CRYPTO_HASH_UPDATE_FAILED', 'Hash update failed');
