// The client's handshake up to TLS 1.2, from the ServerHello on (RFC 5246 §7.3).
import { copy, equal } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import type { ClientConfig, Identity } from '../config.js';
import { awaitFinished, keyExchangeContent, NAMED_CURVE, sendFinished } from '../flights12.js';
import { createKeyShare } from '../groups.js';
import { encryptPremaster } from '../key-transport.js';
import {
  type CertificateRequest,
  ECDSA_SIGN,
  readCertificateRequest,
  readCertificates,
  RSA_SIGN,
  writeCertificates,
} from '../messages/certificate.js';
import { checkHelloExtensions12 } from '../messages/extensions.js';
import type { ServerHello } from '../messages/hello.js';
import { masterSecret, type Parameters } from '../prf.js';
import { TLS_1_2 } from '../protocol.js';
import { lifespan, type Session, SESSION_ID_SIZE, SESSION_LIFETIME, sessionOf } from '../session.js';
import { checkSignature, chooseScheme, keyFitsSuite, signing } from '../signatures.js';
import { type CertificateAnswer, type Context, expecting, type Peer, type State, type Terms } from '../state.js';
import type { Suite } from '../suites.js';
import { resumedPeer, trustChain, type TrustedChain } from '../trust.js';
import { parse, parseEmpty, vector } from '../wire.js';
import { answerOf } from './answer.js';
import type { Offer } from './offer.js';
import { readTerms, TERMS_EXTENSIONS } from './terms.js';

type Client = Context<ClientConfig>;

/** What the two hellos settle. */
interface Negotiated extends Parameters {
  readonly terms: Terms;
  readonly offeredVersion: number;
  readonly sessionId: Uint8Array;
  readonly ticketFollows: boolean;
  /** Added when the handshake ends. */
  readonly answer?: CertificateAnswer;
}

/** A premaster secret that only the server can know, and the ClientKeyExchange that conveys it. */
interface KeyExchange {
  readonly server: Peer;
  readonly premaster: Uint8Array;
  readonly message: Uint8Array;
}

/** The ticket is absent where the server issued none. */
type Renewal = Pick<Session, 'ticket' | 'createdAt' | 'expiresAt'>;

/** §7.4.1.3. */
export function onServerHello12(
  client: Client,
  offer: Offer,
  hello: ServerHello,
  version: number,
  suite: Suite,
): State {
  const { extensions, sessionId } = hello;
  extensions.checkAnswers(offer.extensions, [
    ...TERMS_EXTENSIONS,
    'extended_master_secret',
    'session_ticket',
    'ec_point_formats',
    'renegotiation_info',
    'supported_groups', // It has no meaning here, but some servers echo it.
  ]);
  checkHelloExtensions12(extensions);
  // Such a server cannot tell our handshake from the renegotiation of an attacker's connection (RFC 5746 §4.1, RFC 9325
  // §3.5). A caller who names a version before TLS 1.2 means to reach servers that old.
  if (!extensions.has('renegotiation_info') && Math.min(...client.config.versions) >= TLS_1_2) {
    refuse(
      'handshake_failure',
      'The server lacks secure renegotiation, which is required unless TLS 1.1 or 1.0 is enabled.',
    );
  }
  const negotiated = {
    version,
    suite,
    clientRandom: offer.random,
    serverRandom: hello.random,
    extendedMasterSecret: extensions.flag('extended_master_secret'),
    terms: readTerms(client.config, extensions),
    offeredVersion: offer.legacyVersion,
    sessionId,
    ticketFollows: extensions.flag('session_ticket'),
  };
  const isResumed = sessionId.length > 0 && equal(sessionId, offer.sessionId);
  return isResumed ? resume(client, negotiated, offer.resumption?.session) : awaitCertificate(client, negotiated);
}

/** The abbreviated handshake (§7.3, RFC 7627 §5.3). */
function resume(client: Client, negotiated: Negotiated, session: Session | undefined): State {
  if (session?.version !== negotiated.version || session.suiteId !== negotiated.suite.id) {
    refuse('illegal_parameter', 'The server resumes a session that we did not offer, or with other parameters.');
  }
  if (!negotiated.extendedMasterSecret) {
    refuse('handshake_failure', 'The server resumes a session without its extended master secret.');
  }
  const server = resumedPeer(client.config, session);
  return awaitServerFinished(client, negotiated, session.secret, (renewal) => {
    sendFinished(client, negotiated, session.secret);
    const { ticket, createdAt, expiresAt } = renewal.ticket ? renewal : session;
    return connected(client, { ...negotiated, answer: session.answer }, server, session.secret, {
      ticket,
      createdAt,
      expiresAt,
    });
  });
}

/** §7.4.2. */
function awaitCertificate(client: Client, negotiated: Negotiated): State {
  const { config } = client;
  const { suite, version, offeredVersion } = negotiated;
  const isKeyTransport = suite.keyExchange === 'RSA';
  return expecting({
    certificate(body) {
      const trusted = trustChain(
        config,
        readCertificates(body, version),
        isKeyTransport ? 'keyEncipherment' : 'digitalSignature',
      );
      if (!keyFitsSuite(trusted.key, suite))
        refuse('unsupported_certificate', `The server's key does not suit ${suite.name}.`);
      if (!isKeyTransport) return awaitServerKeyExchange(client, negotiated, trusted);
      const server: Peer = { proof: 'key transport', chain: trusted.chain };
      return awaitHelloDone(client, negotiated, {
        server,
        ...encryptPremaster(trusted.key, offeredVersion, config.random),
      });
    },
  });
}

/** RFC 8422 §5.4. */
function awaitServerKeyExchange(client: Client, negotiated: Negotiated, trusted: TrustedChain): State {
  const { groups, random } = client.config;
  return expecting({
    server_key_exchange(body) {
      const { groupId, publicKey, signed } = parse(body, 'server_key_exchange', (reader) => ({
        groupId:
          reader.number(1) === NAMED_CURVE
            ? reader.number(2)
            : refuse('illegal_parameter', "The server's curve is not a named one."),
        publicKey: reader.vector(1, 1),
        signed: reader.take(reader.remaining),
      }));
      const group =
        groups.find(({ id }) => id === groupId) ??
        refuse('illegal_parameter', 'The server chose a group that we did not offer.');
      const content = keyExchangeContent(negotiated, body.subarray(0, body.length - signed.length));
      const server = checkSignature(negotiated.version, trusted, content, signed);
      const share = createKeyShare(group, random);
      return awaitHelloDone(client, negotiated, {
        server,
        premaster: share.agree(publicKey),
        message: vector(1, share.publicKey),
      });
    },
  });
}

/** §7.4.4, §7.4.5. */
function awaitHelloDone(
  client: Client,
  negotiated: Negotiated,
  exchange: KeyExchange,
  request?: CertificateRequest,
): State {
  const onRequest = (body: Uint8Array): State =>
    awaitHelloDone(client, negotiated, exchange, readCertificateRequest(body, negotiated.version));
  return expecting({
    ...(!request && { certificate_request: onRequest }),
    server_hello_done(body) {
      parseEmpty(body, 'server_hello_done');
      return sendSecondFlight(client, negotiated, exchange, request);
    },
  });
}

/** §7.4.6 to §7.4.9. */
function sendSecondFlight(
  client: Client,
  negotiated: Negotiated,
  exchange: KeyExchange,
  request?: CertificateRequest,
): State {
  const { channel, transcript } = client;
  const { version } = negotiated;
  const identity = request && client.config.identity(request);
  const answer = request && answerOf(request, identity);
  const signer = identity && chooseSigner(identity, version, request);
  if (request) channel.send('certificate', writeCertificates(signer?.identity.chain ?? [], version));
  channel.send('client_key_exchange', exchange.message);
  const master = masterSecret(negotiated, exchange.premaster, transcript.bytes());
  const finish = (): State => {
    sendFinished(client, negotiated, master);
    return awaitServerFinished(client, negotiated, master, (renewal) =>
      connected(client, { ...negotiated, answer }, exchange.server, master, renewal),
    );
  };
  if (!signer) return finish();
  return signing(signer.identity, signer.scheme, transcript.bytes(), (signed) => {
    channel.send('certificate_verify', signed);
    return finish();
  });
}

function chooseSigner(identity: Identity, version: number, request: CertificateRequest) {
  if (!request.types.includes(identity.publicKey.type.startsWith('rsa') ? RSA_SIGN : ECDSA_SIGN)) return undefined;
  const scheme = chooseScheme(version, identity.publicKey, request.schemeIds);
  return scheme && { identity, scheme };
}

/** A NewSessionTicket comes first if the server announced one (RFC 5077 §3.3). */
function awaitServerFinished(
  client: Client,
  negotiated: Negotiated,
  master: Uint8Array,
  next: (renewal: Renewal) => State,
): State {
  const { now } = client.config;
  if (!negotiated.ticketFollows) return awaitFinished(client, negotiated, master, () => next(lifespan(now())));
  return expecting({
    new_session_ticket(body) {
      const [lifetime, ticket] = parse(
        body,
        'new_session_ticket',
        (reader) => [reader.number(4), reader.vector(2)] as const,
      );
      const renewal = {
        ...lifespan(now(), lifetime || SESSION_LIFETIME),
        ticket: ticket.length ? copy(ticket) : undefined,
      };
      return awaitFinished(client, negotiated, master, () => next(renewal));
    },
  });
}

function connected(
  { config }: Client,
  negotiated: Negotiated,
  server: Peer,
  master: Uint8Array,
  renewal: Renewal,
): State {
  const { version, suite, terms, answer } = negotiated;
  // With a ticket the server need give no id, and we make one up for it to echo (RFC 5077 §3.4).
  const sessionId =
    renewal.ticket && !negotiated.sessionId.length ? config.random(SESSION_ID_SIZE) : negotiated.sessionId;
  const agreement = { ...terms, version, suite, sessionId, peer: server, answer };
  // Without the extended master secret, resuming is open to the triple-handshake attack (RFC 7627 §5.3).
  if (sessionId.length && negotiated.extendedMasterSecret) {
    config.sessions?.save({ ...sessionOf('client', agreement, master), ...renewal });
  }
  return { phase: 'connected', agreement, steps: {} };
}
