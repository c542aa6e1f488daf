// The data of a connection object. connection.ts adds what it does.
import type nodeForge from 'node-forge';
import { toLatin1 } from '../../primitives/bytes.js';
import type { Agreement } from '../../tls/state.js';
import { ByteBuffer } from '../byte-buffer.js';
import { Authorities } from './authorities.js';
import { CipherSuites, CONSTANTS, toVersion, type Version } from './constants.js';
import { type Negotiable, readNegotiable } from './negotiation.js';
import { createSessionCache, type SessionCache } from './session-cache.js';
import type { Certificate, ConnectionOptions, HandshakeMessage, Settings, TlsSession } from './types.js';

const SETTINGS = [
  'sessionId',
  'virtualHost',
  'cipherSuites',
  'groups',
  'extensions',
  'verifyClient',
  'verifyOptions',
  'verify',
  'getCertificate',
  'getPrivateKey',
  'SNICallback',
  'getSignature',
  'connected',
  'tlsDataReady',
  'dataReady',
  'heartbeatReceived',
  'closed',
] as const satisfies readonly (keyof Settings)[];

/** Holds each setting under its own name. */
const WithSettings = class {
  constructor(options: Settings) {
    Object.assign(this, Object.fromEntries(SETTINGS.map((name) => [name, options[name]])));
  }
} as new (options: Settings) => Settings;

export class ConnectionFields extends WithSettings {
  /** One of `ConnectionEnd`. */
  readonly entity: 0 | 1;
  sessionCache: SessionCache | null;
  /** Received bytes that do not yet make a record. */
  readonly input = new ByteBuffer();
  /** Bytes for the caller to send to the peer. */
  readonly tlsData = new ByteBuffer();
  /** The peer's application data. */
  readonly data = new ByteBuffer();

  /** The highest that is enabled, until the hellos settle it. */
  version: Version;
  /** Null outside a connection, although typed for use in the callbacks. */
  session!: TlsSession;
  peerCertificate: Certificate | null = null;
  serverName: string | null = null;
  alpnProtocol: string | null = null;
  /** How many have been completed, unless the caller has put the list from `createHandshakes` here. */
  handshakes: number | HandshakeMessage[] = 0;
  open = false;
  handshaking = false;
  isConnected = false;
  isClosed = false;
  fail = false;

  protected authorities: Authorities;
  readonly #versionOption: ConnectionOptions['version'];

  constructor(options: ConnectionOptions) {
    super(options);
    const { deflate, inflate } = options as { deflate?: unknown; inflate?: unknown };
    if (deflate || inflate)
      throw new TypeError('deflate and inflate are not supported: TLS compression leaks secrets.');
    this.entity = CONSTANTS.ConnectionEnd[options.server ? 'server' : 'client'];
    this.sessionCache = options.sessionCache ? createSessionCache(options.sessionCache) : null;
    this.authorities = new Authorities(options.caStore);
    this.#versionOption = options.version;
    const { versions, suites } = this.negotiable();
    this.version = toVersion(versions[0]);
    this.cipherSuites ??= suites.map(({ name }) => CipherSuites[name]);
    this.virtualHost ||= null;
    this.verifyClient ||= false;
    this.verifyOptions ??= {};
    this.clearSession();
  }

  get isServer(): boolean {
    return this.entity === CONSTANTS.ConnectionEnd.server;
  }

  get caStore(): nodeForge.pki.CAStore {
    return this.authorities.forgeStore();
  }

  set caStore(store: ConnectionOptions['caStore']) {
    this.authorities = new Authorities(store);
  }

  protected negotiable(): Negotiable {
    return readNegotiable(this, this.#versionOption);
  }

  protected noteStart(): void {
    this.clearSession();
    this.session = {
      id: '',
      version: null,
      cipherSuite: null,
      compressionMethod: 0,
      serverCertificate: null,
      clientCertificate: null,
      certificateRequest: null,
      resuming: false,
    };
    this.open = this.handshaking = true;
    this.isClosed = this.fail = false;
  }

  protected noteAgreement({ version, suite, sessionId, peer, answer, host, protocol }: Agreement): void {
    this.version = toVersion(version);
    const resuming = peer.proof === 'resumption';
    Object.assign(this.session, {
      id: toLatin1(sessionId),
      version: toVersion(version),
      cipherSuite: CipherSuites[suite.name],
      resuming,
    });
    // These may have been filled in for a session that was then not resumed.
    if (!this.isServer && !answer) this.session.certificateRequest = this.session.clientCertificate = null;
    this.serverName = host ?? null;
    this.alpnProtocol = protocol ?? null;
    this.handshaking = false;
    this.isConnected = true;
    if (typeof this.handshakes === 'number') this.handshakes++;
  }

  protected clearSession(): void {
    this.session = null as unknown as TlsSession;
    this.peerCertificate = this.serverName = this.alpnProtocol = null;
    if (typeof this.handshakes === 'number') this.handshakes = 0;
  }
}
