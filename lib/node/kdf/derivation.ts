// What the key derivations share: one checked job serves the synchronous form and the callback form.
import { copy, wipe } from '../../primitives/bytes.js';
import { nextTurn } from '../../primitives/task.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { settle } from '../support/defer.js';
import type { Dialect } from '../support/dialect.js';
import { bytesToString } from '../support/encoding.js';
import { codedError } from '../support/errors.js';
import { sourceBytes, strictEncoding } from '../support/input.js';
import type { Callback } from '../support/validate.js';

export interface Derivation {
  /** What Node's errors call it. */
  readonly name: string;
  /** Our own copies, wiped when the work ends. */
  readonly secrets: readonly (Uint8Array | undefined)[];
  /** Set for arguments that pass Node's checks and then fail in OpenSSL: a callback hears of those. */
  readonly refusal?: Refusal;
  run(): Uint8Array;
  /** For work long enough to freeze a page. */
  runLater?(): Promise<Uint8Array>;
}

export interface Refusal {
  readonly reason: string;
  readonly code?: string;
}

/** A copy, so that the caller may change its own while the work goes on. */
export function copiedBytes(dialect: Dialect, value: unknown, name: string): Uint8Array {
  return copy(sourceBytes(value, name, undefined, dialect.stringEncoding));
}

function failure(job: Derivation, code: string | undefined, cause: unknown): Error {
  const message = `${job.name} derivation failed`;
  return code ? codedError(Error, code, message, cause) : new Error(message, { cause });
}

/** With its arguments checked, a derivation can fail only for want of memory. */
const outOfMemory = (job: Derivation, cause: unknown): Error => failure(job, 'ERR_OSSL_CRYPTO_MALLOC_FAILURE', cause);

function finish(job: Derivation): void {
  for (const secret of job.secrets) if (secret) wipe(secret);
}

export function deriveNow(job: Derivation): Uint8Array {
  try {
    if (!job.refusal) return job.run();
  } catch (cause) {
    throw outOfMemory(job, cause);
  } finally {
    finish(job);
  }
  throw failure(job, job.refusal.code, job.refusal.reason);
}

async function derive(job: Derivation): Promise<Uint8Array> {
  await nextTurn();
  if (job.refusal || !job.runLater) return deriveNow(job);
  try {
    return await job.runLater();
  } catch (cause) {
    throw outOfMemory(job, cause);
  } finally {
    finish(job);
  }
}

export function deriveLater<Result>(
  job: Derivation,
  present: (key: Uint8Array) => Result,
  callback: Callback<[Result]>,
): void {
  settle(derive(job).then(present), callback);
}

/** Gives keys in the `DEFAULT_ENCODING` of this moment. Its type is that of the usual setting. */
export function inDefaultEncoding({ defaultEncoding }: Dialect): (key: Uint8Array) => Buffer {
  if (defaultEncoding === 'buffer') return adoptAsBuffer;
  return (key) => bytesToString(key, strictEncoding(defaultEncoding, 'utf8')) as unknown as Buffer;
}
