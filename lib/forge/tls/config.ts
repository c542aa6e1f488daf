// Makes the engine's config from a connection's fields.
import { randomBytes } from '../../primitives/random.js';
import type { CommonConfig, Config } from '../../tls/config.js';
import { MESSAGE } from '../../tls/protocol.js';
import type { TrustPolicy } from '../../tls/trust.js';
import { ByteBuffer } from '../byte-buffer.js';
import type { Authorities } from './authorities.js';
import { toForgeCertificate } from './certificates.js';
import type { TlsConnection } from './connection.js';
import { clientIdentity, serverIdentity } from './identity.js';
import type { Negotiable } from './negotiation.js';
import type { CacheStore } from './session-store.js';
import type { HandshakeMessage } from './types.js';
import { review } from './verify.js';

const logs = new WeakMap<TlsConnection, HandshakeMessage[]>();

/** The list of the handshake messages that the connection sends and receives from now on. */
export function createHandshakes(connection: TlsConnection): HandshakeMessage[] {
  const log = logs.get(connection) ?? [];
  logs.set(connection, log);
  return log;
}

function trustPolicy(connection: TlsConnection, authorities: () => Authorities): TrustPolicy {
  return {
    store: () => authorities().trustStore(),
    get time() {
      const date = connection.verifyOptions?.validityCheckDate;
      return date === undefined || date === null ? date : new Date(date).getTime();
    },
    review(path) {
      const { session, isServer } = connection;
      connection.peerCertificate = toForgeCertificate(path[0].certificate);
      if (session) session[isServer ? 'clientCertificate' : 'serverCertificate'] = connection.peerCertificate;
      review(connection, path);
    },
  };
}

export interface ConfigParts {
  readonly negotiable: Negotiable;
  readonly sessions?: CacheStore;
  readonly sessionId?: string | null;
  authorities(): Authorities;
  transmit(bytes: Uint8Array): void;
}

export function engineConfig(
  connection: TlsConnection,
  { negotiable, sessions, sessionId, authorities, transmit }: ConfigParts,
): Config {
  const { host, ...lists } = negotiable;
  const common: CommonConfig = {
    ...lists,
    trust: trustPolicy(connection, authorities),
    sessions,
    transmit,
    random: randomBytes,
    now: () => Date.now(),
    observe: (direction, name, message) =>
      logs.get(connection)?.push({ direction, name, type: MESSAGE[name], data: new ByteBuffer(message) }),
  };
  if (connection.isServer) {
    return {
      ...common,
      role: 'server',
      get clientCertificate() {
        return connection.verifyClient === true ? 'required' : connection.verifyClient ? 'optional' : 'none';
      },
      identity: (name) => serverIdentity(connection, name),
    };
  }
  return {
    ...common,
    role: 'client',
    host,
    session: () => sessions?.takeForClient(host, sessionId),
    offerHeartbeats: Boolean(connection.heartbeatReceived),
    identity: (request) => clientIdentity(connection, request),
  };
}
