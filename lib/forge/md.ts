import { concatAll, copy, toLatin1 } from '../primitives/bytes.js';
import { MD5 } from '../primitives/hash/md5.js';
import { SHA1 } from '../primitives/hash/sha1.js';
import { SHA256, SHA384, SHA512, SHA512_224, SHA512_256 } from '../primitives/hash/sha2.js';
import type { HashCore, HashSpec } from '../primitives/hash/types.js';
import { ByteBuffer, type ByteSource, bytesOf, type ForgeBuffer, withBytes } from './byte-buffer.js';
import type { Encoding } from './encoding.js';

const HASHES = {
  md5: MD5,
  sha1: SHA1,
  sha256: SHA256,
  sha384: SHA384,
  sha512: SHA512,
  'sha512/224': SHA512_224,
  'sha512/256': SHA512_256,
};

export type DigestName = keyof typeof HASHES;

/** What `hmac` and `pbkdf2` need of a digest object, be it ours, node-forge's or the caller's own. */
export interface DigestLike {
  readonly algorithm: string;
  readonly blockLength: number;
  readonly digestLength: number;
  start?(): unknown;
  update(bytes: string): unknown;
  digest(): ForgeBuffer;
}

export class MessageDigest<Name extends DigestName = DigestName> {
  readonly blockLength: number;
  readonly digestLength: number;
  /** The size in bytes of the length that the padding ends with. */
  readonly messageLengthSize: number;
  messageLength = 0;
  #core: HashCore;

  constructor(readonly algorithm: Name) {
    const hash = HASHES[algorithm];
    this.blockLength = hash.blockSize;
    this.digestLength = hash.size;
    this.messageLengthSize = hash.blockSize / 8;
    this.#core = hash.create();
  }

  /** `messageLength` in 32-bit words, the highest first. */
  get fullMessageLength(): number[] {
    const words = [0, 0, Math.floor(this.messageLength / 2 ** 32), this.messageLength >>> 0];
    return words.slice(-this.messageLengthSize / 4);
  }

  start(): this {
    this.messageLength = 0;
    this.#core = HASHES[this.algorithm].create();
    return this;
  }

  /** A buffer is not drained. */
  update(message: ByteSource, encoding?: Encoding): this {
    withBytes(message, encoding, (bytes) => {
      this.messageLength += bytes.length;
      this.#core.update(bytes);
    });
    return this;
  }

  /** The digest so far: updates may go on. */
  digest(): ByteBuffer {
    return new ByteBuffer(this.#core.clone().digest());
  }
}

export interface DigestFactory<Name extends DigestName> {
  create(): MessageDigest<Name>;
}

const factory = <Name extends DigestName>(name: Name): DigestFactory<Name> => ({
  create: () => new MessageDigest(name),
});

const SHA512_VARIANTS = {
  'SHA-512': 'sha512',
  'SHA-384': 'sha384',
  'SHA-512/256': 'sha512/256',
  'SHA-512/224': 'sha512/224',
} as const;

type Sha512Variant = keyof typeof SHA512_VARIANTS;

export const md5 = factory('md5');
export const sha1 = factory('sha1');
export const sha256 = factory('sha256');
export const sha384 = factory('sha384');
export const sha512 = {
  create<Variant extends Sha512Variant = 'SHA-512'>(
    variant?: Variant,
  ): MessageDigest<(typeof SHA512_VARIANTS)[Variant]> {
    const chosen = variant ?? ('SHA-512' as Variant);
    if (!Object.hasOwn(SHA512_VARIANTS, chosen)) throw new Error(`Invalid SHA-512 algorithm: ${chosen}`);
    return new MessageDigest(SHA512_VARIANTS[chosen]);
  },
  sha384,
  sha256: factory('sha512/256'),
  sha224: factory('sha512/224'),
};

const builtIn = { md5, sha1, sha256, sha384, sha512, 'sha512/224': sha512.sha224, 'sha512/256': sha512.sha256 };

/** Callers may add their own digests to `algorithms`. */
export const md = {
  ...builtIn,
  algorithms: { ...builtIn } as typeof builtIn & Record<string, { create(): DigestLike }>,
};

/** A caller's own digest object as a hash. It cannot be cloned, so the message is kept until its digest is wanted. */
function foreignHash(digest: DigestLike): HashSpec {
  const resume = (parts: Uint8Array[]): HashCore => ({
    update: (data) => void parts.push(copy(data)),
    clone: () => resume([...parts]),
    digest() {
      digest.start?.();
      digest.update(toLatin1(concatAll(parts)));
      return copy(bytesOf(digest.digest()));
    },
  });
  const { algorithm: name, digestLength: size, blockLength: blockSize } = digest;
  return { name, aliases: [], size, blockSize, create: () => resume([]) };
}

/** The hash that a name or a digest object stands for; undefined for an unknown name. */
export function hashOf(digest: string | DigestLike): HashSpec | undefined {
  if (typeof digest !== 'string') {
    return Object.hasOwn(HASHES, digest.algorithm) ? HASHES[digest.algorithm as DigestName] : foreignHash(digest);
  }
  const name = digest.toLowerCase();
  return Object.hasOwn(md.algorithms, name) ? hashOf(md.algorithms[name].create()) : undefined;
}
