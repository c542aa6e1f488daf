// Records (RFC 8446 §5, RFC 5246 §6.2): their framing, their keys and their sequence numbers.
import { copy, wipe } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import { CONTENT, MAX_FRAGMENT, RECORD_HEADER_SIZE, TLS_1_0, TLS_1_2, TLS_1_3, versionName } from '../protocol.js';
import { checkLength, MAX_BODY_1_2, type Plaintext, type Protection, recordHeader } from './protection.js';

/** The most early data, which we always decline, that a client may send ahead. */
const EARLY_DATA_LIMIT = 4 * MAX_FRAGMENT;

class Direction {
  protection?: Protection;
  /** A double counts exactly up to 2^53, which no connection reaches. */
  sequence = 0;
  /** Holds one record at a time, as fresh memory for each would cost more than its encryption. */
  readonly room = new Uint8Array(MAX_BODY_1_2);

  rekey(protection?: Protection): void {
    this.protection?.destroy();
    this.protection = protection;
    this.sequence = 0;
  }
}

export class RecordLayer {
  readonly reading = new Direction();
  readonly writing = new Direction();
  /** Undefined until the hellos settle it. */
  version?: number;
  readonly #transmit: (bytes: Uint8Array) => void;
  #earlyDataAllowance = 0;
  #isClosed = false;

  constructor(transmit: (bytes: Uint8Array) => void) {
    this.#transmit = transmit;
  }

  /** How many more bytes the record at the start of `input` needs. A bad header is refused at once. */
  missing(input: Uint8Array): number {
    if (input.length < RECORD_HEADER_SIZE) return RECORD_HEADER_SIZE - input.length;
    this.#checkHeader(input);
    return Math.max(recordSize(input) - input.length, 0);
  }

  /** The content holds until the next call. Undefined for a record of declined early data. */
  open(record: Uint8Array, isHandshaking: boolean): Plaintext | undefined {
    const type = record[0];
    const body = record.subarray(RECORD_HEADER_SIZE);
    const { protection, sequence, room } = this.reading;
    if (!protection && type === CONTENT.application_data && this.#skipAsEarlyData(record)) return undefined;
    if (!protection || this.#mayBeUnprotected(type, isHandshaking)) {
      checkLength(body.length, MAX_FRAGMENT);
      return { type, content: copy(body) };
    }
    if (this.version === TLS_1_3 && type !== CONTENT.application_data) {
      refuse('unexpected_message', 'A record came in the clear after the keys were set.');
    }
    const plaintext = protection.open(sequence, record.subarray(0, RECORD_HEADER_SIZE), body, room);
    if (!plaintext) {
      if (this.#skipAsEarlyData(record)) return undefined;
      refuse('bad_record_mac', 'A record is not authentic: it was damaged, replayed or reordered.');
    }
    this.reading.sequence++;
    this.#earlyDataAllowance = 0;
    checkLength(plaintext.content.length, MAX_FRAGMENT);
    return plaintext;
  }

  /** RFC 8446 §4.2.10: records that we cannot read are dropped, up to a limit, until one comes that we can. */
  expectEarlyData(isOffered: boolean): void {
    this.#earlyDataAllowance = isOffered ? EARLY_DATA_LIMIT : 0;
  }

  write(type: number, content: Uint8Array): void {
    if (this.#isClosed) return;
    // A first record of one byte puts an unpredictable MAC ahead of the rest (the 1/n-1 split, against BEAST).
    let size = this.writing.protection?.hasPredictableIv && type === CONTENT.application_data ? 1 : MAX_FRAGMENT;
    for (let at = 0; at < content.length; at += size, size = MAX_FRAGMENT) {
      for (const part of this.#seal({ type, content: content.subarray(at, at + size) })) this.#transmit(part);
    }
  }

  /** Wipes the keys and the last plaintext. Later writes are dropped. */
  close(): void {
    this.#isClosed = true;
    this.reading.rekey();
    this.writing.rekey();
    wipe(this.reading.room);
  }

  #seal(plaintext: Plaintext): Uint8Array[] {
    const { type, content } = plaintext;
    const { protection } = this.writing;
    if (protection) return protection.seal(this.writing.sequence++, plaintext, this.writing.room);
    return [recordHeader(type, Math.min(this.version ?? TLS_1_0, TLS_1_2), content.length), content];
  }

  #checkHeader(header: Uint8Array): void {
    const version = (header[1] << 8) | header[2];
    if (header[0] < CONTENT.change_cipher_spec || header[0] > CONTENT.heartbeat) {
      refuse('unexpected_message', `A record has the unknown type ${header[0]}: the peer may not be speaking TLS.`);
    }
    // TLS 1.3 gives the field no meaning. A peer that rejects our version says so in an alert under its own.
    const isRejection = header[0] === CONTENT.alert && !this.reading.protection;
    const isBinding = this.version !== undefined && this.version < TLS_1_3 && !isRejection;
    if (isBinding ? version !== this.version : this.version !== TLS_1_3 && header[1] !== 3) {
      refuse('protocol_version', `A record is marked as ${versionName(version)}.`);
    }
    const unkeyedLimit = this.#earlyDataAllowance ? MAX_BODY_1_2 : MAX_FRAGMENT;
    checkLength(recordSize(header) - RECORD_HEADER_SIZE, this.reading.protection?.maxBody ?? unkeyedLimit);
  }

  /** In TLS 1.3: the dummy change_cipher_spec (§D.4), and the alert of a peer that gave up before it had its keys. */
  #mayBeUnprotected(type: number, isHandshaking: boolean): boolean {
    if (this.version !== TLS_1_3 || !isHandshaking) return false;
    return type === CONTENT.change_cipher_spec || (type === CONTENT.alert && this.reading.sequence === 0);
  }

  #skipAsEarlyData(record: Uint8Array): boolean {
    if (record.length > this.#earlyDataAllowance) return false;
    this.#earlyDataAllowance -= record.length;
    return true;
  }
}

export function recordSize(header: Uint8Array): number {
  return RECORD_HEADER_SIZE + ((header[3] << 8) | header[4]);
}
