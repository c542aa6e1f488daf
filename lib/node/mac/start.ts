// From the arguments of `createMac` to a running MAC, with Node's errors in Node's order.
import type { CipherSpec } from '../../primitives/cipher/types.js';
import { Fault } from '../../primitives/fault.js';
import type { Digester, HashSpec } from '../../primitives/hash/types.js';
import type { MacFaultKind, MacParameters, MacSpec } from '../../primitives/mac/table.js';
import type { Registry } from '../../primitives/registry.js';
import { unsupportedAlgorithm } from '../hash/lookup.js';
import { handleOf } from '../keys/handle.js';
import { codedError, invalidArgType, invalidArgValue, opensslError } from '../support/errors.js';
import { isArrayBuffer, SOURCE_TYPES, viewBytes } from '../support/input.js';
import { requireObject, requireString, requireUint32 } from '../support/validate.js';

export interface MacTables {
  readonly macs: Registry<MacSpec>;
  readonly hashes: Registry<HashSpec>;
  readonly ciphers: Registry<CipherSpec>;
}

/** The options, checked, with the algorithms still as names. */
type Options = Omit<MacParameters, 'digest' | 'cipher'> & { digest?: string; cipher?: string };

function requireName(value: unknown, name: string): string {
  const text = requireString(value, name);
  if (!text || text.includes('\0')) throw invalidArgValue(name, text, 'must be non-empty and contain no NUL bytes');
  return text;
}

function requireBytes(value: unknown, name: string, expected: string = SOURCE_TYPES): Uint8Array {
  if (!ArrayBuffer.isView(value) && !isArrayBuffer(value)) throw invalidArgType(name, expected, value);
  return viewBytes(value);
}

function readOptions(options: unknown = {}): Options {
  const given = requireObject(options, 'options');
  function read<Value>(name: string, check: (value: unknown, name: string) => Value): Value | undefined {
    const value = given[name];
    return value === undefined ? undefined : check(value, `options.${name}`);
  }
  return {
    digest: read('digest', requireName),
    cipher: read('cipher', requireName),
    iv: read('iv', requireBytes),
    customization: read('customization', requireBytes),
    salt: read('salt', requireBytes),
    outputLength: read('outputLength', requireUint32),
  };
}

function readKey(key: unknown): Uint8Array {
  const handle = handleOf(key);
  if (handle?.type === 'secret') return handle.key;
  return requireBytes(key, 'key', 'an instance of ArrayBuffer, Buffer, TypedArray, DataView, or KeyObject');
}

const badOption = (name: string, reason: string): Error =>
  codedError(TypeError, 'ERR_INVALID_ARG_VALUE', `The property 'options.${name}' ${reason}`);

function checkOptionsFit({ name, required = [], optional = [] }: MacSpec, algorithm: string, options: Options): void {
  for (const option of required) {
    if (option === 'iv' ? options.iv?.length : options[option]) continue;
    throw badOption(option, `${option === 'iv' ? 'must be non-empty' : 'is required'} for ${name.toUpperCase()}`);
  }
  const supported: string[] = [...required, ...optional];
  for (const [option, value] of Object.entries(options)) {
    if (value !== undefined && !supported.includes(option)) {
      throw badOption(option, `is not supported by MAC ${algorithm}`);
    }
  }
  // OpenSSL's SipHash reads zero as "the default", which Node notices.
  if (name === 'siphash' && options.outputLength === 0) {
    throw badOption('outputLength', `was not honored by MAC ${algorithm}`);
  }
}

/** A MAC takes an algorithm's own names, but not those of the signatures made with it. */
function fetchRow<Row>(table: Registry<Row>, name: string | undefined): Row | undefined {
  if (name === undefined) return undefined;
  const row = table.find(name);
  if (!row || /rsa|dsa|dss/i.test(name)) throw unsupportedAlgorithm();
  return row;
}

const PROVIDER_ERROR_IDS: Partial<Record<MacFaultKind, string>> = {
  'invalid-key-length': '69',
  'invalid-iv-length': '6D',
  'invalid-custom-length': '6F',
  'invalid-salt-length': '70',
  'invalid-mode': '7D',
  'invalid-output-length': 'D9',
};

/** Each of OpenSSL's MACs has its own way to report the same fault. */
function nodeError({ name }: MacSpec, fault: Fault<MacFaultKind>): Error {
  const fromProvider = (id: string, reason: string): Error => {
    const code = `ERR_OSSL_${reason.toUpperCase().replace(/ /g, '_')}`;
    return opensslError(code, `1C8000${id}`, 'Provider routines', reason, fault);
  };
  const id = PROVIDER_ERROR_IDS[fault.kind];
  const reason = fault.kind.replace(/-/g, ' ');
  if (!id || name === 'siphash') {
    return codedError(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'Failed to initialize MAC', fault);
  }
  if (name === 'cmac' && fault.kind === 'invalid-key-length') {
    return opensslError('ERR_OSSL_EVP_INVALID_KEY_LENGTH', '03000082', 'digital envelope routines', reason, fault);
  }
  if (name.startsWith('blake2') && fault.kind === 'invalid-output-length') {
    return fromProvider('71', 'not xof or invalid length');
  }
  return fromProvider(id, reason);
}

export function startMac(tables: MacTables, algorithm: unknown, key: unknown, given: unknown): Digester {
  const name = requireName(algorithm, 'algorithm');
  const options = readOptions(given);
  const keyBytes = readKey(key);
  const spec = tables.macs.find(name) ?? tables.macs.rows().find((row) => row.oid === name);
  if (!spec) throw codedError(TypeError, 'ERR_CRYPTO_INVALID_MAC', `Invalid MAC: ${name}`);
  checkOptionsFit(spec, name, options);
  const [digest, cipher] = [fetchRow(tables.hashes, options.digest), fetchRow(tables.ciphers, options.cipher)];
  try {
    return spec.create(keyBytes, { ...options, digest, cipher });
  } catch (error) {
    throw error instanceof Fault ? nodeError(spec, error) : error;
  }
}
