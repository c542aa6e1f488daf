import type { CipherKey } from '../node/cipher/types.js';
import { type Buffer, copyToBuffer } from '../node/support/buffer.js';
import type { BinarySource } from '../node/support/input.js';
import {
  type AuthenticatedCipherName,
  DECRYPT_OPTIONS,
  type DecryptOptions,
  ENCRYPT_OPTIONS,
  type EncryptOptions,
  openCipher,
} from './cipher-engine.js';
import { readOptions } from './options.js';
import { Run } from './run.js';
import { ignore, type Source } from './source.js';

export type CipherArguments<Name, Options> = [
  algorithm: Name,
  key: CipherKey,
  iv: BinarySource | null,
  source: Source,
  options?: Options,
];

/** With no queue of its own, so that the source is read only as fast as the result is. */
function readableOf(run: Run): ReadableStream<Buffer> {
  return new ReadableStream<Buffer>(
    {
      start: (controller) => void run.finished.catch((reason) => controller.error(reason)),
      async pull(controller) {
        const output = await run.next();
        if (output) controller.enqueue(output);
        else controller.close();
      },
      cancel: (reason) => run.fail(reason ?? new DOMException('The stream was cancelled', 'AbortError')),
    },
    { highWaterMark: 0 },
  );
}

/** What `createCipheriv` gives for all of `source`. `authTag` settles once `readable` has been read to its end. */
export function encryptStream(...args: CipherArguments<AuthenticatedCipherName, EncryptOptions>): {
  readable: ReadableStream<Buffer>;
  authTag: Promise<Buffer>;
};
export function encryptStream(...args: CipherArguments<string, EncryptOptions>): {
  readable: ReadableStream<Buffer>;
  authTag: Promise<Buffer> | undefined;
};
export function encryptStream(...[algorithm, key, iv, source, options]: CipherArguments<string, EncryptOptions>): {
  readable: ReadableStream<Buffer>;
  authTag: Promise<Buffer> | undefined;
} {
  const chosen = readOptions(options, ENCRYPT_OPTIONS);
  const engine = openCipher('encrypt', algorithm, key, iv, chosen);
  const run = new Run(engine, source, chosen);
  const authTag = engine.tag && run.finished.then(() => copyToBuffer(engine.tag!()));
  authTag?.catch(ignore); // The stream reports the same failure, so the tag need not be awaited.
  return { readable: readableOf(run), authTag };
}

/**
 * What `createDecipheriv` gives for all of `source`. A wrong tag shows only as an error at the end of `readable`:
 * trust none of its bytes before it has closed, or use `decryptBlob`.
 */
export function decryptStream(...[algorithm, key, iv, source, options]: CipherArguments<string, DecryptOptions>): {
  readable: ReadableStream<Buffer>;
} {
  const chosen = readOptions(options, DECRYPT_OPTIONS);
  return { readable: readableOf(new Run(openCipher('decrypt', algorithm, key, iv, chosen), source, chosen)) };
}
