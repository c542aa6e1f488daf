// From any key argument of Node's to key data, in two steps as in Node. The first checks the argument's shape and takes
// what it needs of it. The second, which the first gives back to be called once, parses the key.
import { KEY_CODECS } from '../../formats/keys/table.js';
import { FILE_SIZE, withinLimit } from '../../formats/limits.js';
import type { Ciphers } from '../../formats/password/scheme.js';
import { wipe } from '../../primitives/bytes.js';
import { CIPHERS } from '../../primitives/cipher/table.js';
import { Fault } from '../../primitives/fault.js';
import { HASHES } from '../../primitives/hash/table.js';
import type { PrivateKey, PublicKey } from '../../primitives/keys.js';
import { platformSubtle } from '../../primitives/platform.js';
import { invalidArgType } from '../support/errors.js';
import { SOURCE_TYPES } from '../support/input.js';
import { requireObject, requireString } from '../support/validate.js';
import { openssl, withKeyErrors } from './errors.js';
import { anyHandleOf, KEY_TYPES, wrongKeyObjectType, type KeyHandle } from './handle.js';
import { importDer, importJwk, importPem, type Half } from './import.js';
import { choice, isBytesOrText, ownBytes, passphraseOf, type Options } from './options.js';
import { readRawKey, type RawFormat } from './raw.js';

/** What a function does with the key: the two `create` functions take fewer kinds of KeyObject than the others. */
type Purpose = 'create' | 'use';

interface Request {
  readonly half: Half;
  readonly purpose: Purpose;
  /** The argument's name in messages. */
  readonly name: string;
  readonly ciphers: Ciphers;
}

/** The second step. The key of an extractable CryptoKey can be had only `later`. */
export interface KeyReader<Key> {
  (): Key;
  later?(): Promise<Key>;
}

/** Node's messages quote the start of a misplaced string. One that is long enough to be a key, we leave out. */
const masked = (value: unknown): unknown => (typeof value === 'string' && value.length >= 16 ? '...' : value);

function wrongType({ half, purpose }: Request, name: string, value: unknown): Error {
  const objects = purpose === 'use' ? 'KeyObject, CryptoKey, ' : '';
  const privateTypes = `of type string or an instance of ArrayBuffer, Buffer, TypedArray, DataView, ${objects}or URL`;
  return invalidArgType(name, half === 'public' ? KEY_TYPES : privateTypes, value);
}

async function fromCryptoKey(request: Request, cryptoKey: CryptoKey): Promise<PublicKey> {
  const type = cryptoKey.type === 'public' ? 'spki' : 'pkcs8';
  const key = new Uint8Array(await platformSubtle()!.exportKey(type, cryptoKey));
  return thenWipe(fromFile(request, { key, type, format: 'der' }), key)();
}

function fromHandle(request: Request, handle: KeyHandle, value: unknown): KeyReader<PublicKey> {
  const { half, purpose } = request;
  if (half === 'private' && purpose === 'create') throw wrongType(request, request.name, value);
  const takesPublic = half === 'public' && purpose === 'use';
  if (handle.type === 'secret' || (handle.type === 'public' && !takesPublic)) {
    throw wrongKeyObjectType(handle.type, takesPublic ? 'private or public' : 'private');
  }
  const { cryptoKey } = handle;
  const read: KeyReader<PublicKey> = () => handle.key;
  if (cryptoKey?.extractable) read.later = () => fromCryptoKey(request, cryptoKey);
  return read;
}

/** A copy of the key, made only if its size is within the limit. */
function keyBytes({ key, encoding }: Options, name: string): Uint8Array {
  const size = typeof key === 'string' ? key.length : (key as ArrayBuffer).byteLength;
  withKeyErrors(() => withinLimit(FILE_SIZE, size));
  return ownBytes(key, `${name}.key`, encoding);
}

function fromRawBytes({ name }: Request, options: Options, format: RawFormat): () => PublicKey {
  const { key } = options;
  if (typeof key === 'string' || !isBytesOrText(key)) throw invalidArgType(`${name}.key`, SOURCE_TYPES, masked(key));
  const type = requireString(options.asymmetricKeyType, `${name}.asymmetricKeyType`);
  const curveName = type === 'ec' ? requireString(options.namedCurve, `${name}.namedCurve`) : '';
  const bytes = keyBytes(options, name);
  return thenWipe(() => readRawKey(bytes, format, type, curveName), bytes);
}

function thenWipe(read: () => PublicKey, bytes: Uint8Array, passphrase?: Uint8Array): () => PublicKey {
  return () => {
    try {
      return read();
    } finally {
      wipe(bytes, passphrase ?? bytes);
    }
  };
}

/** Reads now, while the caller's object is as it was given, and keeps a refusal for the second step. */
function outcomeOf(read: () => PublicKey): () => PublicKey {
  try {
    const key = read();
    return () => key;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

function fromFile({ half, name, ciphers }: Request, options: Options): () => PublicKey {
  const isDer = choice(options, name, 'format', [undefined, 'pem', 'der']) === 'der';
  const types = ['pkcs1', 'pkcs8', 'sec1', ...(half === 'public' ? ['spki'] : []), ...(isDer ? [] : [undefined])];
  const type = choice(options, name, 'type', types);
  const passphrase = options.passphrase === undefined ? undefined : passphraseOf(options, name);
  const bytes = keyBytes(options, name);
  const fileOptions = { codecs: KEY_CODECS, ciphers, hashes: HASHES, passphrase };
  const read = (): PublicKey =>
    isDer ? importDer(bytes, half, type!, fileOptions) : importPem(bytes, half, fileOptions);
  return thenWipe(read, bytes, passphrase);
}

const isUrl = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object URL]';

function prepare(request: Request, argument: unknown): KeyReader<PublicKey> {
  const { half, name } = request;
  if (argument === null) throw new TypeError("Cannot destructure property 'key' of 'key' as it is null.");
  const isDirect = isBytesOrText(argument) || anyHandleOf(argument) || isUrl(argument);
  if (!isDirect && typeof argument !== 'object') throw wrongType(request, name, argument);
  const options = (isDirect && (half === 'private' || !isUrl(argument)) ? { key: argument } : argument) as Options;
  const { key, format } = options;
  const handle = anyHandleOf(key);
  if (handle) return fromHandle(request, handle, key);
  if (half === 'private' && isUrl(key)) {
    return () => {
      throw openssl('1608010C unsupported', new Fault('no-store', 'This platform has no key store to open a URL in'));
    };
  }
  if (format === 'jwk') {
    const jwk = requireObject(masked(key), `${name}.key`);
    return outcomeOf(() => importJwk(jwk, half));
  }
  if (format === 'raw-private' || format === 'raw-seed' || (format === 'raw-public' && half === 'public')) {
    return fromRawBytes(request, options, format);
  }
  if (!isBytesOrText(key)) throw wrongType(request, `${name}.key`, key);
  return fromFile(request, options);
}

export function preparePrivateKey(
  argument: unknown,
  name: string = 'key',
  ciphers: Ciphers = CIPHERS,
  purpose: Purpose = 'use',
): KeyReader<PrivateKey> {
  return prepare({ half: 'private', purpose, name, ciphers }, argument) as KeyReader<PrivateKey>;
}

/** Where the argument is a private key, the result may be one too. */
export function preparePublicKey(
  argument: unknown,
  name: string = 'key',
  ciphers: Ciphers = CIPHERS,
  purpose: Purpose = 'use',
): KeyReader<PublicKey> {
  return prepare({ half: 'public', purpose, name, ciphers }, argument);
}
