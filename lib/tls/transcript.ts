import { concat, concatAll } from '../primitives/bytes.js';
import { digest } from '../primitives/hash/digest.js';
import type { HashSpec } from '../primitives/hash/types.js';
import { vector } from './wire.js';

const MESSAGE_HASH = 254;

/** The handshake's messages so far. They are kept whole, as the hash is settled late and Ed25519 signs them unhashed. */
export class Transcript {
  #messages: Uint8Array[] = [];

  add(message: Uint8Array): void {
    this.#messages.push(message);
  }

  bytes(): Uint8Array {
    return concatAll(this.#messages);
  }

  hash(hash: HashSpec): Uint8Array {
    return digest(hash, ...this.#messages);
  }

  /** For a HelloRetryRequest: the first ClientHello gives way to its hash (RFC 8446 §4.4.1). */
  collapseFirstHello(hash: HashSpec): void {
    this.#messages[0] = concat(Uint8Array.of(MESSAGE_HASH), vector(3, digest(hash, this.#messages[0])));
  }

  clear(): void {
    this.#messages = [];
  }
}
