// Everything that the engine takes from outside. It has no clock, no randomness and no I/O of its own.
import type { PrivateKey, PublicKey } from '../primitives/keys.js';
import type { Group } from './groups.js';
import type { CertificateRequest } from './messages/certificate.js';
import type { MessageName } from './protocol.js';
import type { Session, SessionStore } from './session.js';
import type { Scheme } from './signatures.js';
import type { Suite } from './suites.js';
import type { TrustPolicy } from './trust.js';

/** A certificate chain in DER, the leaf first, and the use of its key. */
export interface Identity {
  readonly chain: readonly Uint8Array[];
  readonly publicKey: PublicKey;
  /** May answer at once or later; until then the handshake waits. */
  sign(scheme: Scheme, content: Uint8Array, answer: (signature: Uint8Array) => void): void;
  /** For RSA key transport. */
  privateKey(): PrivateKey;
}

/** Lists are in order of preference. A function may throw a Refusal; any other error becomes an internal_error. */
export interface CommonConfig {
  readonly versions: readonly number[];
  readonly suites: readonly Suite[];
  readonly groups: readonly Group[];
  /** For ALPN (RFC 7301). */
  readonly protocols: readonly string[];
  readonly trust: TrustPolicy;
  readonly sessions?: SessionStore;
  /** Takes bytes for the peer. It copies them, and does not call the connection. */
  transmit(bytes: Uint8Array): void;
  random(length: number): Uint8Array;
  /** In milliseconds since 1970. */
  now(): number;
  /** Sees each handshake message, with its header. */
  observe?(direction: 'sent' | 'received', name: MessageName, message: Uint8Array): void;
}

export interface ClientConfig extends CommonConfig {
  readonly role: 'client';
  /** In lower case, with no dot at the end. */
  readonly host?: string;
  /** Offered if it fits this connection. */
  session(): Session | undefined;
  readonly offerHeartbeats: boolean;
  identity(request: CertificateRequest): Identity | undefined;
}

export interface ServerConfig extends CommonConfig {
  readonly role: 'server';
  /** Read after `identity` too, which may have changed it for the host. */
  readonly clientCertificate: 'none' | 'optional' | 'required';
  identity(host: string | undefined): Identity | undefined;
}

export type Config = ClientConfig | ServerConfig;
