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
