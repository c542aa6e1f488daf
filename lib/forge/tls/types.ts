import type nodeForge from 'node-forge';
import type { Group } from '../../tls/groups.js';
import type { MessageName } from '../../tls/protocol.js';
import type { Scheme } from '../../tls/signatures.js';
import type { SuiteName } from '../../tls/suites.js';
import type { ByteBuffer, ByteSource } from '../byte-buffer.js';
import type { Pem } from '../pem-readers.js';
import type { TlsConnection } from './connection.js';
import type { CipherSuite, Version } from './constants.js';
import type { SessionCache } from './session-cache.js';

/** forge's certificate object. Its `publicKey` is null unless the key is RSA. */
export type Certificate = nodeForge.pki.Certificate & { readonly pem: string };

/** PEM, which may hold several certificates, or forge's object. */
export type CertificateInput = Pem | nodeForge.pki.Certificate;
export type ChainInput = CertificateInput | readonly CertificateInput[];
/** PEM, or forge's RSA key object. */
export type PrivateKeyInput = Pem | nodeForge.pki.PrivateKey;

export interface Credentials {
  certificate: ChainInput;
  privateKey: PrivateKeyInput;
}

/** A server gets the names that the client asked for, as a list and as `server_name`; a client gets the other two. */
export type CertificateHint = string[] & {
  server_name?: string;
  certificate_types?: ByteBuffer;
  certificate_authorities?: ByteBuffer;
};

export interface SignatureRequest {
  readonly algorithm: Scheme['algorithm'];
  /** Such as 'sha256'; none for Ed25519. */
  readonly hash?: string;
  /** What is to be signed, before hashing. */
  readonly message: Uint8Array;
}

/** Only `true` accepts. */
export type Verdict = boolean | string | number | { alert?: number; message?: string } | undefined;

export interface TlsError extends Error {
  origin: 'client' | 'server';
  /** Whether we sent the alert; false if we received it. */
  send: boolean;
  /** False for a misuse that leaves the connection as it was, and has no alert. */
  fatal: boolean;
  alert?: { level: number; description: number };
  level?: number;
  description?: number;
  /** For a certificate: one of `pki.certificateError`, and if it is out of date, the three dates. */
  error?: string;
  notBefore?: Date;
  notAfter?: Date;
  now?: Date;
}

export type ErrorCallback = (connection: TlsConnection, error: TlsError) => void;

/** The options that are also fields of the connection, where they can be changed until they are used. */
export interface Settings {
  sessionId?: string | null;
  virtualHost?: string | null;
  cipherSuites?: readonly (SuiteName | readonly number[] | { id: readonly number[] })[] | null;
  groups?: readonly Group['name'][];
  extensions?: { server_name?: string; application_layer_protocol_negotiation?: readonly string[] };
  /** True demands a client certificate; any other truthy value only asks for one. */
  verifyClient?: boolean | 'optional';
  verifyOptions?: { validityCheckDate?: Date | null };
  /** `verified` is true, or one of the strings in `pki.certificateError`. */
  verify?(connection: TlsConnection, verified: true | string, depth: number, certificates: Certificate[]): Verdict;
  getCertificate?(connection: TlsConnection, hint: CertificateHint): ChainInput | Credentials | null | undefined;
  getPrivateKey?(connection: TlsConnection, certificate: Certificate): PrivateKeyInput;
  SNICallback?(servername: string): Credentials | null | undefined;
  getSignature?(
    connection: TlsConnection,
    bytes: string,
    done: (connection: TlsConnection, signature: ByteSource) => void,
    request: SignatureRequest,
  ): void;
  connected?(connection: TlsConnection): void;
  tlsDataReady?(connection: TlsConnection): unknown;
  dataReady?(connection: TlsConnection): void;
  heartbeatReceived?(connection: TlsConnection, payload: ByteBuffer): void;
  /** `cleartext` is true after `close(true)`. */
  closed?(connection: TlsConnection, cleartext: boolean): void;
}

export interface ConnectionOptions extends Settings {
  server?: boolean;
  /** The one version to use, or all that may be used. By default TLS 1.3 and 1.2. */
  version?: Version | readonly Version[];
  caStore?: readonly CertificateInput[] | nodeForge.pki.CAStore | null;
  /** A cache, or a plain object for one to keep its entries in. */
  sessionCache?: SessionCache | object | null;
  /** False makes a client wait for `handshake()`. */
  autoStart?: boolean;
  error?: ErrorCallback;
}

/** Filled in as the handshake goes on. */
export interface TlsSession {
  id: string;
  version: Version | null;
  cipherSuite: CipherSuite | null;
  compressionMethod: 0;
  serverCertificate: Certificate | null;
  clientCertificate: Certificate | null;
  certificateRequest: Pick<CertificateHint, 'certificate_types' | 'certificate_authorities'> | null;
  resuming: boolean;
}

export type DirectionState = 'plaintext' | 'handshake' | 'application' | 'closed';

export interface ConnectionState {
  serverConnectionEnd: boolean;
  clientConnectionEnd: boolean;
  read: DirectionState;
  write: DirectionState;
}

export interface HandshakeMessage {
  direction: 'sent' | 'received';
  type: number;
  name: MessageName;
  /** With its four-byte header. */
  data: ByteBuffer;
}
