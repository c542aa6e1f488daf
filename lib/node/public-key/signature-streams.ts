// The classes Sign and Verify.
import { halfSize } from '../../formats/signature/digest.js';
import type { HashCore } from '../../primitives/hash/types.js';
import type { PublicKey } from '../../primitives/keys.js';
import { isSm2 } from '../../primitives/sm2.js';
import { type HashTable, requireHash } from '../hash/lookup.js';
import { preparePrivateKey, preparePublicKey } from '../keys/arguments.js';
import type { Buffer } from '../support/buffer.js';
import { callable, keepState, STATE, type Stateful } from '../support/callable.js';
import { chunkBytes, type Dialect, strictBytes, strictResult, updateBytes } from '../support/dialect.js';
import { codedError, invalidState, operationFailed } from '../support/errors.js';
import { LazyWritable, type StreamCallback, type WritableOptions } from '../support/lazy-stream.js';
import { requireString } from '../support/validate.js';
import { keyRequired, refusal } from './errors.js';
import { X931_PADDING } from './paddings.js';
import { type KeyArgument, readSignatureOptions, type SignatureOptions } from './signature-options.js';
import { chooseScheme, lacksSize, type NamedHash, type Scheme, signWith, verifyWith } from './signature-scheme.js';
import type { SignClass, VerifyClass } from './types.js';

const unknownDigest = (): Error => codedError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', 'Invalid digest');

/** The running digest of a Sign or a Verify. It can be finished once. */
class Transcript implements NamedHash {
  readonly name: string;
  readonly hash: NamedHash['hash'];
  #core: HashCore | undefined;

  constructor(hashes: HashTable, algorithm: unknown) {
    this.name = requireString(algorithm, 'algorithm');
    this.hash = requireHash(hashes, this.name, unknownDigest);
    this.#core = this.hash.create();
  }

  update(data: Uint8Array): void {
    this.#live().update(data);
  }

  finish(key: PublicKey): Uint8Array {
    const hashed = this.#live().digest();
    this.#core = undefined;
    if (lacksSize(this.hash)) throw refusal('digest-without-size');
    if (key.type === 'dh' || 'publicBytes' in key) throw refusal('key-cannot-sign');
    return hashed;
  }

  scheme(key: PublicKey, options: SignatureOptions, signing: boolean): Scheme {
    // Node sets the padding before the digest here, and OpenSSL takes X9.31 only for a digest that it already knows.
    if (key.type === 'rsa' && options.padding === X931_PADDING) throw refusal('x931-digest');
    return chooseScheme(key, this, options, signing);
  }

  #live(): HashCore {
    if (!this.#core) throw invalidState('Not initialised');
    return this.#core;
  }
}

/** EdDSA, ML-DSA and SLH-DSA need the whole message, which a stream does not keep. */
function requireDigestKey<Key extends PublicKey>(key: Key): Key {
  if (!/^(ed|ml-dsa|slh-dsa)/.test(key.type)) return key;
  throw codedError(Error, 'ERR_CRYPTO_UNSUPPORTED_OPERATION', 'Unsupported crypto operation');
}

type Stream = Stateful<Transcript>;

/** A class with what Sign and Verify share as its own methods, and `finisher`'s as well. */
function defineStream(dialect: Dialect, hashes: HashTable, name: string, finisher: object): unknown {
  class SignatureStream extends LazyWritable {
    declare readonly [STATE]: () => Transcript;

    constructor(algorithm: unknown, options?: WritableOptions) {
      super(options);
      keepState(this, new Transcript(hashes, algorithm));
    }

    override _write(chunk: unknown, encoding: string, callback: StreamCallback): void {
      this[STATE]().update(chunkBytes(dialect, chunk, encoding));
      callback();
    }

    update(data: unknown, encoding?: unknown): this {
      this[STATE]().update(updateBytes(dialect, data, encoding));
      return this;
    }
  }
  Object.assign(SignatureStream.prototype, finisher);
  return callable(name, SignatureStream);
}

export function defineSign(dialect: Dialect, hashes: HashTable): SignClass {
  function sign(this: Stream, privateKey: KeyArgument, outputEncoding?: unknown): Buffer | string {
    if (!privateKey) throw keyRequired();
    const readKey = preparePrivateKey(privateKey, 'privateKey');
    const options = readSignatureOptions(privateKey);
    const key = requireDigestKey(readKey());
    const transcript = this[STATE]();
    const hashed = transcript.finish(key);
    return strictResult(dialect, signWith(transcript.scheme(key, options, true), key, hashed), outputEncoding);
  }
  return defineStream(dialect, hashes, 'Sign', { sign }) as SignClass;
}

export function defineVerify(dialect: Dialect, hashes: HashTable): VerifyClass {
  function verify(this: Stream, publicKey: KeyArgument, signature: unknown, signatureEncoding?: unknown): boolean {
    const readKey = preparePublicKey(publicKey);
    const options = readSignatureOptions(publicKey);
    const claimed = strictBytes(dialect, signature, 'signature', signatureEncoding);
    const key = requireDigestKey(readKey());
    const hasHalves = options.encoding === 'ieee-p1363' && (key.type === 'dsa' || key.type === 'ec') && !isSm2(key);
    if (hasHalves && claimed.length !== 2 * halfSize(key)) throw operationFailed('Malformed signature');
    const transcript = this[STATE]();
    const hashed = transcript.finish(key);
    try {
      return verifyWith(transcript.scheme(key, options, false), key, hashed, claimed);
    } catch (error) {
      // Unlike the one-shot function, the class answers false to a digest or a padding that does not suit the key.
      if (/^ERR_OSSL_/.test((error as { code: string }).code)) return false;
      throw error;
    }
  }
  return defineStream(dialect, hashes, 'Verify', { verify }) as VerifyClass;
}
