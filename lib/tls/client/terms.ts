import { refuse } from '../alert.js';
import type { ClientConfig } from '../config.js';
import { type Extensions, readHeartbeatMode, readProtocols } from '../messages/extensions.js';
import type { ExtensionName } from '../protocol.js';
import type { Terms } from '../state.js';

/** The server's answers that every version has: in its hello, or in TLS 1.3 in its EncryptedExtensions. */
export const TERMS_EXTENSIONS: readonly ExtensionName[] = [
  'server_name',
  'application_layer_protocol_negotiation',
  'heartbeat',
];

export function readTerms({ host, protocols }: ClientConfig, extensions: Extensions): Terms {
  extensions.flag('server_name'); // A bare acknowledgement (RFC 6066 §3).
  const chosen = readProtocols(extensions);
  if (chosen && (chosen.length > 1 || !protocols.includes(chosen[0]))) {
    refuse('illegal_parameter', 'The server did not choose one of the application protocols that we offered.');
  }
  return { host, protocol: chosen?.[0], heartbeats: readHeartbeatMode(extensions) };
}
