// The checked ways into a cipher.
import { concat, wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import type { CipherCore, CipherOptions, CipherScheme, Direction, LengthRange } from './types.js';

const fits = (length: number, usual: number, range?: LengthRange): boolean =>
  range ? length >= range[0] && length <= range[1] : length === usual;

export const allowsKeyLength = (scheme: CipherScheme, length: number): boolean =>
  fits(length, scheme.keyLength, scheme.keyLengths);

export const allowsIvLength = (scheme: CipherScheme, length: number): boolean =>
  fits(length, scheme.ivLength, scheme.ivLengths);

/** Whether the mode gives nothing until it has all of a message, which must come in one `update()`. */
export const needsWholeMessage = ({ mode, singleUpdate }: CipherScheme): boolean =>
  singleUpdate === true || mode === 'ccm' || mode.endsWith('siv');

/** Neither `key` nor `iv` is kept. A mode with no iv takes an empty one. */
export function startCipher(
  scheme: CipherScheme,
  direction: Direction,
  key: Uint8Array,
  iv: Uint8Array,
  options: CipherOptions = {},
): CipherCore {
  const { tagLength } = options;
  if (!allowsIvLength(scheme, iv.length)) {
    throw new Fault('invalid-iv-length', `This cipher takes no iv of ${iv.length} bytes`);
  }
  if (tagLength !== undefined && scheme.allowsTagLength?.(tagLength) === false) {
    throw new Fault('invalid-tag-length', `This cipher has no tag of ${tagLength} bytes`);
  }
  if (!allowsKeyLength(scheme, key.length)) {
    throw new Fault('invalid-key-length', `This cipher takes no key of ${key.length} bytes`);
  }
  const core = scheme.create(direction, key, iv, options);
  if (options.padding === false) core.setPadding?.(false);
  return core;
}

/** Runs a whole message through `core`. If that fails, no part of the output is left in memory. */
function finishCipher(core: CipherCore, data: Uint8Array): Uint8Array {
  const head = core.update(data);
  let result;
  try {
    const tail = core.final();
    result = tail.length ? concat(head, tail) : head;
    wipe(tail);
    return result;
  } finally {
    if (result !== head) wipe(head);
  }
}

type OneShot = (
  scheme: CipherScheme,
  key: Uint8Array,
  iv: Uint8Array,
  data: Uint8Array,
  options?: CipherOptions,
) => Uint8Array;

const oneShot =
  (direction: Direction): OneShot =>
  (scheme, key, iv, data, options) => {
    if (scheme.allowsTagLength) throw new Fault('bad-tag', 'An authenticated cipher cannot be used without its tag');
    return finishCipher(startCipher(scheme, direction, key, iv, options), data);
  };

/** A whole message, in a mode that has no tag. */
export const encrypt = /* @__PURE__ */ oneShot('encrypt');
/** The reverse of `encrypt`. The padding modes throw the faults 'partial-block' and 'bad-padding'. */
export const decrypt = /* @__PURE__ */ oneShot('decrypt');
