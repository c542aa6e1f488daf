// forge's connection object over the engine. The caller moves the bytes, and callbacks run within the caller's calls.
import { Connection as Engine, type Event } from '../../tls/connection.js';
import { MAX_HEARTBEAT_PAYLOAD } from '../../tls/heartbeat.js';
import { ByteBuffer, type ByteSource, bytesOf, withBytes } from '../byte-buffer.js';
import type { Encoding } from '../encoding.js';
import { engineConfig } from './config.js';
import { toVersion } from './constants.js';
import { failureError, localError } from './errors.js';
import { ConnectionFields } from './fields.js';
import { CacheStore } from './session-store.js';
import type { ConnectionOptions, ConnectionState, DirectionState, ErrorCallback, TlsError } from './types.js';

const NO_WAY_TO_VERIFY =
  'There is no host to check the certificate against: set virtualHost, or check it yourself in a verify callback.';

/** The methods are bound, as forge's are. */
export class TlsConnection extends ConnectionFields {
  #engine?: Engine;
  #sessions?: CacheStore;
  /** Data that was given to `prepare` before the handshake ended. */
  readonly #held = new ByteBuffer();
  #onError?: ErrorCallback;
  #lastError: TlsError | null = null;
  #isReading = false;
  #hasNewOutput = false;
  #startTimer?: ReturnType<typeof setTimeout>;
  /** The caller's own `handshake()` may be yet to come, and is then no mistake. */
  #startedItself = false;

  constructor(options: ConnectionOptions) {
    super(options);
    this.#onError = options.error;
    if (!this.isServer && options.autoStart !== false) this.#startTimer = setTimeout(() => this.#startUnasked());
  }

  /** The error that ended the connection, or null. Assigning a function sets the callback. */
  get error(): TlsError | null {
    return this.#lastError;
  }

  set error(callback: ErrorCallback | TlsError | null) {
    if (typeof callback === 'function') this.#onError = callback;
    else this.#lastError = callback;
  }

  get state(): ConnectionState {
    const stateOf = (direction: 'reading' | 'writing'): DirectionState => {
      if (this.isClosed) return 'closed';
      if (this.isConnected) return 'application';
      return this.#engine?.isProtected(direction) ? 'handshake' : 'plaintext';
    };
    const { isServer } = this;
    return {
      serverConnectionEnd: isServer,
      clientConnectionEnd: !isServer,
      read: stateOf('reading'),
      write: stateOf('writing'),
    };
  }

  handshake = (sessionId?: string | null): void => {
    const isRedundant = this.#startedItself && !sessionId;
    this.#startedItself = false;
    if (isRedundant) return;
    if (this.isServer) return this.#misuse('Cannot initiate handshake as a server.');
    if (this.#engine)
      return this.#misuse(this.isConnected ? 'Renegotiation not supported.' : 'Handshake already in progress.');
    if (this.isClosed) this.reset();
    if (this.#start(sessionId)) this.#read();
  };

  /** Takes bytes from the peer. Gives how many more the record under way needs. */
  process = (bytes?: ByteSource | null, encoding?: Encoding): number => {
    if (this.isClosed) return 0;
    if (bytes) this.input.putBytes(bytes, encoding);
    if (!this.#engine && (this.input.isEmpty() || !this.#start())) return 0;
    return this.#read();
  };

  /** Takes data for the peer. Gives what `tlsDataReady` gave; true if the data is held; false once closed. */
  prepare = (data: ByteSource, encoding?: Encoding): unknown => {
    if (this.isClosed || this.#engine?.phase === 'closed') return false;
    if (this.isConnected) withBytes(data, encoding, (bytes) => this.#engine?.send(bytes));
    else this.#held.putBytes(data, encoding);
    return !this.isConnected || this.#flush();
  };

  prepareHeartbeatRequest = (payload: ByteSource, length?: number): unknown => {
    const bytes = bytesOf(payload);
    if (bytes.length > MAX_HEARTBEAT_PAYLOAD || (length ?? bytes.length) !== bytes.length) {
      throw new RangeError(`The length must be that of the payload, and at most ${MAX_HEARTBEAT_PAYLOAD}.`);
    }
    if (this.#established()?.sendHeartbeat(bytes)) return this.#flush();
    this.#misuse('Heartbeats need an established connection whose client has a heartbeatReceived callback.');
    return false;
  };

  /** Replaces our keys with a KeyUpdate, and with `askPeer` has the peer replace its own. */
  updateKeys = (askPeer: boolean = false): void => {
    if (this.#established()?.updateKeys(askPeer)) this.#flush();
    else this.#misuse('Keys can be updated only on an established TLS 1.3 connection.');
  };

  /** True also closes the cleartext side: unread `data` is dropped, and `closed` is told. False sets `fail`. */
  close = (cleartext?: boolean): void => {
    const engine = this.#engine;
    if (cleartext) this.data.clear();
    if (cleartext !== undefined) this.fail = !cleartext;
    if (this.isClosed) return;
    if (engine?.phase === 'closed') return void this.#read(); // It has ended already, and that is to be reported.
    engine?.close();
    try {
      this.#flush();
    } finally {
      if (this.#engine === engine) this.#end(undefined, cleartext === true);
    }
  };

  /** Forgets the connection, sending nothing, and makes the object ready for another. */
  reset = (clearFail: boolean = true): void => {
    this.#engine?.close();
    this.#detach();
    this.clearSession();
    this.tlsData.clear();
    this.#hasNewOutput = false;
    this.data.clear();
    this.#lastError = null;
    this.isClosed = false;
    this.fail = !clearFail;
  };

  get #side(): TlsError['origin'] {
    return this.isServer ? 'server' : 'client';
  }

  #established(): Engine | undefined {
    return this.isConnected && this.#engine?.phase === 'connected' ? this.#engine : undefined;
  }

  /** False if the connection failed before it began. */
  #start(sessionId?: string | null): boolean {
    clearTimeout(this.#startTimer);
    const negotiable = this.negotiable();
    this.noteStart();
    if (!this.isServer && negotiable.host === undefined && !this.verify) {
      this.#end(localError('client', NO_WAY_TO_VERIFY, true));
      return false;
    }
    const sessions = (this.#sessions = this.sessionCache ? new CacheStore(this.sessionCache) : undefined);
    const transmit = (bytes: Uint8Array): void => {
      this.tlsData.putBytes(bytes);
      this.#hasNewOutput = true;
    };
    const parts = {
      negotiable,
      sessions,
      transmit,
      sessionId: sessionId || this.sessionId,
      authorities: () => this.authorities,
    };
    this.#engine = new Engine(engineConfig(this, parts), () => this.#read());
    this.#engine.start();
    return true;
  }

  #startUnasked(): void {
    if (!this.tlsDataReady || !this.#start()) return;
    const engine = this.#engine;
    this.#startedItself = true;
    try {
      this.#flush();
    } catch (error) {
      if (engine !== this.#engine || !this.input.isEmpty() || engine?.version) throw error;
      // The transport is not open yet. Code written for forge calls `handshake()` once it is.
      const held = this.#held.getTypedArray();
      this.reset();
      this.#held.putBytes(held);
      return;
    }
    this.#read();
  }

  /** Feeds `input` to the engine, a record at a time. What a callback adds to it meanwhile waits its turn. */
  #read(): number {
    if (this.#isReading) return 0;
    this.#isReading = true;
    try {
      for (let engine; (engine = this.#engine);) {
        this.#flushBeforeEvents(engine);
        if (engine !== this.#engine) continue;
        const event = engine.takeEvent();
        if (event) {
          this.#onEvent(event);
          continue;
        }
        if (this.input.isEmpty()) break;
        const { consumed, missing } = engine.receive(this.input.subarray());
        if (!consumed && engine.phase !== 'closed') return missing;
        if (engine === this.#engine) this.input.read += consumed;
      }
      this.input.clear();
      return 0;
    } finally {
      this.#isReading = false;
    }
  }

  /** A transport that is gone may throw on our last alert. The end of the connection is still reported. */
  #flushBeforeEvents(engine: Engine): void {
    try {
      this.#flush();
    } catch (error) {
      while (engine === this.#engine && engine.phase === 'closed') this.#onEvent(engine.takeEvent()!);
      throw error;
    }
  }

  #flush(): unknown {
    if (this.#engine?.version && this.handshaking) this.version = toVersion(this.#engine.version);
    if (!this.#hasNewOutput) return true;
    this.#hasNewOutput = false;
    return this.tlsDataReady ? this.tlsDataReady(this) : true;
  }

  #onEvent(event: Event): void {
    switch (event.type) {
      case 'connected':
        this.noteAgreement(event.agreement);
        if (!this.#held.isEmpty()) this.prepare(this.#held.getTypedArray());
        if (this.isConnected) this.connected?.(this);
        return;
      case 'data':
        this.data.putBytes(event.bytes);
        return this.dataReady?.(this);
      case 'heartbeat':
        return this.heartbeatReceived?.(this, new ByteBuffer(event.bytes));
      case 'closed':
        return this.#end(event.failure && failureError(this.#side, event.failure));
    }
  }

  #detach(): void {
    clearTimeout(this.#startTimer);
    this.#engine = undefined;
    this.#startedItself = this.open = this.handshaking = this.isConnected = false;
    this.input.clear();
    this.#held.clear();
  }

  /** Calls `error`, then `closed`. Either may start a new connection. */
  #end(error?: TlsError, cleartext: boolean = false): void {
    const { open } = this;
    this.#detach();
    this.isClosed = true;
    try {
      if (error) this.#failWith(error);
    } finally {
      if (open) this.closed?.(this, cleartext);
      if (!this.open) this.clearSession();
    }
  }

  #failWith(error: TlsError): void {
    this.fail = true;
    this.#lastError = error;
    try {
      this.#sessions?.forgetOwn(); // First, as the callback may connect again.
    } finally {
      this.#report(error);
    }
  }

  #misuse(message: string): void {
    this.#report(localError(this.#side, message, false));
  }

  /** With no callback to take it, the error is thrown. */
  #report(error: TlsError): void {
    if (!this.#onError) throw error;
    this.#onError(this, error);
  }
}
