// Hash and Hmac.
import { defineHash } from '../node/hash/hash.js';
import { defineHmac } from '../node/mac/hmac.js';
import type { Buffer } from '../node/support/buffer.js';
import { normalizeEncoding } from '../node/support/encoding.js';
import type { StreamCallback } from '../node/support/lazy-stream.js';
import { wipe } from '../primitives/bytes.js';
import type { HashSpec } from '../primitives/hash/types.js';
import { NODE_4_HASHES } from './algorithms/hashes.js';
import { noteHash } from './migration/retired.js';
import { note } from './migration/watch.js';
import { NODE_4 } from './support/dialect.js';
import { requireName, wouldAbort } from './support/errors.js';
import { exposeClass, type Unchecked } from './support/expose.js';
import { type SharedStream, streamOptions, withOldStream } from './support/streams.js';
import { dataBytes, decodeString, knownEncoding, requireBuffer, resultEncoding, toText } from './support/text.js';
import type { HashClass, HmacClass } from './types.js';

interface SharedDigest extends SharedStream {
  _transform(chunk: unknown, encoding: unknown, callback: StreamCallback): void;
  _flush(callback: StreamCallback): void;
  update(data: unknown, encoding?: unknown): unknown;
  digest(encoding: unknown): Buffer | string;
}

const FINISHED = /* @__PURE__ */ Symbol('finished');
type Finishable = { [FINISHED]: boolean };

export const UNKNOWN_DIGEST = 'Unknown message digest';

export function requireHash(name: string, argument: string, unknown: () => Error): HashSpec {
  const hash = NODE_4_HASHES.find(name);
  if (!hash) throw unknown();
  noteHash(argument, name, hash);
  return hash;
}

/** Chooses how to give a digest. An unknown encoding is binary. */
function presenter(given: unknown): (digest: Buffer) => Buffer | string {
  const name = `${resultEncoding(given)}`;
  if (/^(buffer)?$/i.test(name)) return (digest) => digest;
  const encoding = knownEncoding(name) ?? 'latin1';
  if (encoding === 'utf16le') throw wouldAbort('A digest cannot be given in UTF-16');
  if (given && normalizeEncoding(name) !== encoding)
    note('binary-string', 'encoding', "pass 'latin1' as the encoding of the result");
  return (digest) => toText(digest, encoding);
}

/** What the two classes share. Only a Hash refuses to give its result twice. */
function withOldDigest(Shared: unknown, name: 'Hash' | 'Hmac'): Unchecked<SharedDigest> {
  const decode = (text: string, encoding: unknown): Uint8Array => dataBytes(text, encoding, 'buffer');

  function absorbable(digest: Finishable, bytes: Uint8Array): Uint8Array {
    if (digest[FINISHED]) throw new TypeError(`${name}Update fail`);
    return bytes;
  }

  function finish(digest: Finishable): void {
    if (digest[FINISHED] && name === 'Hash') throw new Error('Not initialized');
    digest[FINISHED] = true;
  }

  return class extends withOldStream(Shared as Unchecked<SharedDigest>, decode) {
    [FINISHED] = false;

    override _transform(chunk: unknown, encoding: unknown, callback: StreamCallback): void {
      super.update(absorbable(this, dataBytes(chunk, encoding, 'buffer')));
      callback();
    }

    override _flush(callback: StreamCallback): void {
      finish(this);
      super._flush(callback);
    }

    override update(data: unknown, encoding: unknown): this {
      super.update(absorbable(this, dataBytes(data, encoding)));
      return this;
    }

    override digest(outputEncoding: unknown): Buffer | string {
      const present = presenter(outputEncoding);
      finish(this);
      return present(super.digest('buffer') as Buffer);
    }
  };
}

export function defineOldHash(): HashClass {
  const Shared = defineHash(NODE_4, NODE_4_HASHES);
  Reflect.deleteProperty(Shared.prototype, 'copy');
  class Hash extends withOldDigest(Shared, 'Hash') {
    constructor(algorithm: unknown, options: unknown) {
      const name = requireName(algorithm, 'Must give hashtype string as argument');
      requireHash(name, 'algorithm', () => new Error('Digest method not supported'));
      super(name, streamOptions(options));
    }
  }
  return exposeClass(Hash, { name: 'Hash', length: 2, methods: '_transform _flush update digest' });
}

export function defineOldHmac(): HmacClass {
  class Hmac extends withOldDigest(defineHmac(NODE_4, NODE_4_HASHES), 'Hmac') {
    constructor(algorithm: unknown, key: unknown, options: unknown) {
      const name = requireName(algorithm, 'Must give hashtype string, key as arguments');
      const keyBytes = requireBuffer(decodeString(key, 'key'));
      requireHash(name, 'algorithm', () => new Error(UNKNOWN_DIGEST));
      super(name, keyBytes, streamOptions(options));
      if (typeof key === 'string') wipe(keyBytes);
    }
  }
  return exposeClass(Hmac, { name: 'Hmac', length: 3, methods: 'update digest _flush _transform' });
}
