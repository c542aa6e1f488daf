// The server's handshake in TLS 1.3 (RFC 8446 §A.2).
import { EMPTY, equal } from '../../primitives/bytes.js';
import { digest } from '../../primitives/hash/digest.js';
import { refuse } from '../alert.js';
import type { ServerConfig } from '../config.js';
import { awaitCertificateVerify, awaitFinished, connected13, proveIdentity, sendFinished } from '../flights13.js';
import { createKeyShare, type Group, readKeyShare, writeKeyShare } from '../groups.js';
import {
  applicationSecrets,
  type HandshakeSecrets,
  handshakeSecrets,
  pskBinder,
  resumptionSecret,
  ticketPsk,
  type TrafficSecrets,
} from '../key-schedule.js';
import { type ExtensionBodies, PSK_DHE_KE, writeExtensions } from '../messages/extensions.js';
import { type ClientHello, NO_COMPRESSION, readClientHello, retryRandom, writeServerHello } from '../messages/hello.js';
import { RANDOM_SIZE, TLS_1_2, TLS_1_3 } from '../protocol.js';
import { protection13 } from '../record/aead.js';
import { lifespan, type Session, SESSION_ID_SIZE, SESSION_LIFETIME, sessionOf } from '../session.js';
import { chooseScheme } from '../signatures.js';
import { type Agreement, ANONYMOUS, type Context, expecting, type Peer, type State, type Terms } from '../state.js';
import { type Suite, SUITES } from '../suites.js';
import { resumedPeer } from '../trust.js';
import { number, type Reader, vector } from '../wire.js';
import {
  chooseTerms,
  findSession,
  readClientChain,
  requestCertificate,
  requireIdentity,
  sharedSuites,
  writeTerms,
} from './terms.js';

type Server = Context<ServerConfig>;

/** What the ClientHello settles. */
interface Choice {
  readonly hello: ClientHello;
  readonly terms: Terms;
  readonly suite: Suite;
  readonly group: Group;
  /** Absent if the client supports the group but sent no share in it. */
  readonly clientShare?: Uint8Array;
}

/** Each ticket is looked up in the caller's store, so only the first few are. */
const MAX_TICKETS_TRIED = 4;

export function onClientHello13(server: Server, hello: ClientHello): State {
  const choice = choose(server.config, hello);
  server.channel.records.expectEarlyData(hello.extensions.flag('early_data'));
  return choice.clientShare ? sendFirstFlight(server, choice, choice.clientShare, false) : requestRetry(server, choice);
}

/** §4.1.1, §9.2. A group with a share is preferred, which saves a round trip. */
function choose(config: ServerConfig, hello: ClientHello): Choice {
  if (!equal(hello.compressions, number(1, NO_COMPRESSION)))
    refuse('illegal_parameter', 'The client offers compression in TLS 1.3.');
  const [suite] = sharedSuites(config, hello, TLS_1_3);
  const supported = new Set(hello.extensions.require('supported_groups', (reader) => reader.codes()));
  const list = hello.extensions.require('key_share', (reader) => reader.list(2, readKeyShare, 0));
  const shares = new Map(list.map(({ groupId, publicKey }) => [groupId, publicKey]));
  if (shares.size < list.length || list.some(({ groupId }) => !supported.has(groupId))) {
    refuse('illegal_parameter', "The client's key shares repeat a group, or use one that it does not list.");
  }
  const group =
    config.groups.find(({ id }) => shares.has(id)) ??
    config.groups.find(({ id }) => supported.has(id)) ??
    refuse('handshake_failure', 'The client offers none of the enabled groups.');
  return { hello, terms: chooseTerms(config, hello), suite, group, clientShare: shares.get(group.id) };
}

function sendHello(
  { channel }: Server,
  { hello, suite }: Choice,
  random: Uint8Array,
  extensions: ExtensionBodies,
): void {
  const start = { legacyVersion: TLS_1_2, random, sessionId: hello.sessionId };
  channel.send(
    'server_hello',
    writeServerHello(start, suite.id, { supported_versions: number(2, TLS_1_3), ...extensions }),
  );
}

/** §D.4: a client that sent a session id expects this after our first message. */
function sendDummyChangeCipherSpec({ channel }: Server, { hello }: Choice): void {
  if (hello.sessionId.length) channel.sendChangeCipherSpec();
}

/** §4.1.4. */
function requestRetry(server: Server, first: Choice): State {
  server.transcript.collapseFirstHello(first.suite.hash);
  sendHello(server, first, retryRandom(), { key_share: number(2, first.group.id) });
  sendDummyChangeCipherSpec(server, first);
  return expecting({
    client_hello(body) {
      server.channel.records.expectEarlyData(false);
      const second = choose(server.config, readClientHello(body));
      if (!second.clientShare || !isFaithfulRetry(first, second)) {
        refuse('illegal_parameter', 'The second ClientHello is not the first with the key share that we asked for.');
      }
      return sendFirstFlight(server, second, second.clientShare, true);
    },
  });
}

/** §4.1.2. */
function isFaithfulRetry(first: Choice, { hello, suite, group, terms }: Choice): boolean {
  return (
    suite === first.suite &&
    group === first.group &&
    terms.host === first.terms.host &&
    equal(hello.random, first.hello.random) &&
    equal(hello.sessionId, first.hello.sessionId) &&
    hello.extensions.require('supported_versions', (reader) => reader.codes(1)).includes(TLS_1_3) &&
    !hello.extensions.has('early_data')
  );
}

function sendFirstFlight(server: Server, choice: Choice, clientShare: Uint8Array, isRetry: boolean): State {
  const { config, channel, transcript } = server;
  const { suite, terms } = choice;
  const resumed = acceptTicket(server, choice);
  const share = createKeyShare(choice.group, config.random);
  const shared = share.agree(clientShare);
  const extensions = { key_share: writeKeyShare(share), pre_shared_key: resumed && number(2, resumed.index) };
  sendHello(server, choice, config.random(RANDOM_SIZE), extensions);
  if (!isRetry) sendDummyChangeCipherSpec(server, choice);

  const secrets = handshakeSecrets(suite, resumed?.session.secret, shared, transcript.hash(suite.hash));
  channel.writeWith(protection13(suite, secrets.server));
  channel.readWith(protection13(suite, secrets.client));
  channel.send('encrypted_extensions', writeExtensions(writeTerms(terms, resumed !== undefined)));
  if (!resumed) return sendCertificate(server, choice, secrets);
  const client = resumedPeer(config, resumed.session);
  return awaitClientFinished(server, choice, secrets, endFirstFlight(server, secrets), client);
}

const readPskModes = ({ extensions }: ClientHello) =>
  extensions.read('psk_key_exchange_modes', (reader) => reader.vector(1, 1));

function readPskOffer(reader: Reader) {
  const identities = reader.list(2, (item) => ({ ticket: item.vector(2, 1), age: item.number(4) }));
  const bindersSize = reader.remaining;
  return { identities, bindersSize, binders: reader.list(2, (item) => item.vector(1, 32)) };
}

/** §4.2.11. A ticket is a random name for a session in the store, and serves once. */
function acceptTicket(
  { config, transcript }: Server,
  { hello, suite, terms }: Choice,
): { index: number; session: Session } | undefined {
  const offer = hello.extensions.read('pre_shared_key', readPskOffer);
  if (!offer) return undefined;
  if (!hello.extensions.isLast('pre_shared_key') || offer.binders.length !== offer.identities.length) {
    refuse('illegal_parameter', 'The pre_shared_key extension is not the last, or lacks a binder for each ticket.');
  }
  const modes =
    readPskModes(hello) ?? refuse('missing_extension', 'The client offers a ticket without psk_key_exchange_modes.');
  if (!modes.includes(PSK_DHE_KE)) return undefined;

  for (const [index, { ticket }] of offer.identities.slice(0, MAX_TICKETS_TRIED).entries()) {
    const session = findSession(config, ticket, TLS_1_3, terms);
    if (!session || SUITES.find(({ id }) => id === session.suiteId)?.hash !== suite.hash) continue;
    const covered = digest(suite.hash, transcript.bytes().subarray(0, -offer.bindersSize));
    if (!equal(offer.binders[index], pskBinder(suite.hash, session.secret, covered))) {
      refuse('decrypt_error', "The binder of the client's ticket is wrong.");
    }
    config.sessions?.forget(session.id);
    return { index, session };
  }
  return undefined;
}

/** §4.3.2 to §4.4.3. */
function sendCertificate(server: Server, choice: Choice, secrets: HandshakeSecrets): State {
  const schemeIds = choice.hello.extensions.require('signature_algorithms', (reader) => reader.codes());
  const identity = requireIdentity(server.config, choice.terms);
  const scheme =
    chooseScheme(TLS_1_3, identity.publicKey, schemeIds) ??
    refuse('handshake_failure', "The client takes no signature that the server's key can make.");
  const isRequested = requestCertificate(server, TLS_1_3);
  return proveIdentity(server, secrets, identity, scheme, () => {
    const traffic = endFirstFlight(server, secrets);
    const next = (client: Peer): State => awaitClientFinished(server, choice, secrets, traffic, client);
    return isRequested ? awaitClientCertificate(server, secrets, next) : next(ANONYMOUS);
  });
}

function endFirstFlight(server: Server, secrets: HandshakeSecrets): TrafficSecrets {
  sendFinished(server, secrets);
  const traffic = applicationSecrets(secrets, server.transcript.hash(secrets.suite.hash));
  server.channel.writeWith(protection13(secrets.suite, traffic.server));
  return traffic;
}

function awaitClientCertificate(server: Server, secrets: HandshakeSecrets, next: (client: Peer) => State): State {
  return expecting({
    certificate(body) {
      const trusted = readClientChain(server.config, body, TLS_1_3);
      return trusted ? awaitCertificateVerify(server, secrets, trusted, next) : next(ANONYMOUS);
    },
  });
}

function awaitClientFinished(
  server: Server,
  { hello, suite, terms }: Choice,
  secrets: HandshakeSecrets,
  traffic: TrafficSecrets,
  client: Peer,
): State {
  const { config, channel, transcript } = server;
  return awaitFinished(server, secrets, () => {
    channel.readWith(protection13(suite, traffic.client));
    const agreement = { ...terms, version: TLS_1_3, suite, peer: client, sessionId: config.random(SESSION_ID_SIZE) };
    const resumption = resumptionSecret(secrets, transcript.hash(suite.hash));
    if (readPskModes(hello)?.includes(PSK_DHE_KE)) issueTicket(server, agreement, resumption);
    return connected13(server, agreement, traffic);
  });
}

/** §4.6.1. There is one ticket to a connection, so an empty nonce is unique. */
function issueTicket({ config, channel }: Server, agreement: Agreement, resumption: Uint8Array): void {
  if (!config.sessions) return;
  const secret = ticketPsk(agreement.suite.hash, resumption, EMPTY);
  config.sessions.save({ ...sessionOf('server', agreement, secret), ...lifespan(config.now()) });
  const ageAdd = config.random(4);
  channel.send(
    'new_session_ticket',
    number(4, SESSION_LIFETIME),
    ageAdd,
    vector(1),
    vector(2, agreement.sessionId),
    writeExtensions({}),
  );
}
