import type { Failure } from '../../tls/connection.js';
import type { TlsError } from './types.js';
import { CertificateRefusal } from './verify.js';

type Origin = TlsError['origin'];

/** An error for which no alert was sent or received. */
export function localError(origin: Origin, message: string, fatal: boolean): TlsError {
  return Object.assign(new Error(message), { origin, send: false, fatal });
}

/** `origin` is the side that found the fault. */
export function failureError(side: Origin, { level, alert: description, reason, refusal }: Failure): TlsError {
  const origin: Origin = refusal ? side : side === 'client' ? 'server' : 'client';
  const error = new Error(reason, refusal?.cause === undefined ? undefined : { cause: refusal.cause });
  const details = refusal instanceof CertificateRefusal && refusal.details;
  return Object.assign(error, {
    origin,
    send: Boolean(refusal),
    fatal: true,
    alert: { level, description },
    level,
    description,
    ...details,
  });
}
