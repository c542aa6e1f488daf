// The `verify` callback's contract.
import nodeForge from 'node-forge';
import { ALERT, type AlertName, messageOf, Refusal, refuse } from '../../tls/alert.js';
import { nameOf } from '../../tls/protocol.js';
import type { Finding } from '../../tls/trust.js';
import { toForgeCertificate } from './certificates.js';
import type { TlsConnection } from './connection.js';
import type { Certificate, TlsError, Verdict } from './types.js';

/** forge's error strings, by the names of their alerts. */
const { certificateError: ERROR_STRINGS } = nodeForge.pki as unknown as {
  certificateError: Partial<Record<AlertName, string>>;
};

/** The refusal of a certificate, with the fields that forge adds to the error. */
export class CertificateRefusal extends Refusal {
  details: Partial<TlsError> = {};
}

function refusalOf(verdict: Verdict, objection?: Refusal): CertificateRefusal {
  if (objection && verdict === ERROR_STRINGS[objection.kind])
    return new CertificateRefusal(objection.kind, objection.message);
  const reason = `The application rejected the certificate. ${objection?.message ?? ''}`.trim();
  if (typeof (verdict as Partial<Promise<unknown>>)?.then === 'function') {
    return new CertificateRefusal('bad_certificate', 'The verify callback must answer at once, not with a promise.');
  }
  if (typeof verdict === 'object' && verdict) {
    return new CertificateRefusal(
      (verdict.alert && nameOf(ALERT, verdict.alert)) || 'bad_certificate',
      verdict.message || reason,
    );
  }
  const named = typeof verdict === 'number' ? nameOf(ALERT, verdict) : undefined;
  return new CertificateRefusal(named && ERROR_STRINGS[named] ? named : 'bad_certificate', reason);
}

function detailsOf(connection: TlsConnection, { certificate }: Finding, alert: AlertName): Partial<TlsError> {
  const error = ERROR_STRINGS[alert];
  if (alert !== 'certificate_expired') return { error };
  const now = connection.verifyOptions?.validityCheckDate ?? new Date();
  return {
    error,
    notBefore: new Date(certificate.notBefore.value),
    notAfter: new Date(certificate.notAfter.value),
    now,
  };
}

function ask(connection: TlsConnection, verified: true | string, depth: number, certificates: Certificate[]): Verdict {
  try {
    return connection.verify ? connection.verify(connection, verified, depth, certificates) : verified;
  } catch (error) {
    refuse('bad_certificate', `The verify callback threw: ${messageOf(error)}`, error);
  }
}

/** A certificate with several kinds of fault is shown once for each, so that forgiving one does not hide another. */
export function review(connection: TlsConnection, path: readonly Finding[]): void {
  const { session } = connection;
  const unreadable = (): never =>
    refuse('unsupported_certificate', 'forge cannot read a certificate for the verify callback.');
  const certificates = connection.verify
    ? path.map(({ certificate }) => toForgeCertificate(certificate) ?? unreadable())
    : [];
  for (const [depth, finding] of path.entries()) {
    const { objections } = finding;
    const distinct = objections.filter(
      (objection) => objection === objections.find(({ kind }) => kind === objection.kind),
    );
    for (const objection of distinct.length ? distinct : [undefined]) {
      const verdict = ask(connection, objection ? ERROR_STRINGS[objection.kind]! : true, depth, certificates);
      if (connection.session !== session) refuse('user_canceled', 'The verify callback closed the connection.');
      if (verdict === true) continue;
      const refusal = refusalOf(verdict, objection);
      refusal.details = detailsOf(connection, finding, refusal.kind);
      throw refusal;
    }
  }
}
