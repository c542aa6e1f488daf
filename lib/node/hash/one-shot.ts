// `hash()` stays apart from the Hash class, so that it brings no streams into a bundle.
import type { Buffer } from '../support/buffer.js';
import { absorbUtf8, encodeResult, type EncodingName } from '../support/encoding.js';
import { type BinarySource, dataBytes, outputEncodingOf } from '../support/input.js';
import { requireObject, requireString, requireUint32 } from '../support/validate.js';
import { type HashTable, requireHash } from './lookup.js';
import { type CustomizationOptions, isCustomized } from './options.js';

export interface OneShotDigestOptions extends CustomizationOptions {
  /** 'hex' unless given. */
  outputEncoding?: EncodingName | 'buffer' | undefined;
  /** In bytes, for extendable-output functions. */
  outputLength?: number | undefined;
}

export interface OneShotHash {
  (
    algorithm: string,
    data: BinarySource,
    options?: EncodingName | (OneShotDigestOptions & { outputEncoding?: EncodingName }),
  ): string;
  (
    algorithm: string,
    data: BinarySource,
    options: 'buffer' | (OneShotDigestOptions & { outputEncoding: 'buffer' }),
  ): Buffer;
  (algorithm: string, data: BinarySource, options?: EncodingName | 'buffer' | OneShotDigestOptions): string | Buffer;
}

const unknownHash = (name: string): Error => new Error(`Digest method ${name} is not supported`);

export function defineOneShotHash(hashes: HashTable): OneShotHash {
  return function hash(algorithm: string, input: unknown, options: unknown): Buffer | string {
    requireString(algorithm, 'algorithm');
    const data = typeof input === 'string' ? input : dataBytes(input, 'input', 'utf8');
    const given: OneShotDigestOptions | undefined =
      options === undefined || typeof options === 'string' ? undefined : requireObject(options, 'options');
    const customized = given && isCustomized(given);
    const encoding = outputEncodingOf((given ? given.outputEncoding : options) ?? 'hex');
    const length = given?.outputLength;
    if (length !== undefined) requireUint32(length, 'outputLength');
    const spec = requireHash(hashes, algorithm, unknownHash);
    if (customized) throw new Error('Digest options are not supported');
    if (length !== undefined && length !== spec.size && !spec.xof) {
      throw new Error(`Output length ${length} is invalid for ${algorithm}, which does not support XOF`);
    }
    const core = spec.create(length);
    if (typeof data === 'string') absorbUtf8(core, data);
    else core.update(data);
    return encodeResult(core.digest(), encoding);
  } as OneShotHash;
}
