// One TLS connection, with no I/O: the caller gives it records, and takes its events after each call.
import { copy, EMPTY, equal } from '../primitives/bytes.js';
import { ALERT, ALERT_LEVEL, asRefusal, type Refusal, refuse } from './alert.js';
import { Channel } from './channel.js';
import { startClient } from './client/hello.js';
import type { Config } from './config.js';
import { HEARTBEAT, readHeartbeat, writeHeartbeat } from './heartbeat.js';
import { CONTENT, nameOf, TLS_1_2, TLS_1_3 } from './protocol.js';
import { recordSize } from './record/layer.js';
import type { Plaintext } from './record/protection.js';
import { startServer } from './server/hello.js';
import type { Agreement, Connected, Signing, State, Steps } from './state.js';
import { parse, parseEmpty } from './wire.js';

export interface Failure {
  readonly level: number;
  readonly alert: number;
  readonly reason: string;
  /** Present if the alert is ours, and absent if it is the peer's. */
  readonly refusal?: Refusal;
}

/** `closed` comes once, and last. Bytes hold only until the next record is received. */
export type Event =
  | { readonly type: 'connected'; readonly agreement: Agreement }
  | { readonly type: 'data' | 'heartbeat'; readonly bytes: Uint8Array }
  | { readonly type: 'closed'; readonly failure?: Failure };

/** How many records or messages in a row may bring nothing. */
const MAX_IDLE = 32;
/** How much of the peer's input may pile up while we wait for a signature. */
const MAX_WAITING = 1024 * 1024;
/** Below the 2^24.5 records that one AES-GCM key may protect (RFC 8446 §5.5). */
const RECORDS_PER_KEY = 2 ** 24;

export class Connection {
  readonly #config: Config;
  readonly #channel: Channel;
  readonly #events: Event[] = [];
  #state: State = { phase: 'handshake', steps: {} };
  #idleCount = 0;
  #awaitedHeartbeat?: Uint8Array;
  #nextHeartbeat?: Uint8Array;
  readonly #wake: () => void;

  /** `wake` is called when a signature that came late has let the handshake go on. */
  constructor(config: Config, wake: () => void) {
    this.#config = config;
    this.#channel = new Channel(config);
    this.#wake = wake;
  }

  get phase(): State['phase'] {
    return this.#state.phase;
  }

  get version(): number | undefined {
    return this.#channel.records.version;
  }

  isProtected(direction: 'reading' | 'writing'): boolean {
    return this.#channel.records[direction].protection !== undefined;
  }

  /** A client sends its hello; a server starts to wait for one. */
  start(): void {
    const [config, channel] = [this.#config, this.#channel];
    const common = { channel, transcript: channel.transcript };
    this.#guard(() =>
      this.#enter(config.role === 'client' ? startClient({ config, ...common }) : startServer({ config, ...common })),
    );
  }

  /** Takes the record at the start of `input`, if it is whole and we are ready for it. `input` is not kept. */
  receive(input: Uint8Array): { consumed: number; missing: number } {
    const progress = { consumed: 0, missing: 0 };
    this.#guard(() => {
      if (this.phase === 'signing') {
        if (input.length <= MAX_WAITING) return;
        refuse('unexpected_message', `The peer sent over ${MAX_WAITING} bytes while we waited for a signature.`);
      }
      const { records } = this.#channel;
      progress.missing = records.missing(input);
      if (progress.missing) return;
      progress.consumed = recordSize(input);
      const plaintext = records.open(input.subarray(0, progress.consumed), this.phase !== 'connected');
      if (plaintext) this.#onRecord(plaintext);
    });
    return progress;
  }

  send(data: Uint8Array): void {
    const state = this.#connected();
    const { records } = this.#channel;
    if (records.writing.sequence >= RECORDS_PER_KEY) state.updateKeys?.(false);
    records.write(CONTENT.application_data, data);
  }

  /** False before TLS 1.3. */
  updateKeys(askPeer: boolean): boolean {
    const state = this.#connected();
    state.updateKeys?.(askPeer);
    return state.updateKeys !== undefined;
  }

  /** False if the peer has not agreed to answer. One request may be in flight (RFC 6520 §3); the latest waits for it. */
  sendHeartbeat(payload: Uint8Array): boolean {
    if (!this.#heartbeats(this.#connected())?.peerAnswers) return false;
    this.#nextHeartbeat = copy(payload);
    if (!this.#awaitedHeartbeat) this.#sendNextHeartbeat();
    return true;
  }

  close(): void {
    if (this.phase === 'closed') return;
    this.#channel.sendAlert('warning', 'close_notify');
    this.#end();
  }

  takeEvent(): Event | undefined {
    return this.#events.shift();
  }

  #connected(): Connected {
    if (this.#state.phase !== 'connected') throw new Error('The connection is not established.');
    return this.#state;
  }

  /** Whatever `work` throws ends the connection with a fatal alert. */
  #guard(work: () => void): void {
    if (this.phase === 'closed') return;
    try {
      work();
    } catch (error) {
      const refusal = asRefusal(error);
      this.#channel.sendAlert('fatal', refusal.kind);
      this.#end({ level: ALERT_LEVEL.fatal, alert: ALERT[refusal.kind], reason: refusal.message, refusal });
    }
  }

  #end(failure?: Failure): void {
    if (this.phase === 'closed') return;
    this.#state = { phase: 'closed' };
    this.#channel.records.close();
    this.#events.push({ type: 'closed', failure });
  }

  #enter(state: State): void {
    // A function of the config may have closed the connection during the step.
    if (this.phase === 'closed') return;
    if (state.phase === 'connected' && this.phase !== 'connected') {
      this.#channel.endHandshake();
      this.#events.push({ type: 'connected', agreement: state.agreement });
    }
    this.#state = state;
    if (state.phase === 'signing') this.#requestSignature(state);
  }

  #requestSignature(state: Signing): void {
    let isLate = false;
    state.identity.sign(state.scheme, state.content, (signature) => {
      if (this.#state !== state) return;
      this.#guard(() => {
        this.#enter(state.next(signature));
        if (isLate) this.#takeMessages();
      });
      if (isLate) this.#wake();
    });
    isLate = true;
  }

  #onRecord({ type, content }: Plaintext): void {
    if (type === CONTENT.alert) return this.#onAlert(content);
    if (type === CONTENT.handshake) {
      if (!content.length) refuse('unexpected_message', 'A handshake record is empty.');
      this.#channel.assembler.add(content);
      return this.#takeMessages();
    }
    if (!this.#channel.assembler.isEmpty) refuse('unexpected_message', 'A record interrupts a handshake message.');
    if (type === CONTENT.change_cipher_spec) return this.#onChangeCipherSpec(content);
    if (type === CONTENT.heartbeat) return this.#onHeartbeat(content);
    if (type !== CONTENT.application_data) refuse('unexpected_message', `A record has the unknown type ${type}.`);
    if (this.phase !== 'connected') refuse('unexpected_message', 'Application data came before the handshake ended.');
    if (!content.length) return this.#countIdle();
    this.#idleCount = 0;
    this.#events.push({ type: 'data', bytes: content });
  }

  #takeMessages(): void {
    while (this.phase === 'handshake' || this.phase === 'connected') {
      const message = this.#channel.nextMessage();
      if (!message) return;
      if (this.#isRenegotiation(message.name)) this.#declineRenegotiation(message.name, message.body);
      else this.#step(message.name, message.body);
    }
  }

  #step(name: keyof Steps, body: Uint8Array): void {
    const steps = 'steps' in this.#state ? this.#state.steps : {};
    const step = steps[name];
    if (!step) {
      refuse('unexpected_message', `Expected ${Object.keys(steps).join(' or ') || 'no message'}, but got ${name}.`);
    }
    this.#idleCount = 0;
    this.#enter(step(body));
  }

  #isRenegotiation(name: keyof Steps): boolean {
    if (this.version === undefined || this.version === TLS_1_3) return false;
    return this.#config.role === 'client'
      ? name === 'hello_request'
      : name === 'client_hello' && this.phase === 'connected';
  }

  /** RFC 5246 §7.2.2. During a handshake a HelloRequest is ignored (§7.4.1.1). */
  #declineRenegotiation(name: keyof Steps, body: Uint8Array): void {
    if (name === 'hello_request') parseEmpty(body, name);
    this.#countIdle();
    if (this.phase === 'connected') this.#channel.sendAlert('warning', 'no_renegotiation');
  }

  #onChangeCipherSpec(content: Uint8Array): void {
    if (content.length !== 1 || content[0] !== 1) refuse('unexpected_message', 'A change_cipher_spec is malformed.');
    // In TLS 1.3 it is a dummy for middleboxes, allowed from the first ClientHello to the peer's Finished (§5).
    const { role, versions } = this.#config;
    const isDummy = this.version ? this.version === TLS_1_3 : role === 'client' && versions.includes(TLS_1_3);
    if (isDummy && this.phase === 'handshake') this.#countIdle();
    else this.#step('change_cipher_spec', EMPTY);
  }

  #onAlert(content: Uint8Array): void {
    const [level, alert] = parse(content, 'alert', (reader) => [reader.number(1), reader.number(1)]);
    if (level !== ALERT_LEVEL.warning && level !== ALERT_LEVEL.fatal) {
      refuse('illegal_parameter', `An alert has the unknown level ${level}.`);
    }
    if (alert === ALERT.close_notify) {
      if (this.phase === 'connected') return this.close();
      return this.#end({ level, alert, reason: 'The peer closed the connection during the handshake.' });
    }
    // In TLS 1.3 the level means nothing, and only user_canceled is no error (§6).
    const isWarning = this.version === TLS_1_3 ? alert === ALERT.user_canceled : level === ALERT_LEVEL.warning;
    if (isWarning) return this.#countIdle();
    this.#end({ level, alert, reason: `The peer sent the alert ${nameOf(ALERT, alert) ?? alert}.` });
  }

  /** node-forge, which stops at TLS 1.1, uses heartbeats without negotiating them. */
  #heartbeats({ agreement }: Connected): Agreement['heartbeats'] {
    return agreement.heartbeats ?? (agreement.version < TLS_1_2 ? { peerAnswers: true } : undefined);
  }

  #onHeartbeat(content: Uint8Array): void {
    if (this.#state.phase !== 'connected' || !this.#heartbeats(this.#state)) {
      refuse('unexpected_message', 'A heartbeat came that was not agreed on.');
    }
    const heartbeat = readHeartbeat(content);
    if (heartbeat?.type === HEARTBEAT.heartbeat_request) {
      return this.#writeHeartbeat(HEARTBEAT.heartbeat_response, heartbeat.payload);
    }
    const awaited = this.#awaitedHeartbeat;
    if (heartbeat?.type !== HEARTBEAT.heartbeat_response || !awaited || !equal(heartbeat.payload, awaited)) {
      return this.#countIdle();
    }
    this.#sendNextHeartbeat();
    this.#idleCount = 0;
    this.#events.push({ type: 'heartbeat', bytes: awaited });
  }

  #sendNextHeartbeat(): void {
    const payload = (this.#awaitedHeartbeat = this.#nextHeartbeat);
    this.#nextHeartbeat = undefined;
    if (payload) this.#writeHeartbeat(HEARTBEAT.heartbeat_request, payload);
  }

  #writeHeartbeat(type: number, payload: Uint8Array): void {
    this.#channel.records.write(CONTENT.heartbeat, writeHeartbeat(type, payload, this.#config.random));
  }

  #countIdle(): void {
    if (++this.#idleCount > MAX_IDLE)
      refuse('unexpected_message', `Over ${MAX_IDLE} records in a row brought nothing.`);
  }
}
