import nodeForge from 'node-forge';
import { copy } from '../primitives/bytes.js';
import { aesAlgorithm } from '../primitives/cipher/aes-algorithm.js';
import { desAlgorithm } from '../primitives/cipher/des.js';
import type { BlockAlgorithm } from '../primitives/cipher/types.js';
import { BlockCipher } from './block-cipher.js';
import { ByteBuffer, type ByteSource, bytesOf, drain } from './byte-buffer.js';
import type { ModeName } from './cipher-modes.js';
import type { Encoding } from './encoding.js';

export type CipherName = `AES-${ModeName}` | `${'DES' | '3DES'}-${Exclude<ModeName, 'GCM'>}`;

/** node-forge's object for a cipher that a caller registers. */
type Algorithm = object;

const forgeCipher = nodeForge.cipher as typeof nodeForge.cipher & { algorithms: Record<string, () => Algorithm> };
const stockAlgorithms = { ...forgeCipher.algorithms };
const algorithms = { ...stockAlgorithms };

interface Keying {
  readonly block: BlockAlgorithm;
  readonly key: Uint8Array;
}

/** The key may also be a list of 32-bit words. A buffer is drained. */
function aesKeying(source: ByteSource, encoding?: Encoding): Keying {
  const isWords = Array.isArray(source) && source.length <= 8;
  const key = copy(
    bytesOf(isWords ? source.reduce((bytes, word) => bytes.putInt32(word), new ByteBuffer()) : source, encoding),
  );
  if (![16, 24, 32].includes(key.length)) throw new Error('Invalid key parameter.');
  drain(source);
  return { block: aesAlgorithm(key.length), key };
}

/** Under the name DES, forge fills a key out with zeros, and takes one of over 8 bytes for Triple DES. */
function desKeying(family: string, source: ByteSource, encoding?: Encoding): Keying {
  const given = bytesOf(source, encoding);
  if (family === '3DES' && given.length !== 24) throw new Error(`Invalid Triple-DES key size: ${8 * given.length}`);
  const key = new Uint8Array(given.length > 8 ? 24 : 8);
  key.set(given.subarray(0, key.length));
  return { block: desAlgorithm(key.length), key };
}

function getAlgorithm(name: string): (() => Algorithm) | null {
  return Object.hasOwn(algorithms, name.toUpperCase()) ? algorithms[name.toUpperCase()] : null;
}

function registerAlgorithm(name: string, create: () => Algorithm): void {
  algorithms[name.toUpperCase()] = create;
}

const creator =
  (direction: 'encrypt' | 'decrypt') =>
  (algorithm: CipherName | (string & {}) | Algorithm, key: ByteSource, keyEncoding?: Encoding): BlockCipher => {
    const name = typeof algorithm === 'string' ? algorithm.toUpperCase() : '';
    const create = getAlgorithm(name);
    const stock = /^(AES|3?DES)-(ECB|CBC|CFB|OFB|CTR|GCM)$/.exec(name);
    if (stock && create === stockAlgorithms[name]) {
      const [, family, mode] = stock;
      const keying = family === 'AES' ? aesKeying(key, keyEncoding) : desKeying(family, key, keyEncoding);
      return new BlockCipher(name, mode as ModeName, { ...keying, direction });
    }
    if (name && !create) throw new Error(`Unsupported algorithm: ${algorithm}`);
    // A caller's own algorithm is written against node-forge's classes, and runs there.
    const createThere = direction === 'encrypt' ? forgeCipher.createCipher : forgeCipher.createDecipher;
    return createThere((create?.() ?? algorithm) as never, key as string) as unknown as BlockCipher;
  };

export const cipher = {
  ...(forgeCipher as object),
  algorithms,
  getAlgorithm,
  registerAlgorithm,
  createCipher: creator('encrypt'),
  createDecipher: creator('decrypt'),
};
