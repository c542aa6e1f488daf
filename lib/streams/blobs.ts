import { type Buffer, copyToBuffer } from '../node/support/buffer.js';
import { requireString } from '../node/support/validate.js';
import { wipe } from '../primitives/bytes.js';
import {
  type AuthenticatedCipherName,
  DECRYPT_OPTIONS,
  type DecryptOptions,
  ENCRYPT_OPTIONS,
  type EncryptOptions,
  openCipher,
} from './cipher-engine.js';
import type { CipherArguments } from './ciphers.js';
import type { Engine } from './engine.js';
import { readOptions, type StreamOptions } from './options.js';
import { Run } from './run.js';
import type { Source } from './source.js';

export interface BlobOptions {
  /** The media type of the result: 'application/octet-stream' unless given. */
  type?: string;
}

/** Output goes to the browser's store of blobs, which may use the disk, in parts of about this size. */
const PART_SIZE = 1 << 20;

async function store(outputs: Uint8Array[]): Promise<Blob> {
  const part = new Blob(outputs as BlobPart[]);
  // Chromium stores a blob in the background, and tells that there was no room only when it is read.
  await part.slice(-1).arrayBuffer();
  for (const output of outputs) wipe(output);
  return part;
}

async function blobOf(engine: Engine, source: Source, options: StreamOptions & BlobOptions): Promise<Blob> {
  const type = requireString(options.type ?? 'application/octet-stream', 'options.type');
  const run = new Run(engine, source, options);
  const parts: Blob[] = [];
  const outputs: Uint8Array[] = [];
  try {
    for (let size = 0, output; (output = await run.next());) {
      outputs.push(output);
      if ((size += output.length) < PART_SIZE) continue;
      parts.push(await store(outputs.splice(0)));
      size = 0;
    }
    parts.push(await store(outputs));
    if (options.signal?.aborted) throw options.signal.reason;
    return new Blob(parts, { type });
  } catch (error) {
    run.fail(error);
    for (const output of outputs) wipe(output);
    throw error;
  }
}

/** What `createCipheriv` gives for all of `source`. */
export function encryptBlob(
  ...args: CipherArguments<AuthenticatedCipherName, EncryptOptions & BlobOptions>
): Promise<{ blob: Blob; authTag: Buffer }>;
export function encryptBlob(
  ...args: CipherArguments<string, EncryptOptions & BlobOptions>
): Promise<{ blob: Blob; authTag: Buffer | undefined }>;
export async function encryptBlob(
  ...[algorithm, key, iv, source, options]: CipherArguments<string, EncryptOptions & BlobOptions>
): Promise<{ blob: Blob; authTag: Buffer | undefined }> {
  const chosen = readOptions(options, [...ENCRYPT_OPTIONS, 'type']);
  const engine = openCipher('encrypt', algorithm, key, iv, chosen);
  const blob = await blobOf(engine, source, chosen);
  return { blob, authTag: engine.tag && copyToBuffer(engine.tag()) };
}

/** What `createDecipheriv` gives for all of `source`; nothing of it, unless the tag and the padding are right. */
export async function decryptBlob(
  ...[algorithm, key, iv, source, options]: CipherArguments<string, DecryptOptions & BlobOptions>
): Promise<{ blob: Blob }> {
  const chosen = readOptions(options, [...DECRYPT_OPTIONS, 'type']);
  return { blob: await blobOf(openCipher('decrypt', algorithm, key, iv, chosen), source, chosen) };
}
