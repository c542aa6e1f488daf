// Decides whether the peer's certificates are to be believed (RFC 8446 §4.4.2.4).
import { type Certificate, readCertificate } from '../formats/x509/certificate.js';
import { DIGITAL_SIGNATURE, KEY_ENCIPHERMENT } from '../formats/x509/extensions.js';
import { MAX_CHAIN_LENGTH, type PathProblem, validatePath } from '../formats/x509/path.js';
import { matchesServer } from '../formats/x509/server-identity.js';
import { subjectKey } from '../formats/x509/subject-key.js';
import type { TrustStore } from '../formats/x509/trust-store.js';
import { equal } from '../primitives/bytes.js';
import type { PublicKey } from '../primitives/keys.js';
import { type AlertName, orRefuse, Refusal, refuse } from './alert.js';
import type { Config } from './config.js';
import { peerOf } from './protocol.js';
import type { Session } from './session.js';
import type { Peer } from './state.js';
import { SUITES } from './suites.js';

/** One certificate of the path, with every reason to refuse it. */
export interface Finding {
  readonly certificate: Certificate;
  readonly objections: readonly Refusal[];
}

export interface TrustPolicy {
  store(): TrustStore;
  /** The moment at which certificates must be valid, in place of the present; null for any. */
  readonly time?: number | null;
  /** Has the last word on the path, given leaf first: it throws to refuse, and forgives any objection by returning. */
  review(path: readonly Finding[]): void;
}

/** A chain that passed review. That the peer holds `key` is yet to be shown. */
export interface TrustedChain {
  readonly chain: readonly Uint8Array[];
  readonly key: PublicKey;
}

const USAGE_BITS = { digitalSignature: DIGITAL_SIGNATURE, keyEncipherment: KEY_ENCIPHERMENT };

/** Any other problem is a bad_certificate. */
const ALERTS: Partial<Record<PathProblem, AlertName>> = {
  'unknown-issuer': 'unknown_ca',
  'not-yet-valid': 'certificate_expired',
  expired: 'certificate_expired',
  'unsupported-key': 'unsupported_certificate',
  'critical-extension': 'unsupported_certificate',
  purpose: 'unsupported_certificate',
};

function hostObjections(config: Config, leaf: Certificate): Refusal[] {
  if (config.role !== 'client' || config.host === undefined || matchesServer(leaf, config.host)) return [];
  return [new Refusal('bad_certificate', `The certificate is not valid for the host "${config.host}".`)];
}

function examine(config: Config, presented: readonly Certificate[], usage: number): Finding[] {
  const { trust, role, now } = config;
  const time = trust.time === undefined ? now() : trust.time;
  const path = validatePath(presented, { store: trust.store(), time, purpose: peerOf(role), usage });
  const findings = path.map(({ certificate, problems }, depth) => ({
    certificate,
    objections: [
      ...problems.map(
        ({ kind, message }) => new Refusal(ALERTS[kind] ?? 'bad_certificate', `${message} (depth ${depth}).`),
      ),
      ...(depth ? [] : hostObjections(config, certificate)),
    ],
  }));
  // A sound anchor that the peer did not send is not the peer's to answer for.
  return findings.filter(
    ({ certificate, objections }) => objections.length || presented.some(({ der }) => equal(der, certificate.der)),
  );
}

export function trustChain(config: Config, chain: readonly Uint8Array[], usage: keyof typeof USAGE_BITS): TrustedChain {
  if (!chain.length) refuse('decode_error', 'The server sent no certificate.');
  if (chain.length > MAX_CHAIN_LENGTH) {
    refuse('bad_certificate', `The chain has ${chain.length} certificates, over the limit of ${MAX_CHAIN_LENGTH}.`);
  }
  const presented = orRefuse('bad_certificate', 'A certificate cannot be read', () => chain.map(readCertificate));
  config.trust.review(examine(config, presented, USAGE_BITS[usage]));
  const key = subjectKey(presented[0]);
  if (!key || (key.type === 'ec' && key.explicitCurve))
    refuse('unsupported_certificate', "The peer's key cannot be used.");
  return { chain: presented.map(({ der }) => der), key };
}

/** Reviews the session's chain again: it may have expired, or have passed under another policy. */
export function resumedPeer(config: Config, { peerChain, suiteId }: Session): Peer {
  if (config.role === 'server' && !peerChain.length) return { proof: 'resumption', chain: [] };
  const wasKeyTransport =
    config.role === 'client' && SUITES.some(({ id, keyExchange }) => id === suiteId && keyExchange === 'RSA');
  const { chain } = trustChain(config, peerChain, wasKeyTransport ? 'keyEncipherment' : 'digitalSignature');
  return { proof: 'resumption', chain };
}
