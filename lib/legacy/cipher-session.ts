import type { Session } from '../node/cipher/classes.js';
import { plainError } from '../node/support/errors.js';
import { translating } from '../node/support/faults.js';
import { copy } from '../primitives/bytes.js';
import { FULL_TAG } from '../primitives/cipher/modes/tag.js';
import { allowsIvLength, needsWholeMessage, startCipher } from '../primitives/cipher/start.js';
import type { CipherCore, CipherSpec, Direction } from '../primitives/cipher/types.js';
import type { Fault } from '../primitives/fault.js';
import { note } from './migration/watch.js';
import { BAD_DECRYPT, openssl, wouldAbort } from './support/errors.js';

const outOfOrder = (action: string, cause?: Fault): Error => plainError(`${action} in unsupported state`, cause);
const noMoreData = (cause?: Fault): Error => outOfOrder('Trying to add data', cause);
const noMoreAad = (cause?: Fault): Error => outOfOrder('Attempting to set AAD', cause);

/** One message's cipher, with Node 4's order of calls and its errors. Of the authenticated modes it knows only GCM. */
export class OldCipherSession implements Session {
  readonly needsWholeMessage: boolean;
  readonly #mode: CipherSpec['mode'];
  readonly #direction: Direction;
  /** Gone after `final()`. */
  #core: CipherCore | undefined;
  #padding = true;
  /** When encrypting, the tag that was made. When decrypting, one that counts from the next `update()` on. */
  #tag: Uint8Array | undefined;

  constructor(spec: CipherSpec, direction: Direction, key: Uint8Array, iv: Uint8Array) {
    if (!allowsIvLength(spec, iv.length)) throw new Error('Invalid IV length');
    this.#core = translating(
      (cause) => plainError('Invalid key length', cause),
      () => startCipher(spec, direction, key, iv),
    );
    this.needsWholeMessage = needsWholeMessage(spec);
    this.#mode = spec.mode;
    this.#direction = direction;
  }

  update(data: Uint8Array): Uint8Array {
    const core = this.#core;
    if (!core) throw noMoreData();
    if (this.#mode === 'wrap') throw wouldAbort('Key wrapping works only on the main entry');
    if (this.#mode === 'xts' && !data.length) return new Uint8Array(0);
    if (this.#tag?.length && this.#tag.length <= FULL_TAG)
      Object.assign(core, { tag: this.#tag, tagLength: this.#tag.length });
    this.#tag = undefined;
    return translating(noMoreData, () => core.update(data));
  }

  final(): Uint8Array {
    const core = this.#core;
    if (!core) throw this.#finalError();
    this.#core = this.#tag = undefined;
    const output = translating(
      (fault) => this.#finalError(fault),
      () => core.final(),
    );
    if (this.#direction === 'encrypt') this.#tag = core.tag;
    return output;
  }

  setPadding(enabled: boolean): void {
    this.#padding = enabled;
    this.#core?.setPadding?.(enabled);
  }

  setAad(aad: Uint8Array): void {
    const core = this.#core;
    if (!core?.updateAad) throw noMoreAad();
    translating(noMoreAad, () => core.updateAad!(aad));
  }

  getTag(): Uint8Array {
    if (!this.#tag || this.#direction === 'decrypt') throw outOfOrder('Attempting to get auth tag');
    return this.#tag;
  }

  setTag(tag: Uint8Array): void {
    if (!this.#core || this.#mode !== 'gcm' || this.#direction === 'encrypt')
      throw outOfOrder('Attempting to set auth tag');
    if (tag.length < FULL_TAG) {
      note(
        'changed-behaviour',
        'tag',
        "give createDecipheriv the tag's length as authTagLength, which may be 4, 8 or 12 to 16",
      );
    }
    this.#tag = copy(tag);
  }

  #finalError(fault?: Fault): Error {
    if (fault?.kind === 'bad-padding') return openssl(BAD_DECRYPT, fault);
    if (fault?.kind !== 'partial-block') {
      return plainError(`Unsupported state${this.#mode === 'gcm' ? ' or unable to authenticate data' : ''}`, fault);
    }
    if (this.#direction === 'encrypt')
      return openssl('0607F08A EVP_EncryptFinal_ex:data not multiple of block length', fault);
    if (this.#padding) return openssl('0606506D EVP_DecryptFinal_ex:wrong final block length', fault);
    return openssl('0606508A EVP_DecryptFinal_ex:data not multiple of block length', fault);
  }
}
