import { createHash } from '../node/api/hashes.js';
import { createHmac } from '../node/api/macs.js';
import type { HmacKey } from '../node/mac/hmac.js';
import { type Buffer, copyToBuffer } from '../node/support/buffer.js';
import { EMPTY } from '../primitives/bytes.js';
import { digestEngine, type DigestObject } from './engine.js';
import { readOptions, type StreamOptions } from './options.js';
import { Run } from './run.js';
import type { Source } from './source.js';

export interface HashStreamOptions extends StreamOptions {
  /** In bytes, for extendable-output functions. */
  outputLength?: number;
}

async function digestOf(object: DigestObject, source: Source, options: StreamOptions): Promise<Buffer> {
  return (await new Run(digestEngine(object), source, options).next()) ?? copyToBuffer(EMPTY);
}

/** What `createHash(algorithm)` gives for all of `source`. */
export async function hashStream(algorithm: string, source: Source, options?: HashStreamOptions): Promise<Buffer> {
  const chosen = readOptions(options, ['outputLength']);
  return digestOf(createHash(algorithm, { outputLength: chosen.outputLength }), source, chosen);
}

/** What `createHmac(algorithm, key)` gives for all of `source`. */
export async function hmacStream(
  algorithm: string,
  key: HmacKey,
  source: Source,
  options?: StreamOptions,
): Promise<Buffer> {
  const chosen = readOptions(options);
  return digestOf(createHmac(algorithm, key), source, chosen);
}
