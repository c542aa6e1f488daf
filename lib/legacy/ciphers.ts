// Cipher, Cipheriv, Decipher and Decipheriv, and the derivation behind the two that take a password.
import { defineCipherClass } from '../node/cipher/classes.js';
import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { StringDecoder } from '../node/support/string-decoder.js';
import { wipe } from '../primitives/bytes.js';
import type { CipherSpec, Direction } from '../primitives/cipher/types.js';
import { bytesToKey as deriveKey } from '../primitives/kdf/bytes-to-key.js';
import { NODE_4_CIPHERS } from './algorithms/ciphers.js';
import { OldCipherSession } from './cipher-session.js';
import { noteCipher } from './migration/retired.js';
import { collect, note } from './migration/watch.js';
import { NODE_4 } from './support/dialect.js';
import { requireName } from './support/errors.js';
import { exposeClass, type Unchecked } from './support/expose.js';
import { type SharedStream, streamOptions, withOldStream } from './support/streams.js';
import {
  dataBytes,
  isBuffer,
  knownEncoding,
  requireBuffer,
  resultEncoding,
  toText,
  withSecret,
} from './support/text.js';
import type { Data } from './types.js';

interface SharedCipher extends SharedStream {
  _decoder: (StringDecoder & { spelling: string }) | null;
  update(data: unknown, inputEncoding: unknown, outputEncoding: unknown): Buffer | string;
  final(outputEncoding: unknown): Buffer | string;
  setAAD(aad: unknown): unknown;
  setAuthTag(tag: unknown): unknown;
}

function requireCipher(name: string): CipherSpec {
  const spec = NODE_4_CIPHERS.find(name);
  if (!spec) throw new Error('Unknown cipher');
  return spec;
}

function derive(cipher: unknown, password: unknown): { spec: CipherSpec; key: Uint8Array; iv: Uint8Array } {
  const refusal = 'Must give cipher-type, key';
  if (typeof password !== 'string' && !isBuffer(password)) throw new Error(refusal);
  const spec = requireCipher(requireName(cipher, refusal));
  // `bytesToKey` reads the password as `createCipher` does, so its encoding needs no report.
  return collect(undefined, () =>
    withSecret(password, 'password', (bytes) => ({ spec, ...deriveKey(bytes, spec.keyLength, spec.ivLength) })),
  );
}

/** The key and iv that `createCipher(cipher, password)` uses on this entry. A string is binary, as it is there. */
export function bytesToKey(cipher: string, password: Data): { key: Buffer; iv: Buffer } {
  const { key, iv } = derive(cipher, password);
  return { key: adoptAsBuffer(key), iv: adoptAsBuffer(iv) };
}

function openWithPassword(direction: Direction, [cipher, password]: readonly unknown[]): OldCipherSession {
  const { spec, key, iv } = derive(cipher, password);
  const successor = direction === 'encrypt' ? 'createCipheriv' : 'createDecipheriv';
  note('password-cipher', 'password', `call ${successor} with the key and iv from bytesToKey(algorithm, password)`);
  noteCipher(spec);
  try {
    return new OldCipherSession(spec, direction, key, iv);
  } finally {
    wipe(key, iv);
  }
}

function openWithIv(direction: Direction, [cipher, key, iv]: readonly unknown[]): OldCipherSession {
  const name = requireName(cipher, 'Must give cipher-type, key, and iv as argument');
  return withSecret(key, 'key', (keyBytes) =>
    withSecret(iv, 'iv', (ivBytes) => {
      const spec = requireCipher(name);
      noteCipher(spec);
      return new OldCipherSession(spec, direction, keyBytes, ivBytes);
    }),
  );
}

function encodingChanged(): Error {
  return Object.assign(new Error('Cannot change encoding'), {
    name: 'AssertionError',
    actual: false,
    expected: true,
    operator: '==',
  });
}

/** Node 4 compares the name as it was given with its own spelling, so 'HEX' fails even on the first call. */
function decoderFor(cipher: SharedCipher, given: unknown): StringDecoder | undefined {
  const requested = resultEncoding(given);
  if (requested === 'buffer') return undefined;
  if (!cipher._decoder) {
    if (typeof requested !== 'string') throw new TypeError('(encoding || "utf8").toLowerCase is not a function');
    const encoding = knownEncoding(requested);
    if (!encoding) throw new Error(`Unknown encoding: ${requested}`);
    const spelling = requested.toLowerCase().replace('-', '');
    cipher._decoder = Object.assign(new StringDecoder(encoding, toText), { spelling });
  }
  if (cipher._decoder.spelling !== (requested === 'utf-8' ? 'utf8' : requested)) throw encodingChanged();
  return cipher._decoder;
}

export function defineOldCipher<Class>(name: 'Cipher' | 'Cipheriv' | 'Decipher' | 'Decipheriv'): Class {
  const direction = name.startsWith('C') ? 'encrypt' : 'decrypt';
  const [open, length] = name.endsWith('iv') ? [openWithIv, 4] : [openWithPassword, 3];
  const Shared = defineCipherClass(NODE_4, name, length, (args) => open(direction, args));
  const decode = (text: string, encoding: unknown): Uint8Array => dataBytes(text, encoding, 'buffer');

  class Cipher extends withOldStream(Shared as Unchecked<SharedCipher>, decode) {
    constructor(...args: unknown[]) {
      args[length - 1] = streamOptions(args[length - 1]);
      super(...args);
    }

    override update(data: unknown, inputEncoding: unknown, outputEncoding: unknown): Buffer | string {
      const output = super.update(dataBytes(data, inputEncoding), undefined, 'buffer') as Buffer;
      return decoderFor(this, outputEncoding)?.write(output) ?? output;
    }

    override final(outputEncoding: unknown): Buffer | string {
      const output = super.final('buffer') as Buffer;
      return decoderFor(this, outputEncoding)?.end(output) ?? output;
    }

    finaltol(outputEncoding: unknown): Buffer | string {
      note('changed-behaviour', undefined, 'call final');
      return final.call(this, outputEncoding);
    }

    override setAuthTag(tag: unknown): void {
      super.setAuthTag(requireBuffer(tag, 'Argument must be a Buffer'));
    }

    override setAAD(aad: unknown): void {
      super.setAAD(requireBuffer(aad));
    }
  }

  // Taken before it is exposed, so that `finaltol` makes one watched call and not two.
  const { final } = Cipher.prototype;
  if (direction === 'encrypt') Reflect.deleteProperty(Cipher.prototype, 'finaltol');
  const finals = direction === 'encrypt' ? 'final' : 'final finaltol';
  return exposeClass(Cipher, {
    name,
    length,
    methods: `_transform _flush update ${finals} setAutoPadding getAuthTag setAuthTag setAAD`,
  });
}
