// What Hash and Hmac throw when their methods come out of order.
import { type CodedError, taggedError } from '../support/errors.js';

export const hashFinalized = (): CodedError => taggedError(Error, 'ERR_CRYPTO_HASH_FINALIZED', 'Digest already called');

export const hashUpdateFailed = (): CodedError =>
  taggedError(Error, 'ERR_CRYPTO_HASH_UPDATE_FAILED', 'Hash update failed');
