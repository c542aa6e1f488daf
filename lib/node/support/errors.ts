// The shapes of Node's errors. An error that only one area throws is built in that area, with `codedError`.
import { describeType, inspect } from './inspect.js';

export type CodedError = Error & { code: string };

/** An error with no `code`. */
export function plainError(message: string, cause?: unknown, Class: ErrorConstructor = Error): Error {
  return new Class(message, cause === undefined ? undefined : { cause });
}

export function codedError(Class: ErrorConstructor, code: string, message: string, cause?: unknown): CodedError {
  return Object.assign(plainError(message, cause, Class), { code });
}

function toString(this: CodedError): string {
  return `${this.name} [${this.code}]: ${this.message}`;
}

/** An error of Node's JavaScript half. Unlike those of its native half, it shows its code when printed. */
export function taggedError(Class: ErrorConstructor, code: string, message: string): CodedError {
  const descriptor = { value: toString, writable: true, configurable: true };
  return Object.defineProperty(codedError(Class, code, message), 'toString', descriptor);
}

/** An error as Node passes it on from OpenSSL: `opensslError('ERR_OSSL_BAD_DECRYPT', '1C800064', 'Provider routines', 'bad decrypt')`. */
export function opensslError(code: string, id: string, library: string, reason: string, cause?: unknown): CodedError {
  return Object.assign(codedError(Error, code, `error:${id}:${library}::${reason}`, cause), { library, reason });
}

/** A dotted name such as `options.length` is a property of an argument. */
const subject = (name: string): string => (name.includes('.') ? 'property' : 'argument');

/** `expected` follows "must be": 'of type string', 'an instance of Buffer or DataView'. */
export function invalidArgType(name: string, expected: string, actual: unknown): CodedError {
  const message = `The "${name}" ${subject(name)} must be ${expected}. Received ${describeType(actual)}`;
  return taggedError(TypeError, 'ERR_INVALID_ARG_TYPE', message);
}

export function invalidArgValue(name: string, value: unknown, reason: string = 'is invalid'): CodedError {
  const shown = inspect(value);
  const received = shown.length > 128 ? `${shown.slice(0, 128)}...` : shown;
  return taggedError(
    TypeError,
    'ERR_INVALID_ARG_VALUE',
    `The ${subject(name)} '${name}' ${reason}. Received ${received}`,
  );
}

const inThrees = (digits: string): string => digits.replace(/([^-]|(?!^)-)(?=(.{3})+$)/g, '$1_');

/** `range` follows "It must be": 'an integer', '>= 0 && <= 255'. */
export function outOfRange(name: string, range: string, actual: unknown): CodedError {
  const huge = (typeof actual === 'bigint' || Number.isInteger(actual)) && Math.abs(Number(actual)) > 2 ** 32;
  const received = huge ? inThrees(String(actual)) + (typeof actual === 'bigint' ? 'n' : '') : inspect(actual);
  return taggedError(
    RangeError,
    'ERR_OUT_OF_RANGE',
    `The value of "${name}" is out of range. It must be ${range}. Received ${received}`,
  );
}

export function invalidState(message: string = 'Invalid state'): CodedError {
  return codedError(Error, 'ERR_CRYPTO_INVALID_STATE', message);
}

export function operationFailed(message: string, cause?: unknown): CodedError {
  return codedError(Error, 'ERR_CRYPTO_OPERATION_FAILED', message, cause);
}
