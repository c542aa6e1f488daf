// Written out, as jsdom and some embedded engines lack TextDecoder.
import { toLatin1 } from '../../primitives/bytes.js';

const REPLACEMENT = 0xfffd;

/** The UTF-8 decoder of the Encoding Standard (§8.1.1): one U+FFFD for each longest invalid part; a BOM is kept. */
export function fromUtf8Bytes(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    let point = bytes[at++];
    if (point >= 0xc2 && point <= 0xf4) {
      let missing = point >= 0xf0 ? 3 : point >= 0xe0 ? 2 : 1;
      // The second byte's range shuts out overlong forms, surrogates and points past U+10FFFF.
      let low = point === 0xe0 ? 0xa0 : point === 0xf0 ? 0x90 : 0x80;
      let high = point === 0xed ? 0x9f : point === 0xf4 ? 0x8f : 0xbf;
      point &= 0x3f >> missing;
      for (; missing && bytes[at] >= low && bytes[at] <= high; missing--, low = 0x80, high = 0xbf) {
        point = (point << 6) | (bytes[at++] & 0x3f);
      }
      if (missing) point = REPLACEMENT;
    } else if (point >= 0x80) point = REPLACEMENT;
    if (point > 0xffff) {
      units[count++] = 0xd7c0 + (point >> 10);
      point = 0xdc00 | (point & 0x3ff);
    }
    units[count++] = point;
  }
  return toLatin1(units.subarray(0, count));
}
