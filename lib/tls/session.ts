import { readCertificate } from '../formats/x509/certificate.js';
import type { Role } from './protocol.js';
import type { Agreement, CertificateAnswer } from './state.js';

/** What a later handshake needs in order to resume. Never changed once built. */
export interface Session {
  /** Its key in the store. */
  readonly id: Uint8Array;
  /** The side that made it, and the only one that may use it. */
  readonly role: Role;
  readonly version: number;
  readonly suiteId: number;
  /** The master secret, or in TLS 1.3 the pre-shared key. */
  readonly secret: Uint8Array;
  /** The host that the client asked for. */
  readonly host?: string;
  /** The certificates with which the peer proved itself. They are checked again on each resumption. */
  readonly peerChain: readonly Uint8Array[];
  readonly answer?: CertificateAnswer;
  /** In milliseconds since 1970. */
  readonly createdAt: number;
  readonly expiresAt: number;
  /** A client's ticket, and in TLS 1.3 what hides its age. */
  readonly ticket?: Uint8Array;
  readonly ageAdd?: number;
}

export interface SessionStore {
  find(id: Uint8Array): Session | undefined;
  save(session: Session): void;
  forget(id: Uint8Array): void;
}

export const SESSION_ID_SIZE = 32;
/** How long the sessions that we issue last, in seconds (RFC 5246 §F.1.4). */
export const SESSION_LIFETIME = 24 * 60 * 60;
/** RFC 8446 §4.6.1. */
const LONGEST_LIFETIME = 7 * SESSION_LIFETIME;

export function lifespan(now: number, seconds: number = SESSION_LIFETIME): Pick<Session, 'createdAt' | 'expiresAt'> {
  return { createdAt: now, expiresAt: now + 1000 * Math.min(seconds, LONGEST_LIFETIME) };
}

/** Tickets renew each other and so outlive a certificate. A full handshake then shows the one that replaced it. */
function hasOutlivedCertificate({ peerChain, createdAt }: Session, now: number): boolean {
  const ends = peerChain.map((der) => readCertificate(der).notAfter.value + 1000);
  return ends.some((end) => createdAt < end && end <= now);
}

/** A session serves only the side and the host that it was made for (RFC 8446 §4.6.1, RFC 6066 §3). */
export function isResumable(session: Session, role: Role, host: string | undefined, now: number): boolean {
  return (
    session.role === role && session.host === host && now < session.expiresAt && !hasOutlivedCertificate(session, now)
  );
}

export function sessionOf(
  role: Role,
  agreement: Agreement,
  secret: Uint8Array,
): Omit<Session, 'createdAt' | 'expiresAt'> {
  const { sessionId: id, version, suite, host, peer, answer } = agreement;
  return { id, role, version, suiteId: suite.id, secret, host, peerChain: peer.chain, answer };
}
