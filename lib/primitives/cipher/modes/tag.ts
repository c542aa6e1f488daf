import { equal, wipe } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { CipherCore, Direction } from '../types.js';

export const FULL_TAG = 16;

export const badTag = (): Fault =>
  new Fault(
    'bad-tag',
    'The tag is missing or wrong: the key, the iv, the ciphertext or the associated data is not right',
  );

export const lateAad = (): Fault => new Fault('out-of-order', 'Associated data must come before the text');

/**
 * Takes the tag that was computed for a message, cuts it to `core.tagLength` and leaves it in `core.tag`; or, when
 * decrypting, tells whether it is the one that is there. Secret: the tag of a message that is refused.
 */
export function settleTag(core: CipherCore, direction: Direction, computed: Uint8Array): boolean {
  const tag = computed.slice(0, core.tagLength);
  wipe(computed);
  if (!tag.length) return false;
  if (direction === 'encrypt') {
    core.tag = tag;
    return true;
  }
  const genuine = core.tag !== undefined && equal(core.tag, tag);
  wipe(tag);
  return genuine;
}
