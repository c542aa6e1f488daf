import { copy } from '../../primitives/bytes.js';
import { FULL_TAG } from '../../primitives/cipher/modes/tag.js';
import { needsWholeMessage } from '../../primitives/cipher/start.js';
import type { CipherCore, CipherSpec } from '../../primitives/cipher/types.js';
import { codedError } from '../support/errors.js';
import { translating } from '../support/faults.js';
import type { CipherRules } from './rules.js';

/** One message's cipher, on bytes. It holds callers to Node's order of calls, and throws Node's errors. */
export class CipherSession {
  readonly #rules: CipherRules;
  readonly #spec: CipherSpec;
  /** Gone after `final()`. */
  #core: CipherCore | undefined;
  readonly #tagLength: number | undefined;
  #updated = false;
  /** The tag, once `final()` has succeeded. */
  #tag: Uint8Array | undefined;

  /** `tagLength` is the caller's `authTagLength`. */
  constructor(rules: CipherRules, spec: CipherSpec, core: CipherCore, tagLength: number | undefined) {
    this.#rules = rules;
    this.#spec = spec;
    this.#core = core;
    this.#tagLength = tagLength;
  }

  /** Whether the message must not be cut into pieces. */
  get needsWholeMessage(): boolean {
    return needsWholeMessage(this.#spec);
  }

  get #needsOneUpdate(): boolean {
    return this.#spec.singleUpdate === true && !this.#rules.manyMessages;
  }

  update(data: Uint8Array): Uint8Array {
    const { errors } = this.#rules;
    const core = this.#core;
    if (!core || (this.#updated && this.#needsOneUpdate)) throw errors.update();
    const output = translating(errors.update, () => core.update(data));
    this.#updated = true;
    return output;
  }

  final(): Uint8Array {
    const { errors } = this.#rules;
    const core = this.#live('final');
    this.#core = undefined;
    const output = translating(errors.final, () => core.final());
    if (!this.#updated && this.#needsOneUpdate) throw errors.final();
    this.#tag = core.tag;
    return output;
  }

  setPadding(enabled: boolean): void {
    this.#live('setAutoPadding').setPadding?.(enabled);
  }

  setAad(aad: Uint8Array, textLength: number | undefined): void {
    const { errors } = this.#rules;
    const core = this.#live('setAAD');
    if (!core.updateAad) throw errors.state('setAAD');
    if (this.#spec.mode === 'ccm' && textLength === undefined) {
      throw codedError(TypeError, 'ERR_MISSING_ARGS', 'options.plaintextLength required for CCM mode with AAD');
    }
    translating(
      (fault) => errors.state('setAAD', fault),
      () => core.updateAad!(aad, textLength),
    );
  }

  /** The caller copies it. */
  getTag(): Uint8Array {
    if (!this.#tag) throw this.#rules.errors.state('getAuthTag');
    return this.#tag;
  }

  setTag(tag: Uint8Array): void {
    const [rules, spec] = [this.#rules, this.#spec];
    const core = this.#live('setAuthTag');
    // In the SIV modes the tag picks the keystream, so it is of no use after the text.
    const late = this.#updated && spec.mode.endsWith('siv');
    if (!spec.allowsTagLength || core.tag || late) throw rules.errors.state('setAuthTag');
    if (tag.length !== (this.#tagLength ?? FULL_TAG)) {
      if (this.#tagLength !== undefined || !rules.allowsShortTag(spec, tag.length)) {
        throw rules.errors.tagLength(tag.length);
      }
      core.tagLength = tag.length;
    }
    core.tag = copy(tag);
  }

  #live(method: string): CipherCore {
    if (!this.#core) throw this.#rules.errors.state(method);
    return this.#core;
  }
}
