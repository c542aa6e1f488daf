// What GCM and ChaCha20-Poly1305 share: a keystream, and a one-time MAC over the associated data and the ciphertext.
import { wipe } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { PolynomialMac } from '../../mac/polynomial.js';
import type { Aead, CipherCore, Direction } from '../types.js';
import type { Keystream } from './keystream.js';
import { badTag, FULL_TAG, lateAad, settleTag } from './tag.js';

/** The parts that serve one message. */
export interface MessageKeys {
  readonly stream: Keystream;
  readonly mac: PolynomialMac;
  /** The most bytes of text before the keystream would repeat. */
  readonly limit: number;
  /** Feeds the lengths to `mac`, and gives the full tag. */
  finish(aadLength: number, textLength: number): Uint8Array;
}

export class EncryptThenMac implements CipherCore {
  tag?: Uint8Array;
  tagLength?: number;
  readonly #keys: MessageKeys;
  readonly #direction: Direction;
  #aadLength = 0;
  #textLength = 0;

  constructor(keys: MessageKeys, direction: Direction, tagLength?: number) {
    this.#keys = keys;
    this.#direction = direction;
    this.tagLength = tagLength;
  }

  updateAad(aad: Uint8Array): void {
    if (!aad.length) return;
    if (this.#textLength) throw lateAad();
    this.#keys.mac.update(aad);
    this.#aadLength += aad.length;
  }

  /** `output` is at least as long as `data`. */
  update(data: Uint8Array, output: Uint8Array = new Uint8Array(data.length)): Uint8Array {
    const { stream, mac } = this.#keys;
    if (!data.length) return output;
    this.#admit(data.length);
    stream.update(data, output);
    if (this.#direction === 'decrypt') mac.update(data);
    else mac.update(output.length === data.length ? output : output.subarray(0, data.length));
    return output;
  }

  /** In place of every `update()`, for a caller that applies the keystream itself. */
  authenticate(ciphertext: Uint8Array): void {
    this.#admit(ciphertext.length);
    this.#keys.mac.update(ciphertext);
  }

  #admit(length: number): void {
    const { mac, limit } = this.#keys;
    if (this.#textLength + length > limit) {
      throw new Fault('invalid-data-length', `One message may have ${limit} bytes at most`);
    }
    if (!this.#textLength) mac.pad();
    this.#textLength += length;
  }

  final(): Uint8Array {
    const keys = this.#keys;
    keys.mac.pad();
    const computed = keys.finish(this.#aadLength, this.#textLength);
    const nothing = keys.stream.final();
    if (!settleTag(this, this.#direction, computed)) throw badTag();
    return nothing;
  }
}

export function aeadOf(keysFor: (nonce: Uint8Array) => MessageKeys, destroy: () => void): Aead {
  function start(direction: Direction, nonce: Uint8Array, aad?: Uint8Array): EncryptThenMac {
    const core = new EncryptThenMac(keysFor(nonce), direction);
    if (aad) core.updateAad(aad);
    return core;
  }
  return {
    seal(nonce, plaintext, aad, output = new Uint8Array(plaintext.length + FULL_TAG)) {
      const core = start('encrypt', nonce, aad);
      const sealed = core.update(plaintext, output);
      core.final();
      sealed.set(core.tag!, plaintext.length);
      return sealed;
    },
    open(nonce, sealed, aad, output) {
      if (sealed.length < FULL_TAG) throw badTag();
      const core = start('decrypt', nonce, aad);
      core.tag = sealed.subarray(-FULL_TAG);
      const plaintext = core.update(sealed.subarray(0, -FULL_TAG), output);
      try {
        core.final();
      } catch (fault) {
        wipe(plaintext);
        throw fault;
      }
      return plaintext;
    },
    destroy,
  };
}
