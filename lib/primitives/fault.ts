/**
 * A deliberate refusal from below the entries: bad input, a failed check or a limit. Each entry turns the `kind` into
 * the error that its users expect. The message explains the cause, and never holds secret data.
 */
export class Fault<Kind extends string = string> extends Error {
  constructor(
    readonly kind: Kind,
    message: string = kind,
  ) {
    super(message);
  }
}

/** What `action` gives, or undefined if it refuses. Any other error is not about the input, and is thrown on. */
export function unlessFault<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
