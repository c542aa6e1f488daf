// The server's handshake up to TLS 1.2 (RFC 5246 §7.3).
import { concat, EMPTY } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import type { Identity, ServerConfig } from '../config.js';
import { awaitFinished, keyExchangeContent, NAMED_CURVE, sendFinished } from '../flights12.js';
import { createKeyShare, type Group, GROUPS } from '../groups.js';
import { decryptPremaster } from '../key-transport.js';
import { writeCertificates } from '../messages/certificate.js';
import { checkHelloExtensions12, writePointFormats, writeRenegotiationInfo } from '../messages/extensions.js';
import { type ClientHello, markDowngrade, NO_COMPRESSION, writeServerHello } from '../messages/hello.js';
import { masterSecret, type Parameters } from '../prf.js';
import { RANDOM_SIZE } from '../protocol.js';
import { lifespan, type Session, SESSION_ID_SIZE, sessionOf } from '../session.js';
import { checkSignature, chooseScheme, keyFitsSuite, type Scheme, signing } from '../signatures.js';
import { type Agreement, ANONYMOUS, type Context, expecting, type Peer, type State, type Terms } from '../state.js';
import type { Suite } from '../suites.js';
import { resumedPeer, type TrustedChain } from '../trust.js';
import { number, parse, vector } from '../wire.js';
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

/** What the ClientHello settles before a suite is chosen. */
interface Choice {
  readonly hello: ClientHello;
  readonly version: number;
  readonly terms: Terms;
  readonly extendedMasterSecret: boolean;
}

interface Negotiated extends Choice, Parameters {
  readonly sessionId: Uint8Array;
}

/** Gives the premaster secret that a ClientKeyExchange conveys. */
type KeyExchange = (body: Uint8Array) => Uint8Array;

/** RFC 5746 §3.3. */
const RENEGOTIATION_SCSV = 0x00ff;

/** §7.4.1.2. */
export function onClientHello12(server: Server, hello: ClientHello, version: number): State {
  const { config } = server;
  if (!hello.compressions.includes(NO_COMPRESSION)) refuse('illegal_parameter', 'The client insists on compression.');
  checkHelloExtensions12(hello.extensions);
  const suites = sharedSuites(config, hello, version);
  const extendedMasterSecret = hello.extensions.flag('extended_master_secret');
  const choice = { hello, version, terms: chooseTerms(config, hello), extendedMasterSecret };
  const session = findSession(config, hello.sessionId, version, choice.terms);
  const resumedSuite = suites.find(({ id }) => id === session?.suiteId);
  return session && resumedSuite
    ? resume(server, choice, session, resumedSuite)
    : sendFirstFlight(server, choice, suites);
}

/** §7.4.1.3. */
function sendHello({ config, channel }: Server, choice: Choice, suite: Suite, resumed?: Session): Negotiated {
  const { hello, version, terms, extendedMasterSecret } = choice;
  const isResumable = config.sessions !== undefined && extendedMasterSecret;
  const sessionId = resumed?.id ?? (isResumable ? config.random(SESSION_ID_SIZE) : EMPTY);
  const random = markDowngrade(config.random(RANDOM_SIZE), version, Math.max(...config.versions));
  const knowsRenegotiationInfo =
    hello.extensions.has('renegotiation_info') || hello.suiteIds.includes(RENEGOTIATION_SCSV);
  const extensions = {
    ...writeTerms(terms, resumed !== undefined),
    extended_master_secret: extendedMasterSecret && EMPTY,
    ec_point_formats: suite.keyExchange !== 'RSA' && hello.extensions.has('ec_point_formats') && writePointFormats(),
    renegotiation_info: knowsRenegotiationInfo && writeRenegotiationInfo(),
  };
  channel.send('server_hello', writeServerHello({ legacyVersion: version, random, sessionId }, suite.id, extensions));
  return { ...choice, suite, sessionId, clientRandom: hello.random, serverRandom: random };
}

/** The abbreviated handshake. Only sessions with the extended master secret are stored (RFC 7627 §5.3). */
function resume(server: Server, choice: Choice, session: Session, suite: Suite): State {
  if (!choice.extendedMasterSecret)
    refuse('handshake_failure', 'The client resumes a session without its extended master secret.');
  const client = resumedPeer(server.config, session);
  const negotiated = sendHello(server, choice, suite, session);
  sendFinished(server, negotiated, session.secret);
  return awaitFinished(server, negotiated, session.secret, () => {
    server.config.sessions?.save(session); // A store may give a session up when it is found.
    return { phase: 'connected', agreement: agreementOf(negotiated, client), steps: {} };
  });
}

/** §7.4.1.3 to §7.4.5. */
function sendFirstFlight(server: Server, choice: Choice, suites: readonly Suite[]): State {
  const { config, channel } = server;
  const identity = requireIdentity(config, choice.terms);
  const ephemeral = chooseEphemeral(config, choice, identity);
  const suite =
    suites.find((suite) => keyFitsSuite(identity.publicKey, suite) && (suite.keyExchange === 'RSA' || ephemeral)) ??
    refuse('handshake_failure', "The client offers no cipher suite, group and signature that suit the server's key.");
  const negotiated = sendHello(server, choice, suite);
  channel.send('certificate', writeCertificates(identity.chain, choice.version));
  if (ephemeral && suite.keyExchange !== 'RSA') return sendKeyExchange(server, negotiated, identity, ephemeral);
  return endFirstFlight(server, negotiated, (body) =>
    decryptPremaster(identity.privateKey(), body, choice.hello.legacyVersion, config.random),
  );
}

/** RFC 8422 §5.1. In TLS 1.2, a client that lists no signatures asks for SHA-1, which RFC 9155 §3 bars. */
function chooseEphemeral({ groups }: ServerConfig, { hello, version }: Choice, { publicKey }: Identity) {
  const groupIds = hello.extensions.read('supported_groups', (reader) => reader.codes());
  // A client that lists no groups is too old to know X25519.
  const group = groups.find(({ id, name }) => (groupIds ? groupIds.includes(id) : name !== 'X25519'));
  const knowsOurCurve =
    publicKey.type !== 'ec' ||
    !groupIds ||
    GROUPS.some(({ id, curve }) => curve === publicKey.curve && groupIds.includes(id));
  const schemeIds = hello.extensions.read('signature_algorithms', (reader) => reader.codes()) ?? [];
  const scheme = chooseScheme(version, publicKey, schemeIds);
  return group && scheme && knowsOurCurve ? { group, scheme } : undefined;
}

/** RFC 8422 §5.4, §5.7. */
function sendKeyExchange(
  server: Server,
  negotiated: Negotiated,
  identity: Identity,
  { group, scheme }: { group: Group; scheme: Scheme },
): State {
  const share = createKeyShare(group, server.config.random);
  const published = concat(number(1, NAMED_CURVE), number(2, group.id), vector(1, share.publicKey));
  return signing(identity, scheme, keyExchangeContent(negotiated, published), (signed) => {
    server.channel.send('server_key_exchange', published, signed);
    return endFirstFlight(server, negotiated, (body) =>
      share.agree(parse(body, 'client_key_exchange', (reader) => reader.vector(1, 1))),
    );
  });
}

function endFirstFlight(server: Server, negotiated: Negotiated, exchange: KeyExchange): State {
  const isRequested = requestCertificate(server, negotiated.version);
  server.channel.send('server_hello_done');
  if (!isRequested) return awaitKeyExchange(server, negotiated, exchange);
  return expecting({
    certificate: (body) =>
      awaitKeyExchange(server, negotiated, exchange, readClientChain(server.config, body, negotiated.version)),
  });
}

/** §7.4.7, §7.4.8. */
function awaitKeyExchange(
  server: Server,
  negotiated: Negotiated,
  exchange: KeyExchange,
  trusted?: TrustedChain,
): State {
  return expecting({
    client_key_exchange(body) {
      const transcript = server.transcript.bytes();
      const master = masterSecret(negotiated, exchange(body), transcript);
      if (!trusted) return awaitClientFinished(server, negotiated, master, ANONYMOUS);
      return expecting({
        certificate_verify: (signed) =>
          awaitClientFinished(
            server,
            negotiated,
            master,
            checkSignature(negotiated.version, trusted, transcript, signed),
          ),
      });
    },
  });
}

function awaitClientFinished(server: Server, negotiated: Negotiated, master: Uint8Array, client: Peer): State {
  const { sessions, now } = server.config;
  return awaitFinished(server, negotiated, master, () => {
    const agreement = agreementOf(negotiated, client);
    if (agreement.sessionId.length) sessions?.save({ ...sessionOf('server', agreement, master), ...lifespan(now()) });
    sendFinished(server, negotiated, master);
    return { phase: 'connected', agreement, steps: {} };
  });
}

function agreementOf({ terms, version, suite, sessionId }: Negotiated, client: Peer): Agreement {
  return { ...terms, version, suite, sessionId, peer: client };
}
