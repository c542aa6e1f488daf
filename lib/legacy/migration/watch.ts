// Who is listening, and what the call in progress has to tell them.

export type MigrationKind =
  | 'binary-string'
  | 'default-encoding'
  | 'password-cipher'
  | 'missing-digest'
  | 'retired-algorithm'
  | 'changed-behaviour';

/** One reason why a call would give another result on current Node. It holds none of the caller's data. */
export interface MigrationReport {
  readonly kind: MigrationKind;
  /** Such as 'createHmac' or 'Hash.update'. */
  readonly function: string;
  /** Such as 'key'. Undefined where the function as a whole is gone. */
  readonly argument: string | undefined;
  /** The caller's `file:line:column`, where the engine tells it. */
  readonly site: string | undefined;
  /** What to do so that current Node gives today's bytes. */
  readonly change: string;
}

export type MigrationListener = (report: MigrationReport) => void;
type Finding = Pick<MigrationReport, 'kind' | 'argument' | 'change'>;

/** Wrapped, so that one function may watch twice and stop each watch by itself. */
const watches = /* @__PURE__ */ new Set<{ listener: MigrationListener }>();
/** Undefined unless a watched call is in progress. */
let findings: Finding[] | undefined;
let reporting = false;

/**
 * Calls `listener` for each call on this entry whose result would differ on current Node, before that call returns.
 * Gives a function that stops it.
 */
export function watchMigration(listener: MigrationListener): () => void {
  if (typeof listener !== 'function') throw new TypeError('listener must be a function');
  const watch = { listener };
  watches.add(watch);
  return () => void watches.delete(watch);
}

/** A listener's own calls are not watched: they would call it again without end. */
export const isWatched = (): boolean => watches.size > 0 && !reporting;

/** Lets costly checks be skipped when nobody would hear of them. */
export const isCollecting = (): boolean => findings !== undefined;

export function note(kind: MigrationKind, argument: string | undefined, change: string): void {
  findings?.push({ kind, argument, change });
}

/** Runs `call`, and adds what it notes to `found`. Calls may nest, through the listeners of a stream. */
export function collect<Result>(found: Finding[] | undefined, call: () => Result): Result {
  const outer = findings;
  findings = found;
  try {
    return call();
  } finally {
    findings = outer;
  }
}

/** The place of the second frame. V8 writes frames as `at name (place)` or `at place`, other engines as `name@place`. */
function callerIn(stack: unknown): string | undefined {
  const frames = typeof stack === 'string' ? stack.split('\n') : [];
  const place = /^(?:\s+at (?:.*? \()?|[^@]*@)(.*:\d+:\d+)\)?$/;
  return frames.flatMap((frame) => place.exec(frame)?.[1] ?? [])[1];
}

/** `trace` was made by the public function itself, so its caller is next on the stack, in any bundle. */
export function report(name: string, found: readonly Finding[], trace: Error): void {
  const site = callerIn(trace.stack);
  reporting = true;
  try {
    for (const { kind, argument, change } of found) {
      for (const watch of [...watches]) {
        if (watches.has(watch))
          collect(undefined, () => watch.listener({ kind, function: name, argument, site, change }));
      }
    }
  } finally {
    reporting = false;
  }
}
