// The server, until the client's hello has settled the version.
import { refuse } from '../alert.js';
import type { ServerConfig } from '../config.js';
import { type ClientHello, readClientHello } from '../messages/hello.js';
import { TLS_1_2, TLS_1_3, versionName } from '../protocol.js';
import { type Context, expecting, type State } from '../state.js';
import { onClientHello12 } from './tls12.js';
import { onClientHello13 } from './tls13.js';

/** RFC 7507. */
const FALLBACK_SCSV = 0x5600;

export function startServer(server: Context<ServerConfig>): State {
  return expecting({
    client_hello(body) {
      const hello = readClientHello(body);
      const version = (server.channel.records.version = chooseVersion(server.config, hello));
      if (hello.suiteIds.includes(FALLBACK_SCSV) && version < Math.max(...server.config.versions)) {
        refuse('inappropriate_fallback', 'The client fell back to an old version, although we speak a later one.');
      }
      return version === TLS_1_3 ? onClientHello13(server, hello) : onClientHello12(server, hello, version);
    },
  });
}

/** RFC 8446 §4.2.1, RFC 5246 §E.1. */
function chooseVersion({ versions }: ServerConfig, { legacyVersion, extensions }: ClientHello): number {
  const listed = extensions.read('supported_versions', (reader) => reader.codes(1));
  const shared = versions.filter((version) =>
    listed ? listed.includes(version) : version <= Math.min(legacyVersion, TLS_1_2),
  );
  // RFC 8446 §D.5 bars a hello marked as SSL 3.0, whatever it lists.
  if (!shared.length || legacyVersion <= 0x0300) {
    refuse(
      'protocol_version',
      `The client offers none of the enabled versions: ${versions.map(versionName).join(', ')}.`,
    );
  }
  return Math.max(...shared);
}
