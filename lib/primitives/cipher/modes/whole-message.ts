// Cores for the modes that need all of a message before they can give any of it.
import { copy } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { BlockCipher } from '../block-cipher.js';
import type { CipherCore, Direction } from '../types.js';
import type { Keystream } from './keystream.js';
import { badTag, FULL_TAG, settleTag } from './tag.js';

export const badLength = (rule: string): Fault => new Fault('invalid-data-length', rule);

/** Each `update()` is a message of its own. */
export function wholeMessageCore(update: CipherCore['update'], ...ciphers: readonly BlockCipher[]): CipherCore {
  return {
    update,
    final() {
      for (const cipher of ciphers) cipher.destroy();
      return new Uint8Array(0);
    },
  };
}

/** An authenticated mode that takes one `update()`. When decrypting, `tag` must be set before it. */
export abstract class WholeMessageAead implements CipherCore {
  tag?: Uint8Array;
  protected readonly direction: Direction;
  protected started = false;
  protected succeeded = false;

  constructor(direction: Direction) {
    this.direction = direction;
  }

  abstract updateAad(aad: Uint8Array, textLength?: number): void;
  /** Gives the other text, and the tag that the plaintext has. */
  protected abstract transform(data: Uint8Array): [text: Uint8Array, tag: Uint8Array];
  protected abstract destroy(): void;

  update(data: Uint8Array): Uint8Array {
    if (this.started) throw new Fault('out-of-order', 'This mode takes the whole message in one update()');
    this.started = true;
    const [text, tag] = this.transform(data);
    this.succeeded = settleTag(this, this.direction, tag);
    return this.succeeded ? text : this.refused(text);
  }

  /** What `update()` gives in place of a plaintext whose tag is wrong. */
  protected refused(text: Uint8Array): Uint8Array {
    text.fill(0);
    return new Uint8Array(0);
  }

  final(): Uint8Array {
    this.destroy();
    if (!this.succeeded) throw badTag();
    return new Uint8Array(0);
  }
}

/** A mode whose tag, computed over the plaintext, also picks the keystream. */
export abstract class SyntheticIvAead extends WholeMessageAead {
  protected abstract tagOf(plaintext: Uint8Array): Uint8Array;
  /** `tag` is a copy, free to be changed. */
  protected abstract keystream(tag: Uint8Array): Keystream;

  protected transform(data: Uint8Array): [Uint8Array, Uint8Array] {
    const made = this.direction === 'encrypt' ? this.tagOf(data) : undefined;
    const stream = this.keystream(copy(made ?? this.tag ?? new Uint8Array(FULL_TAG)));
    const text = stream.update(data);
    stream.final();
    return [text, made ?? this.tagOf(text)];
  }
}
