// KMAC (NIST SP 800-185 §4).
import { fromLatin1 } from '../bytes.js';
import { digestParts } from '../hash/digest.js';
import type { Digester, HashSpec } from '../hash/types.js';

const bigEndian = (value: number): number[] => (value < 256 ? [value] : [...bigEndian(value >>> 8), value & 0xff]);

/** §2.3.1. */
const leftEncode = (value: number): Uint8Array => Uint8Array.of(bigEndian(value).length, ...bigEndian(value));
const rightEncode = (value: number): Uint8Array => Uint8Array.of(...bigEndian(value), bigEndian(value).length);

/** `bytepad` of the strings, each after its length in bits (§2.3.2, §2.3.3). */
function absorbPadded(core: Digester, rate: number, strings: Uint8Array[]): void {
  let length = 0;
  for (const part of [leftEncode(rate), ...strings.flatMap((bytes) => [leftEncode(8 * bytes.length), bytes])]) {
    core.update(part);
    length += part.length;
  }
  core.update(new Uint8Array((rate - (length % rate)) % rate));
}

/** `sponge` is one of the Keccak-KMAC rows. */
export function kmac(sponge: HashSpec, key: Uint8Array, customization: Uint8Array, size: number): Digester {
  const core = sponge.create(size);
  absorbPadded(core, sponge.blockSize, [fromLatin1('KMAC'), customization]);
  absorbPadded(core, sponge.blockSize, [key]);
  return { update: (data) => core.update(data), digest: () => digestParts(core, [rightEncode(8 * size)]) };
}
