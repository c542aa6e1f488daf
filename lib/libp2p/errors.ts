import { codedError, type CodedError } from '../node/support/errors.js';
import { translating } from '../node/support/faults.js';

/** Those of libp2p-crypto 0.17.9, and then two for refusals to which it gives no code. */
export type ErrorCode =
  | 'ERR_CANNOT_DECRYPT_PEM'
  | 'ERR_INVALID_CIPHER_TYPE'
  | 'ERR_INVALID_CURVE'
  | 'ERR_INVALID_EXPORT_FORMAT'
  | 'ERR_INVALID_KEY_FORMAT'
  | 'ERR_INVALID_KEY_LENGTH'
  | 'ERR_INVALID_KEY_TYPE'
  | 'ERR_INVALID_LENGTH'
  | 'ERR_MISSING_HASH_TYPE'
  | 'ERR_MISSING_KEY'
  | 'ERR_UNSUPPORTED_HASH_TYPE'
  | 'ERR_UNSUPPORTED_KEY_DERIVATION_TYPE'
  | 'ERR_UNSUPPORTED_KEY_TYPE'
  | 'ERR_CRYPTO_INVALID_IV'
  | 'ERR_INVALID_SIGNATURE';

export const refusal = (code: ErrorCode, message: string): CodedError => codedError(Error, code, message);

/** Runs `action`, and gives this code to a refusal from a lower layer. */
export function refusingAs<Result>(code: ErrorCode, action: () => Result): Result {
  return translating((fault) => codedError(Error, code, fault.message, fault), action);
}

/** The row of this name, in any letter case. The message leaves the name out: a misplaced argument may be a secret. */
export function choose<Row>(rows: Readonly<Record<string, Row>>, name: unknown, what: string, code: ErrorCode): Row {
  const names = Object.keys(rows);
  const found = typeof name === 'string' && names.find((known) => known.toLowerCase() === name.toLowerCase());
  if (!found) throw refusal(code, `The ${what} is unknown or not supported. Must be ${names.join(' / ')}`);
  return rows[found];
}

export function requireCount(value: unknown, what: string, code: ErrorCode): number {
  if (typeof value === 'number' && Number.isInteger(value) && value > 0 && value < 2 ** 31) return value;
  throw refusal(code, `The ${what} must be a whole Number bigger than 0 and below 2^31`);
}

export const unreadableKey = (cause: Error): CodedError =>
  codedError(Error, 'ERR_CANNOT_DECRYPT_PEM', `Cannot read the key. ${cause.message}`, cause);
