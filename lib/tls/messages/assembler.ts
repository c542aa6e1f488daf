import { EMPTY } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import { MESSAGE, type MessageName, nameOf } from '../protocol.js';

const HEADER_SIZE = 4;
const MAX_BODY = 256 * 1024;

export interface Message {
  readonly name: MessageName;
  readonly body: Uint8Array;
  /** With its header, as the transcript takes it. */
  readonly encoded: Uint8Array;
}

/** Makes handshake messages of records: one may span many, and many may share one (RFC 8446 §5.1). */
export class MessageAssembler {
  #fragment: Uint8Array = EMPTY;
  /** The header until that is whole, then the message. */
  #target = new Uint8Array(HEADER_SIZE);
  #filled = 0;

  get isEmpty(): boolean {
    return !this.#filled && !this.#fragment.length;
  }

  /** Only after `next` has given all that the last fragment held. */
  add(fragment: Uint8Array): void {
    this.#fragment = fragment;
  }

  next(): Message | undefined {
    if (!this.#fill()) return undefined;
    const [type, high, middle, low] = this.#target;
    const name = nameOf(MESSAGE, type) ?? refuse('unexpected_message', `A message has the unknown type ${type}.`);
    const length = (high << 16) | (middle << 8) | low;
    if (length > MAX_BODY)
      refuse('illegal_parameter', `A ${name} of ${length} bytes is over the limit of ${MAX_BODY}.`);
    if (this.#target.length < HEADER_SIZE + length) {
      this.#target = new Uint8Array(HEADER_SIZE + length);
      this.#target.set([type, high, middle, low]);
      if (!this.#fill()) return undefined;
    }
    const encoded = this.#target;
    this.#target = new Uint8Array(HEADER_SIZE);
    this.#filled = 0;
    return { name, body: encoded.subarray(HEADER_SIZE), encoded };
  }

  /** Whether the target is now full. */
  #fill(): boolean {
    const part = this.#fragment.subarray(0, this.#target.length - this.#filled);
    this.#target.set(part, this.#filled);
    this.#filled += part.length;
    this.#fragment = this.#fragment.subarray(part.length);
    return this.#filled === this.#target.length;
  }
}
