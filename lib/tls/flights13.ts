// The parts of a TLS 1.3 handshake that both sides go through alike (RFC 8446 §4.4, §4.6.3).
import { concat, fromLatin1, wipe } from '../primitives/bytes.js';
import { refuse } from './alert.js';
import type { Identity } from './config.js';
import { finishedMac, type HandshakeSecrets, nextTrafficSecret, type TrafficSecrets } from './key-schedule.js';
import { writeCertificates } from './messages/certificate.js';
import { checkFinished } from './messages/finished.js';
import { peerOf, type Role, TLS_1_3 } from './protocol.js';
import { protection13 } from './record/aead.js';
import { checkSignature, type Scheme, signing } from './signatures.js';
import { type Agreement, type Connected, type Context, expecting, type Peer, type State, type Steps } from './state.js';
import type { TrustedChain } from './trust.js';
import { number, parse } from './wire.js';

/** §4.4.3. */
function signedContent({ transcript }: Context, { suite }: HandshakeSecrets, signer: Role): Uint8Array {
  return concat(fromLatin1(`${' '.repeat(64)}TLS 1.3, ${signer} CertificateVerify\0`), transcript.hash(suite.hash));
}

/** Sends Certificate and CertificateVerify. */
export function proveIdentity(
  context: Context,
  secrets: HandshakeSecrets,
  identity: Identity,
  scheme: Scheme,
  next: () => State,
): State {
  const { channel, config } = context;
  channel.send('certificate', writeCertificates(identity.chain, TLS_1_3));
  return signing(identity, scheme, signedContent(context, secrets, config.role), (signed) => {
    channel.send('certificate_verify', signed);
    return next();
  });
}

export function awaitCertificateVerify(
  context: Context,
  secrets: HandshakeSecrets,
  trusted: TrustedChain,
  next: (peer: Peer) => State,
): State {
  const content = signedContent(context, secrets, peerOf(context.config.role));
  return expecting({
    certificate_verify: (body) => next(checkSignature(TLS_1_3, trusted, content, body)),
  });
}

function finishedOf({ transcript }: Context, secrets: HandshakeSecrets, sender: Role): Uint8Array {
  const { hash } = secrets.suite;
  return finishedMac(hash, secrets[sender], transcript.hash(hash));
}

export function sendFinished(context: Context, secrets: HandshakeSecrets): void {
  context.channel.send('finished', finishedOf(context, secrets, context.config.role));
}

/** §4.4.4. */
export function awaitFinished(context: Context, secrets: HandshakeSecrets, next: () => State): State {
  const expected = finishedOf(context, secrets, peerOf(context.config.role));
  return expecting({
    finished(body) {
      checkFinished(body, expected);
      return next();
    },
  });
}

/** The state after the handshake. `secrets` are those in use; each is wiped when a KeyUpdate replaces it (§4.6.3). */
export function connected13(
  { channel, config }: Context,
  agreement: Agreement,
  secrets: TrafficSecrets,
  steps: Steps = {},
): Connected {
  const { suite } = agreement;
  const current = { ...secrets };
  const advance = (writer: Role) => {
    const old = current[writer];
    current[writer] = nextTrafficSecret(suite.hash, old);
    wipe(old);
    return protection13(suite, current[writer]);
  };
  const updateKeys = (askPeer: boolean): void => {
    channel.send('key_update', number(1, Number(askPeer)));
    channel.writeWith(advance(config.role));
  };
  const onKeyUpdate = (body: Uint8Array): State => {
    const request = parse(body, 'key_update', (reader) => reader.number(1));
    if (request > 1) refuse('illegal_parameter', `A key_update makes the unknown request ${request}.`);
    channel.readWith(advance(peerOf(config.role)));
    if (request) updateKeys(false);
    return state;
  };
  const state: Connected = { phase: 'connected', agreement, updateKeys, steps: { ...steps, key_update: onKeyUpdate } };
  return state;
}
