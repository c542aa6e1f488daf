// The public key that a certificate or an SPKAC is about.
import { unlessFault } from '../../primitives/fault.js';
import { type PublicKey, samePublicKey } from '../../primitives/keys.js';
import { bitLength } from '../../primitives/number/bigint.js';
import { readSpki } from '../keys/info.js';
import { KEY_CODECS } from '../keys/table.js';

interface KeyHolder {
  readonly keyInfo: Uint8Array;
}

const KEYS = /* @__PURE__ */ new WeakMap<KeyHolder, PublicKey | undefined>();

/** Throws a Fault when the key is damaged, too large or of an unknown type. */
export const readSubjectKey = ({ keyInfo }: KeyHolder): PublicKey => readSpki(keyInfo, KEY_CODECS);

/** Undefined where `readSubjectKey` would throw. Each key is read once. */
export function subjectKey(holder: KeyHolder): PublicKey | undefined {
  if (!KEYS.has(holder))
    KEYS.set(
      holder,
      unlessFault(() => readSubjectKey(holder)),
    );
  return KEYS.get(holder);
}

/** Whether `key`, or its public half, is the subject's. */
export function certifies(holder: KeyHolder, key: PublicKey): boolean {
  const certified = subjectKey(holder);
  return !!certified && samePublicKey(certified, key);
}

/** Bits of security (NIST SP 800-57 part 1, table 2; FIPS 204 and 205 for their parameter sets). */
export function securityBits(key: PublicKey): number {
  if (key.type === 'ec') return key.curve.orderBits >> 1;
  if ('publicBytes' in key) {
    return /87|1024|256/.test(key.type) ? 256 : /448/.test(key.type) ? 224 : /65|768|192/.test(key.type) ? 192 : 128;
  }
  const bits = bitLength('n' in key ? key.n : key.p);
  const ofModulus = [0, 80, 112, 128, 192, 256][[1024, 2048, 3072, 7680, 15360].filter((size) => bits >= size).length];
  return key.type === 'dsa' ? Math.min(ofModulus, bitLength(key.q) >> 1) : ofModulus;
}
