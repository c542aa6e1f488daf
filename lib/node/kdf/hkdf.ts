import { copy, wipe } from '../../primitives/bytes.js';
import { hkdfExpand, hkdfExtract } from '../../primitives/kdf/hkdf.js';
import type { HashTable } from '../hash/lookup.js';
import { handleOf, secretKeyBytes } from '../keys/handle.js';
import type { KeyObject } from '../keys/key-object.js';
import type { Dialect } from '../support/dialect.js';
import { codedError, invalidArgType, outOfRange } from '../support/errors.js';
import { type BinarySource, isArrayBuffer } from '../support/input.js';
import { type Callback, requireFunction, requireInteger, requireString } from '../support/validate.js';
import { copiedBytes, type Derivation, deriveLater, deriveNow } from './derivation.js';
import { findDigest, hmacRefusal } from './digest.js';

type Inputs = [digest: string, ikm: BinarySource | KeyObject, salt: BinarySource, info: BinarySource, keylen: number];

export type HkdfSync = (...args: Inputs) => ArrayBuffer;
export type Hkdf = (...args: [...Inputs, callback: Callback<[ArrayBuffer]>]) => void;

const MAX_INFO_LENGTH = 1024;

function readInput(dialect: Dialect, value: unknown, name: string, alsoAllowed: string = ''): Uint8Array {
  if (typeof value !== 'string' && !ArrayBuffer.isView(value) && !isArrayBuffer(value)) {
    const types = `${alsoAllowed}ArrayBuffer, TypedArray, DataView, or Buffer`;
    throw invalidArgType(name, `of type string or an instance of ${types}`, value);
  }
  return copiedBytes(dialect, value, name);
}

/** Checks the arguments. Node looks the digest up only after it has checked the callback, hence the second step. */
function prepare(dialect: Dialect, inputs: Inputs): (hashes: HashTable) => Derivation {
  const digestName = requireString(inputs[0], 'digest');
  const keyMaterial = handleOf(inputs[1])
    ? copy(secretKeyBytes(inputs[1]))
    : readInput(dialect, inputs[1], 'ikm', 'SecretKeyObject, ');
  const salt = readInput(dialect, inputs[2], 'salt');
  const info = readInput(dialect, inputs[3], 'info');
  const length = requireInteger(inputs[4], 'length', 0);
  if (info.length > MAX_INFO_LENGTH) {
    throw outOfRange('info', `must not contain more than ${MAX_INFO_LENGTH} bytes`, info.length);
  }
  return (hashes) => {
    const hash = findDigest(hashes, digestName);
    if (hash && length > 255 * hash.size) {
      throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYLEN', 'Invalid key length');
    }
    function run(): Uint8Array {
      const extracted = hkdfExtract(hash!, salt, keyMaterial);
      const key = hkdfExpand(hash!, extracted, info, length);
      wipe(extracted);
      return key;
    }
    return { name: 'HKDF', secrets: [keyMaterial, salt], refusal: hmacRefusal(hash, length), run };
  };
}

const bufferOf = (key: Uint8Array): ArrayBuffer => key.buffer as ArrayBuffer;

export function defineHkdfSync(dialect: Dialect, hashes: HashTable): HkdfSync {
  return function hkdfSync(digest, ikm, salt, info, keylen) {
    return bufferOf(deriveNow(prepare(dialect, [digest, ikm, salt, info, keylen])(hashes)));
  };
}

export function defineHkdf(dialect: Dialect, hashes: HashTable): Hkdf {
  return function hkdf(digest, ikm, salt, info, keylen, callback) {
    const withHashes = prepare(dialect, [digest, ikm, salt, info, keylen]);
    requireFunction(callback, 'callback');
    deriveLater(withHashes(hashes), bufferOf, callback);
  };
}
