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
 * Ends an authenticated message with the full tag that was computed for it: cuts that to `length` and leaves it in
 * `core.tag`, or when decrypting demands that it is there. Secret: the tag of a message that is refused.
 */
export function settleTag(core: CipherCore, direction: Direction, computed: Uint8Array, length = FULL_TAG): void {
  const tag = computed.slice(0, length);
  wipe(computed);
  if (direction === 'encrypt') {
    core.tag = tag;
    return;
  }
  const genuine = core.tag && length > 0 && equal(core.tag, tag);
  wipe(tag);
  if (!genuine) throw badTag();
}
