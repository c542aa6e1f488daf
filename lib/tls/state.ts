// A state names the messages that may come next, each with the step that takes it. The function that builds a state
// has as parameters all that earlier steps established, so a state cannot be reached without them.
import type { Channel } from './channel.js';
import type { Config, Identity } from './config.js';
import type { MessageName } from './protocol.js';
import type { Scheme } from './signatures.js';
import type { Suite } from './suites.js';
import type { Transcript } from './transcript.js';

/** By the time that a step runs, its message is in the transcript. */
export type Steps = { readonly [Name in MessageName | 'change_cipher_spec']?: (body: Uint8Array) => State };

export type State = Expecting | Signing | Connected | { readonly phase: 'closed' };

export interface Expecting {
  readonly phase: 'handshake';
  readonly steps: Steps;
}

export interface Signing {
  readonly phase: 'signing';
  readonly identity: Identity;
  readonly scheme: Scheme;
  readonly content: Uint8Array;
  next(signature: Uint8Array): State;
}

export interface Connected {
  readonly phase: 'connected';
  readonly steps: Steps;
  readonly agreement: Agreement;
  /** TLS 1.3 only. */
  updateKeys?(askPeer: boolean): void;
}

/** What the hellos' extensions settle for the application. */
export interface Terms {
  readonly host?: string;
  readonly protocol?: string;
  /** The peer takes heartbeats, and may send them (RFC 6520). */
  readonly heartbeats?: { readonly peerAnswers: boolean };
}

/** The outcome of a handshake. */
export interface Agreement extends Terms {
  readonly version: number;
  readonly suite: Suite;
  readonly sessionId: Uint8Array;
  readonly peer: Peer;
  /** Only on a client that the server asked for a certificate, in this handshake or in the one that it resumes. */
  readonly answer?: CertificateAnswer;
}

/** The body of a CertificateRequest, and the certificate that the client had for it: empty for none. */
export interface CertificateAnswer {
  readonly request: Uint8Array;
  readonly certificate: Uint8Array;
}

/** A peer whose chain is trusted, and why we believe that it holds the key; or a client that showed no certificate. */
export interface Peer {
  readonly proof: 'signature' | 'key transport' | 'resumption' | 'anonymous';
  readonly chain: readonly Uint8Array[];
}

export const ANONYMOUS: Peer = { proof: 'anonymous', chain: [] };

/** What every step works with. */
export interface Context<Settings extends Config = Config> {
  readonly config: Settings;
  readonly channel: Channel;
  readonly transcript: Transcript;
}

export const expecting = (steps: Steps): Expecting => ({ phase: 'handshake', steps });
