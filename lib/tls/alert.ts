import { Fault } from '../primitives/fault.js';

export const ALERT_LEVEL = { warning: 1, fatal: 2 } as const;

/** RFC 8446 §6, with those that only earlier versions have (RFC 5246 §7.2). */
export const ALERT = {
  close_notify: 0,
  unexpected_message: 10,
  bad_record_mac: 20,
  decryption_failed: 21,
  record_overflow: 22,
  decompression_failure: 30,
  handshake_failure: 40,
  bad_certificate: 42,
  unsupported_certificate: 43,
  certificate_revoked: 44,
  certificate_expired: 45,
  certificate_unknown: 46,
  illegal_parameter: 47,
  unknown_ca: 48,
  access_denied: 49,
  decode_error: 50,
  decrypt_error: 51,
  export_restriction: 60,
  protocol_version: 70,
  insufficient_security: 71,
  internal_error: 80,
  inappropriate_fallback: 86,
  user_canceled: 90,
  no_renegotiation: 100,
  missing_extension: 109,
  unsupported_extension: 110,
  unrecognized_name: 112,
  bad_certificate_status_response: 113,
  unknown_psk_identity: 115,
  certificate_required: 116,
  no_application_protocol: 120,
} as const;

export type AlertName = keyof typeof ALERT;

/** Ends the connection. The peer gets the alert, and only the caller learns the reason. */
export class Refusal extends Fault<AlertName> {}

export function refuse(alert: AlertName, reason: string, cause?: unknown): never {
  throw Object.assign(new Refusal(alert, reason), cause === undefined ? {} : { cause });
}

/** Runs a lower layer on the peer's data, and answers a Fault from there with this alert. */
export function orRefuse<Result>(alert: AlertName, reason: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault) || error instanceof Refusal) throw error;
    refuse(alert, `${reason}: ${error.message}`, error);
  }
}

/** An error that is no refusal is our own fault, or the caller's. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return Object.assign(new Refusal('internal_error', messageOf(error)), { cause: error });
}

export const messageOf = (error: unknown): string => String((error as Error | undefined)?.message ?? error);
