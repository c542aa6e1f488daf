// What each certificate of a path must satisfy (RFC 5280 §6.1), beside being signed by the next.
import { Fault } from '../../primitives/fault.js';
import type { Certificate } from './certificate.js';
import {
  allowsUsage,
  ALT_NAMES,
  BASIC_CONSTRAINTS,
  DIGITAL_SIGNATURE,
  EXTENDED_KEY_USAGE,
  KEY_CERT_SIGN,
  KEY_USAGE,
  NAME_CONSTRAINTS,
} from './extensions.js';
import { isSelfIssued } from './issuance.js';
import { signatureHash } from './signature.js';
import { readSubjectKey, securityBits, subjectKey } from './subject-key.js';

export type PathProblem =
  | 'unknown-issuer'
  | 'bad-signature'
  | 'weak-signature'
  | 'weak-key'
  | 'unsupported-key'
  | 'not-yet-valid'
  | 'expired'
  | 'not-authority'
  | 'path-length'
  | 'key-usage'
  | 'purpose'
  | 'name-constraint'
  | 'critical-extension'
  | 'malformed'
  | 'too-complex';

export type Problem = Fault<PathProblem>;

export interface PathPolicy {
  /** Milliseconds since 1970. Null leaves the dates unchecked. */
  readonly time: number | null;
  /** Which end of a TLS connection the first certificate stands for. */
  readonly purpose: 'server' | 'client';
  /** The bit of `keyUsage` that the handshake needs of it; DIGITAL_SIGNATURE unless given. */
  readonly usage?: number;
}

/** RSA and DSA of 2,048 bits, curves and hashes of 224: OpenSSL's security level 2, which is Node's default. */
const LEAST_SECURITY_BITS = 112;

const PURPOSES = { server: '1.3.6.1.5.5.7.3.1', client: '1.3.6.1.5.5.7.3.2' };
const ANY_PURPOSE = '2.5.29.37.0';

/**
 * We accept any certificate policy, so the policies, their mappings and inhibitAnyPolicy cannot change the outcome
 * (§6.1.5 g). Policy constraints could, and are therefore refused when critical.
 */
const UNDERSTOOD = [
  KEY_USAGE,
  ALT_NAMES,
  BASIC_CONSTRAINTS,
  NAME_CONSTRAINTS,
  EXTENDED_KEY_USAGE,
  '2.5.29.32',
  '2.5.29.33',
  '2.5.29.54',
];

export const problem = (kind: PathProblem, what: string): Problem => new Fault(kind, `The certificate ${what}`);

function* checkForm({ version, extensions, hasDamagedExtension }: Certificate): Generator<Problem> {
  if (hasDamagedExtension || new Set(extensions.map(({ oid }) => oid)).size < extensions.length) {
    yield problem('malformed', 'has a damaged or repeated extension');
  }
  if (version !== 3 && (extensions.length || version < 1 || version > 3)) {
    yield problem('malformed', 'has the wrong version number');
  }
  const unknown = extensions.find(({ oid, critical }) => critical && !UNDERSTOOD.includes(oid));
  if (unknown) yield problem('critical-extension', `has the unsupported critical extension ${unknown.oid}`);
}

function* checkDates({ notBefore, notAfter }: Certificate, time: number | null): Generator<Problem> {
  if (Number.isNaN(notBefore.value + notAfter.value)) return yield problem('malformed', 'has an impossible date');
  if (time === null) return;
  // Both ends are inclusive, to the second (§4.1.2.5). Written so that a time of NaN fails.
  if (!(time >= notBefore.value)) {
    yield problem('not-yet-valid', `is not valid before ${new Date(notBefore.value).toISOString()}`);
  } else if (time >= notAfter.value + 1000) {
    yield problem('expired', `expired at ${new Date(notAfter.value).toISOString()}`);
  }
}

function whyUnreadable(certificate: Certificate): string | void {
  try {
    readSubjectKey(certificate);
  } catch (error) {
    return (error as Fault).message;
  }
}

function* checkKey(certificate: Certificate): Generator<Problem> {
  const key = subjectKey(certificate);
  if (!key) yield problem('unsupported-key', `has a key that cannot be read: ${whyUnreadable(certificate)}`);
  else if (key.type === 'ec' && key.explicitCurve) yield problem('unsupported-key', 'does not name its curve');
  else if (securityBits(key) < LEAST_SECURITY_BITS) yield problem('weak-key', `has too small a key (${key.type})`);
}

function* checkSignatureHash(certificate: Certificate): Generator<Problem> {
  const hash = signatureHash(certificate);
  // A hash resists collisions with half of its bits.
  if (hash && 4 * hash.size < LEAST_SECURITY_BITS) yield problem('weak-signature', `is signed with ${hash.name}`);
}

function* checkAuthority(authority: Certificate, below: readonly Certificate[], trusted: boolean): Generator<Problem> {
  const { basicConstraints, version, keyUsage } = authority;
  // As in OpenSSL, a root that its user trusts may be too old to have basic constraints.
  const isOldRoot = trusted && isSelfIssued(authority) && (version === 1 || keyUsage !== undefined);
  if (!(basicConstraints?.isAuthority ?? isOldRoot)) yield problem('not-authority', 'is not that of an authority');
  if (!allowsUsage(authority, KEY_CERT_SIGN)) yield problem('key-usage', 'may not sign certificates');
  const authoritiesBelow = below.slice(1).filter((certificate) => !isSelfIssued(certificate)).length;
  if (authoritiesBelow > (basicConstraints?.pathLength ?? Infinity)) {
    yield problem('path-length', 'has more authorities below it than it allows');
  }
}

/** `below` is the path so far, from the end entity up. Name constraints are checked apart, as they can be costly. */
export function* checkCertificate(
  certificate: Certificate,
  below: readonly Certificate[],
  trusted: boolean,
  { time, purpose, usage = DIGITAL_SIGNATURE }: PathPolicy,
): Generator<Problem> {
  yield* checkForm(certificate);
  yield* checkDates(certificate, time);
  yield* checkKey(certificate);
  if (!trusted) yield* checkSignatureHash(certificate); // Trust in an anchor does not rest on its signature.
  if (below.length) yield* checkAuthority(certificate, below, trusted);
  else if (!allowsUsage(certificate, usage)) yield problem('key-usage', 'does not allow this use of its key');
  const serves = (oid: string): boolean => oid === PURPOSES[purpose] || (oid === ANY_PURPOSE && below.length > 0);
  if (certificate.extendedKeyUsage?.some(serves) === false) yield problem('purpose', `is not for a TLS ${purpose}`);
}
