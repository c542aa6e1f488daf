// The client, until the server's hello has settled the version.
import { EMPTY, equal } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import type { ClientConfig } from '../config.js';
import { createKeyShare, type KeyShare } from '../groups.js';
import { checkDowngrade, readServerHello, retryRandom, type ServerHello } from '../messages/hello.js';
import { RANDOM_SIZE, TLS_1_2, TLS_1_3, versionName } from '../protocol.js';
import { isResumable, SESSION_ID_SIZE } from '../session.js';
import { type Context, expecting, type State } from '../state.js';
import { fitsVersion, type Suite } from '../suites.js';
import { isSameClient } from './answer.js';
import { type Offer, type Resumption, sendClientHello } from './offer.js';
import { onServerHello12 } from './tls12.js';
import { onServerHello13 } from './tls13.js';

type Client = Context<ClientConfig>;

export function startClient(client: Client): State {
  const { config } = client;
  const resumption = usableResumption(config);
  const share = config.versions.includes(TLS_1_3) ? createKeyShare(config.groups[0], config.random) : undefined;
  // In TLS 1.3 an id is only there to please middleboxes (RFC 8446 §D.4).
  const dummyId = share ? config.random(SESSION_ID_SIZE) : EMPTY;
  const sessionId = resumption && resumption.session.version < TLS_1_3 ? resumption.session.id : dummyId;
  const offer = sendClientHello(client, { random: config.random(RANDOM_SIZE), sessionId, share, resumption });
  return expecting({ server_hello: (body) => onFirstAnswer(client, offer, readServerHello(body)) });
}

function usableResumption(config: ClientConfig): Resumption | undefined {
  const { host, versions, suites, now } = config;
  const session = config.session();
  if (!session || !isResumable(session, 'client', host, now()) || !versions.includes(session.version)) return undefined;
  const suite = suites.find(({ id }) => id === session.suiteId);
  return suite && isSameClient(config, session) ? { session, suite } : undefined;
}

function onFirstAnswer(client: Client, offer: Offer, hello: ServerHello): State {
  const { config, channel } = client;
  const version = (channel.records.version = chosenVersion(config, hello));
  checkDowngrade(hello.random, version, Math.max(...config.versions));
  const suite = chosenSuite(config, hello, version);
  if (version < TLS_1_3 || !offer.share) return onServerHello12(client, offer, hello, version, suite);

  checkSessionIdEcho(offer, hello);
  channel.sendChangeCipherSpec();
  if (equal(hello.random, retryRandom())) return onRetryRequest(client, offer, offer.share, hello, suite);
  return onServerHello13(client, offer, offer.share, hello, suite);
}

/** RFC 8446 §4.2.1. */
function chosenVersion({ versions }: ClientConfig, { legacyVersion, extensions }: ServerHello): number {
  const selected = extensions.read('supported_versions', (reader) => reader.number(2));
  if (selected === undefined) {
    if (legacyVersion <= TLS_1_2 && versions.includes(legacyVersion)) return legacyVersion;
    refuse('protocol_version', `The server chose ${versionName(legacyVersion)}, which is not enabled.`);
  }
  if (!versions.includes(TLS_1_3)) refuse('unsupported_extension', 'The server sent supported_versions unasked.');
  if (selected !== TLS_1_3 || legacyVersion !== TLS_1_2) {
    refuse(
      'illegal_parameter',
      `The server's supported_versions names ${versionName(selected)} in a hello of ${versionName(legacyVersion)}.`,
    );
  }
  return selected;
}

function chosenSuite({ suites }: ClientConfig, { suiteId }: ServerHello, version: number): Suite {
  return (
    suites.find((suite) => suite.id === suiteId && fitsVersion(suite, version)) ??
    refuse('illegal_parameter', `The server chose a cipher suite that we did not offer for ${versionName(version)}.`)
  );
}

/** RFC 8446 §4.1.3. */
function checkSessionIdEcho(offer: Offer, hello: ServerHello): void {
  if (!equal(hello.sessionId, offer.sessionId)) refuse('illegal_parameter', 'The server did not echo the session id.');
}

/** RFC 8446 §4.1.4. */
function onRetryRequest(client: Client, first: Offer, firstShare: KeyShare, retry: ServerHello, suite: Suite): State {
  const { config, transcript } = client;
  // A cookie is the one extension that a server may send unasked.
  retry.extensions.checkAnswers({ ...first.extensions, cookie: EMPTY }, ['supported_versions', 'key_share', 'cookie']);
  const cookie = retry.extensions.read('cookie', (reader) => reader.vector(2, 1));
  const groupId = retry.extensions.read('key_share', (reader) => reader.number(2));
  if (groupId === undefined && !cookie) refuse('illegal_parameter', 'The HelloRetryRequest asks for no change.');
  const share = groupId === undefined ? firstShare : requestedShare(config, firstShare, groupId);
  const resumption =
    first.resumption?.suite.hash === suite.hash || !first.extensions.pre_shared_key ? first.resumption : undefined;

  transcript.collapseFirstHello(suite.hash);
  const offer = sendClientHello(client, { ...first, share, cookie, resumption });
  return expecting({
    server_hello(body) {
      const hello = readServerHello(body);
      if (equal(hello.random, retryRandom()))
        refuse('unexpected_message', 'The server sent a second HelloRetryRequest.');
      if (
        !hello.extensions.has('supported_versions') ||
        chosenVersion(config, hello) !== TLS_1_3 ||
        hello.suiteId !== suite.id
      ) {
        refuse('illegal_parameter', 'The server changed its version or its cipher suite after the HelloRetryRequest.');
      }
      checkSessionIdEcho(offer, hello);
      return onServerHello13(client, offer, share, hello, suite);
    },
  });
}

/** RFC 8446 §4.2.8. */
function requestedShare({ groups, random }: ClientConfig, sent: KeyShare, groupId: number): KeyShare {
  const group = groups.find(({ id }) => id === groupId);
  if (!group || group === sent.group) {
    refuse('illegal_parameter', 'The HelloRetryRequest asks for a group that we did not offer, or have already sent.');
  }
  return createKeyShare(group, random);
}
