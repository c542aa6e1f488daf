import { concat } from '../primitives/bytes.js';
import { ALERT, ALERT_LEVEL, type AlertName, refuse } from './alert.js';
import type { CommonConfig } from './config.js';
import { type Message, MessageAssembler } from './messages/assembler.js';
import { CONTENT, MESSAGE, type MessageName } from './protocol.js';
import { RecordLayer } from './record/layer.js';
import type { Protection } from './record/protection.js';
import { Transcript } from './transcript.js';
import { vector } from './wire.js';

export function encodeMessage(name: MessageName, ...body: readonly Uint8Array[]): Uint8Array {
  return concat(Uint8Array.of(MESSAGE[name]), vector(3, ...body));
}

/** Handshake messages and alerts over records. It keeps the transcript, so no step can forget to. */
export class Channel {
  readonly records: RecordLayer;
  readonly assembler = new MessageAssembler();
  readonly transcript = new Transcript();
  readonly #observe: CommonConfig['observe'];
  #isHandshaking = true;

  constructor({ transmit, observe }: CommonConfig) {
    this.records = new RecordLayer(transmit);
    this.#observe = observe;
  }

  nextMessage(): Message | undefined {
    const message = this.assembler.next();
    if (message) this.#note('received', message.name, message.encoded);
    return message;
  }

  send(name: MessageName, ...body: readonly Uint8Array[]): void {
    const encoded = encodeMessage(name, ...body);
    this.#note('sent', name, encoded);
    this.records.write(CONTENT.handshake, encoded);
  }

  sendChangeCipherSpec(): void {
    this.records.write(CONTENT.change_cipher_spec, Uint8Array.of(1));
  }

  sendAlert(level: keyof typeof ALERT_LEVEL, name: AlertName): void {
    this.records.write(CONTENT.alert, Uint8Array.of(ALERT_LEVEL[level], ALERT[name]));
  }

  /** RFC 8446 §5.1: what came under the old keys must not pass for having come under the new. */
  readWith(protection: Protection): void {
    if (!this.assembler.isEmpty) refuse('unexpected_message', 'Handshake data runs across a change of keys.');
    this.records.reading.rekey(protection);
  }

  writeWith(protection: Protection): void {
    this.records.writing.rekey(protection);
  }

  endHandshake(): void {
    this.#isHandshaking = false;
    this.transcript.clear();
  }

  #note(direction: 'sent' | 'received', name: MessageName, encoded: Uint8Array): void {
    // RFC 5246 §7.4.1.1 leaves a HelloRequest out.
    if (this.#isHandshaking && name !== 'hello_request') this.transcript.add(encoded);
    this.#observe?.(direction, name, encoded);
  }
}
