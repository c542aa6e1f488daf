import { invalidArgType, taggedError } from '../node/support/errors.js';
import { requireFunction, requireObject } from '../node/support/validate.js';

export interface Progress {
  /** The bytes of the source that have been worked through. */
  loaded: number;
  /** The size of the source, where it is known. */
  total: number | undefined;
}

export interface StreamOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

/** Never shows the value, which may be a key. */
export const refusedOption = (name: string, reason: string): Error =>
  taggedError(TypeError, 'ERR_INVALID_ARG_VALUE', `The property 'options.${name}' ${reason}`);

/** A snapshot of a call's options: those of every call, and `own`. Any other is refused, as it may be misspelt. */
export function readOptions<Options extends StreamOptions>(
  options: Options | undefined,
  own: readonly (keyof Options & string)[] = [],
): Options {
  const given = options === undefined ? {} : requireObject(options, 'options');
  const known = ['onProgress', 'signal', ...own];
  const unknown = Object.keys(given).find((name) => !known.includes(name) && given[name] !== undefined);
  if (unknown !== undefined) throw refusedOption(unknown, `is unknown. This call takes: ${known.join(', ')}`);

  const chosen = Object.fromEntries(known.map((name) => [name, given[name] ?? undefined])) as unknown as Options;
  const { onProgress, signal } = chosen;
  if (onProgress !== undefined) requireFunction(onProgress, 'options.onProgress');
  if (signal !== undefined && (typeof signal.aborted !== 'boolean' || !signal.addEventListener)) {
    throw invalidArgType('options.signal', 'an instance of AbortSignal', signal);
  }
  return chosen;
}

/** Calls `listener` with the reason of an abort, at once if that has happened. Gives a function that stops watching. */
export function watchAbort(signal: AbortSignal | undefined, listener: (reason: unknown) => void): () => void {
  const notify = (): void => listener(signal!.reason);
  if (signal?.aborted) notify();
  else signal?.addEventListener('abort', notify, { once: true });
  return () => signal?.removeEventListener('abort', notify);
}
