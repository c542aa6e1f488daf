// The server's choices that are the same in every version.
import { EMPTY } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import type { Identity, ServerConfig } from '../config.js';
import { readCertificates, writeCertificateRequest } from '../messages/certificate.js';
import {
  type ExtensionBodies,
  readHeartbeatMode,
  readProtocols,
  readServerName,
  writeHeartbeatMode,
  writeProtocols,
} from '../messages/extensions.js';
import type { ClientHello } from '../messages/hello.js';
import { TLS_1_3 } from '../protocol.js';
import { isResumable, type Session } from '../session.js';
import { offeredSchemeIds } from '../signatures.js';
import type { Context, Terms } from '../state.js';
import { fitsVersion, type Suite } from '../suites.js';
import { trustChain, type TrustedChain } from '../trust.js';

export function chooseTerms({ protocols }: ServerConfig, { extensions }: ClientHello): Terms {
  const offered = readProtocols(extensions);
  const protocol = protocols.find((name) => offered?.includes(name));
  if (offered && protocols.length && protocol === undefined) {
    refuse('no_application_protocol', `The client offers none of our application protocols: ${protocols.join(', ')}.`);
  }
  return { host: readServerName(extensions), protocol, heartbeats: readHeartbeatMode(extensions) };
}

export function writeTerms({ host, protocol, heartbeats }: Terms, isResumed: boolean): ExtensionBodies {
  return {
    server_name: host !== undefined && !isResumed && EMPTY, // RFC 6066 §3.
    application_layer_protocol_negotiation: protocol !== undefined && writeProtocols([protocol]),
    heartbeat: heartbeats && writeHeartbeatMode(),
  };
}

/** In our order of preference; never empty. */
export function sharedSuites({ suites }: ServerConfig, { suiteIds }: ClientHello, version: number): Suite[] {
  const shared = suites.filter((suite) => fitsVersion(suite, version) && suiteIds.includes(suite.id));
  if (!shared.length) refuse('handshake_failure', 'The client offers none of the enabled cipher suites.');
  return shared;
}

export function requireIdentity(config: ServerConfig, { host }: Terms): Identity {
  const identity = config.identity(host);
  if (identity) return identity;
  if (host === undefined) refuse('handshake_failure', 'The server has no certificate.');
  refuse('unrecognized_name', `The server has no certificate for "${host}".`);
}

/** A session made with no client certificate does not get round a demand for one. */
export function findSession(
  config: ServerConfig,
  id: Uint8Array,
  version: number,
  { host }: Terms,
): Session | undefined {
  const session = id.length ? config.sessions?.find(id) : undefined;
  if (session?.version !== version || !isResumable(session, 'server', host, config.now())) return undefined;
  const hasCertificate = session.peerChain.length > 0;
  return config.clientCertificate === (hasCertificate ? 'none' : 'required') ? undefined : session;
}

/** Whether a request was sent. */
export function requestCertificate({ config, channel }: Context<ServerConfig>, version: number): boolean {
  if (config.clientCertificate === 'none') return false;
  const authorities = config.trust
    .store()
    .subjects()
    .map(({ encoding }) => encoding);
  channel.send('certificate_request', writeCertificateRequest(offeredSchemeIds(), authorities, version));
  return true;
}

/** Undefined if the client has no certificate and needs none (RFC 8446 §4.4.2.4, RFC 5246 §7.4.6). */
export function readClientChain(config: ServerConfig, body: Uint8Array, version: number): TrustedChain | undefined {
  const chain = readCertificates(body, version);
  if (chain.length) return trustChain(config, chain, 'digitalSignature');
  if (config.clientCertificate !== 'required') return undefined;
  refuse(version === TLS_1_3 ? 'certificate_required' : 'handshake_failure', 'The client sent no certificate.');
}
