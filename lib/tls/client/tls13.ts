// The client's handshake in TLS 1.3, from the ServerHello on (RFC 8446 §A.1).
import { copy } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import type { ClientConfig } from '../config.js';
import { awaitCertificateVerify, awaitFinished, connected13, proveIdentity, sendFinished } from '../flights13.js';
import { type KeyShare, readKeyShare } from '../groups.js';
import {
  applicationSecrets,
  type HandshakeSecrets,
  handshakeSecrets,
  resumptionSecret,
  ticketPsk,
  type TrafficSecrets,
} from '../key-schedule.js';
import {
  type CertificateRequest,
  readCertificateRequest,
  readCertificates,
  writeCertificates,
} from '../messages/certificate.js';
import { Extensions } from '../messages/extensions.js';
import type { ServerHello } from '../messages/hello.js';
import { TLS_1_3 } from '../protocol.js';
import { protection13 } from '../record/aead.js';
import { lifespan, type Session, SESSION_ID_SIZE, sessionOf } from '../session.js';
import { chooseScheme } from '../signatures.js';
import {
  type Agreement,
  type CertificateAnswer,
  type Context,
  expecting,
  type Peer,
  type State,
  type Steps,
  type Terms,
} from '../state.js';
import type { Suite } from '../suites.js';
import { resumedPeer, trustChain } from '../trust.js';
import { parse } from '../wire.js';
import { answerOf } from './answer.js';
import type { Offer } from './offer.js';
import { readTerms, TERMS_EXTENSIONS } from './terms.js';

type Client = Context<ClientConfig>;

/** What is known once the EncryptedExtensions are in. */
interface Negotiated {
  readonly secrets: HandshakeSecrets;
  readonly terms: Terms;
  /** That of the session, if one is resumed. */
  readonly answer?: CertificateAnswer;
}

/** §4.1.3. */
export function onServerHello13(
  client: Client,
  offer: Offer,
  share: KeyShare,
  hello: ServerHello,
  suite: Suite,
): State {
  const { channel, transcript } = client;
  hello.extensions.checkAnswers(offer.extensions, ['supported_versions', 'key_share', 'pre_shared_key']);
  const session = acceptedSession(offer, hello, suite);
  const { groupId, publicKey } = hello.extensions.require('key_share', readKeyShare);
  if (groupId !== share.group.id) refuse('illegal_parameter', "The server's key share is not in the group of ours.");

  const secrets = handshakeSecrets(suite, session?.secret, share.agree(publicKey), transcript.hash(suite.hash));
  channel.writeWith(protection13(suite, secrets.client));
  channel.readWith(protection13(suite, secrets.server));
  return awaitEncryptedExtensions(client, offer, secrets, session);
}

/** §4.2.11. */
function acceptedSession({ resumption }: Offer, hello: ServerHello, suite: Suite): Session | undefined {
  const index = hello.extensions.read('pre_shared_key', (reader) => reader.number(2));
  if (index === undefined) return undefined;
  if (index !== 0 || resumption?.suite.hash !== suite.hash) {
    refuse('illegal_parameter', 'The server resumes a session that we did not offer, or with another hash.');
  }
  return resumption.session;
}

/** §4.3.1. */
function awaitEncryptedExtensions(client: Client, offer: Offer, secrets: HandshakeSecrets, session?: Session): State {
  return expecting({
    encrypted_extensions(body) {
      const extensions = parse(body, 'encrypted_extensions', (reader) => new Extensions(reader));
      extensions.checkAnswers(offer.extensions, [...TERMS_EXTENSIONS, 'supported_groups']);
      const negotiated = { secrets, terms: readTerms(client.config, extensions), answer: session?.answer };
      if (session) return awaitServerFinished(client, negotiated, resumedPeer(client.config, session));
      return expecting({
        certificate_request: (request) =>
          expecting(certificateStep(client, negotiated, readCertificateRequest(request, TLS_1_3))),
        ...certificateStep(client, negotiated),
      });
    },
  });
}

/** §4.4.2. */
function certificateStep(client: Client, negotiated: Negotiated, request?: CertificateRequest): Steps {
  return {
    certificate(body) {
      const trusted = trustChain(client.config, readCertificates(body, TLS_1_3), 'digitalSignature');
      const next = (server: Peer): State => awaitServerFinished(client, negotiated, server, request);
      return awaitCertificateVerify(client, negotiated.secrets, trusted, next);
    },
  };
}

function awaitServerFinished(
  client: Client,
  negotiated: Negotiated,
  server: Peer,
  request?: CertificateRequest,
): State {
  const { secrets } = negotiated;
  return awaitFinished(client, secrets, () => {
    const traffic = applicationSecrets(secrets, client.transcript.hash(secrets.suite.hash));
    client.channel.readWith(protection13(secrets.suite, traffic.server));
    if (!request) return finish(client, negotiated, server, traffic);
    return answerRequest(client, secrets, request, (answer) =>
      finish(client, { ...negotiated, answer }, server, traffic),
    );
  });
}

/** §4.4.2: with no certificate that suits, the client sends an empty list, and the server decides. */
function answerRequest(
  client: Client,
  secrets: HandshakeSecrets,
  request: CertificateRequest,
  next: (answer: CertificateAnswer) => State,
): State {
  const identity = client.config.identity(request);
  const scheme = identity && chooseScheme(TLS_1_3, identity.publicKey, request.schemeIds);
  const answer = answerOf(request, identity);
  if (scheme) return proveIdentity(client, secrets, identity, scheme, () => next(answer));
  client.channel.send('certificate', writeCertificates([], TLS_1_3));
  return next(answer);
}

function finish(client: Client, { secrets, terms, answer }: Negotiated, server: Peer, traffic: TrafficSecrets): State {
  const { config, channel, transcript } = client;
  const { suite } = secrets;
  sendFinished(client, secrets);
  channel.writeWith(protection13(suite, traffic.client));
  const resumption = resumptionSecret(secrets, transcript.hash(suite.hash));
  const agreement = {
    ...terms,
    version: TLS_1_3,
    suite,
    peer: server,
    answer,
    sessionId: config.random(SESSION_ID_SIZE),
  };
  const state = connected13(client, agreement, traffic, {
    new_session_ticket(body) {
      keepTicket(config, agreement, resumption, body);
      return state;
    },
  });
  return state;
}

/** §4.6.1. Each ticket takes the place of the one before it. */
function keepTicket(config: ClientConfig, agreement: Agreement, resumption: Uint8Array, body: Uint8Array): void {
  const { lifetime, ageAdd, nonce, ticket } = parse(body, 'new_session_ticket', (reader) => ({
    lifetime: reader.number(4),
    ageAdd: reader.number(4),
    nonce: reader.vector(1),
    ticket: copy(reader.vector(2, 1)),
    extensions: new Extensions(reader),
  }));
  if (!lifetime) return;
  const secret = ticketPsk(agreement.suite.hash, resumption, nonce);
  config.sessions?.save({
    ...sessionOf('client', agreement, secret),
    ...lifespan(config.now(), lifetime),
    ticket,
    ageAdd,
  });
}
