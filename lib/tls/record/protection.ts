import { concat } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import { MAX_FRAGMENT, RECORD_HEADER_SIZE } from '../protocol.js';
import { number } from '../wire.js';

export interface Plaintext {
  readonly type: number;
  readonly content: Uint8Array;
}

/** The keys of one direction. `sequence` counts its records from zero. Results are views of `room`, which fits any body. */
export interface Protection {
  /** The longest body that a record may have. */
  readonly maxBody: number;
  /** Whether an observer can foresee the next record's IV, as in TLS 1.0 with CBC. */
  readonly hasPredictableIv?: boolean;
  /** Gives the whole record, in parts. */
  seal(sequence: number, plaintext: Plaintext, room: Uint8Array): Uint8Array[];
  /** Undefined if the record is not authentic, whatever the cause. */
  open(sequence: number, header: Uint8Array, body: Uint8Array, room: Uint8Array): Plaintext | undefined;
  /** Wipes the keys. */
  destroy(): void;
}

/** RFC 5246 §6.2.3. */
export const MAX_BODY_1_2 = MAX_FRAGMENT + 2048;

export function recordHeader(type: number, version: number, length: number): Uint8Array {
  return Uint8Array.of(type, version >> 8, version, length >> 8, length);
}

export const MAC_HEADER_SIZE = 8 + RECORD_HEADER_SIZE;

/** What is authenticated beside the content, up to TLS 1.2 (RFC 5246 §6.2.3.1). */
export function macHeader(sequence: number, type: number, version: number, length: number): Uint8Array {
  return concat(number(8, sequence), recordHeader(type, version, length));
}

export function checkLength(length: number, most: number): void {
  if (length > most) refuse('record_overflow', `A record holds ${length} bytes, over the limit of ${most}.`);
}
