// Sign and Verify.
import { privateKeyObject, publicKeyObject } from '../node/keys/asymmetric.js';
import { defineSign, defineVerify } from '../node/public-key/signature-streams.js';
import type { Buffer } from '../node/support/buffer.js';
import { plainError } from '../node/support/errors.js';
import { translating } from '../node/support/faults.js';
import type { StreamCallback } from '../node/support/lazy-stream.js';
import { Fault } from '../primitives/fault.js';
import { maySign, NODE_4_HASHES } from './algorithms/hashes.js';
import { requireHash, UNKNOWN_DIGEST } from './digests.js';
import { keyError, pemBytes, readPrivateKey, readPublicKey, unpackKey } from './keys.js';
import { NODE_4 } from './support/dialect.js';
import { faultError, openssl, requireName } from './support/errors.js';
import { exposeClass, type Unchecked } from './support/expose.js';
import { type SharedStream, streamOptions, withOldStream } from './support/streams.js';
import { dataBytes, decodeString, encodedResult, requireBuffer } from './support/text.js';
import type { SignClass, VerifyClass } from './types.js';

interface SharedSignature extends SharedStream {
  _write(chunk: unknown, encoding: unknown, callback: StreamCallback): void;
  update(data: unknown, encoding?: unknown): unknown;
  sign(key: unknown, encoding: unknown): Buffer | string;
  verify(key: unknown, signature: unknown, encoding?: unknown): boolean;
}

const PROGRESS = /* @__PURE__ */ Symbol('progress');

interface Progress {
  readonly hashName: string;
  /** A key that cannot be used ends the stream too. */
  stage: 'open' | 'failed' | 'finished';
}

function requireOpen({ stage }: Progress): void {
  if (stage !== 'open') throw new Error('Not initialised');
}

/** Unlike `update()`, these streams read a string as UTF-8. */
const decodeChunk = (text: string, encoding: unknown): Uint8Array => {
  if (encoding === 'buffer') throw new TypeError('Unknown encoding: buffer');
  return decodeString(text, 'data', encoding || 'utf8') as Uint8Array;
};

/** The shared class throws current Node's error, with the refusal as its cause. */
function signingError(error: unknown): unknown {
  const { cause } = error as Error;
  if (!(cause instanceof Fault)) return error;
  return faultError({ 'rsa-payload-too-large': '04075070 RSA_sign:digest too big for rsa key' }, cause);
}

function defineOldSignature<Class>(Shared: unknown, name: 'Sign' | 'Verify'): Class {
  const action = name.toLowerCase();

  class SignatureStream extends withOldStream(Shared as Unchecked<SharedSignature>, decodeChunk) {
    readonly [PROGRESS]: Progress;

    constructor(algorithm: unknown, options: unknown) {
      const hashName = requireName(algorithm, `Must give ${action}type string as argument`);
      requireHash(hashName, 'algorithm', () => new Error(UNKNOWN_DIGEST));
      super(hashName, streamOptions(options));
      this[PROGRESS] = { hashName, stage: 'open' };
    }

    override _write(chunk: unknown, encoding: unknown, callback: StreamCallback): void {
      requireOpen(this[PROGRESS]);
      super._write(chunk, encoding, callback);
    }

    override update(data: unknown, encoding: unknown): this {
      const bytes = dataBytes(data, encoding);
      requireOpen(this[PROGRESS]);
      super.update(bytes);
      return this;
    }

    override sign(options: unknown, encoding: unknown): Buffer | string {
      if (!options) throw new Error('No key provided to sign');
      const { pem, passphrase } = unpackKey(options);
      if (this[PROGRESS].stage === 'failed') throw openssl('0606E06F EVP_MD_CTX_copy_ex:input not initialized');
      requireOpen(this[PROGRESS]);
      this[PROGRESS].stage = 'failed';
      const key = translating(
        (fault) => keyError(fault, pem),
        () => readPrivateKey(pem, passphrase),
      );
      if (!maySign(this[PROGRESS].hashName, key.type)) throw openssl('0606B06E EVP_SignFinal:wrong public key type');
      if (key.type === 'dh') throw keyError(new Fault('key-cannot-sign', 'A Diffie-Hellman key cannot sign'));
      let signature;
      try {
        signature = super.sign(privateKeyObject(key), 'buffer') as Buffer;
      } catch (error) {
        throw signingError(error);
      }
      this[PROGRESS].stage = 'finished';
      return encodedResult(signature, encoding);
    }

    override verify(object: unknown, signature: unknown, encoding: unknown): boolean {
      const decoded = decodeString(signature, 'signature', encoding, NODE_4.defaultEncoding);
      const pem = pemBytes(object);
      const claimed = requireBuffer(decoded, 'Not a string or buffer');
      requireOpen(this[PROGRESS]);
      this[PROGRESS].stage = 'finished';
      const key = translating(
        (cause) => plainError('PEM_read_bio_PUBKEY failed', cause),
        () => readPublicKey(pem),
      );
      return (
        key.type !== 'dh' && maySign(this[PROGRESS].hashName, key.type) && super.verify(publicKeyObject(key), claimed)
      );
    }
  }

  Reflect.deleteProperty(SignatureStream.prototype, name === 'Sign' ? 'verify' : 'sign');
  return exposeClass(SignatureStream, { name, length: 2, methods: `_write update ${action}` });
}

export const defineOldSign = (): SignClass => defineOldSignature(defineSign(NODE_4, NODE_4_HASHES), 'Sign');
export const defineOldVerify = (): VerifyClass => defineOldSignature(defineVerify(NODE_4, NODE_4_HASHES), 'Verify');
