// XTS (IEEE 1619). A message is one data unit, and the iv is its number.
import { copy, equal, wipe } from '../../bytes.js';
import { Fault } from '../../fault.js';
import type { BlockAlgorithm, BlockLoop, CipherCore, CipherScheme, Direction, Mode } from '../types.js';
import { blockLoop, encrypted, maskedLoop, schemeOver } from './blocks.js';
import { badLength, wholeMessageCore } from './whole-message.js';

const BLOCK = 16;
/** 2^20 blocks (NIST SP 800-38E §4). */
const LONGEST_UNIT = 2 ** 24;

/** Multiplies a tweak by x, in place. Secret: the tweak. */
type Step = (tweak: Uint8Array) => void;

const ieeeStep: Step = (tweak) => {
  const carry = -(tweak[15] >> 7) & 0x87;
  for (let i = 15; i > 0; i--) tweak[i] = (tweak[i] << 1) | (tweak[i - 1] >> 7);
  tweak[0] = (tweak[0] << 1) ^ carry;
};

/** GB/T 17964-2021 reads the bits of each byte in the other order. */
const gbStep: Step = (tweak) => {
  const carry = -(tweak[15] & 1) & 0xe1;
  for (let i = 15; i > 0; i--) tweak[i] = (tweak[i] >> 1) | (tweak[i - 1] << 7);
  tweak[0] = (tweak[0] >> 1) ^ carry;
};

function transformUnit(
  loop: BlockLoop,
  direction: Direction,
  step: Step,
  tweak: Uint8Array,
  data: Uint8Array,
): Uint8Array {
  const stolen = data.length % BLOCK;
  const plainEnd = data.length - (stolen && stolen + BLOCK);
  const output = new Uint8Array(data.length);
  const mask = new Uint8Array(BLOCK);
  const nextMask = (): Uint8Array => {
    mask.set(tweak);
    step(tweak);
    return mask;
  };
  maskedLoop(loop, nextMask)(data.subarray(0, plainEnd), output.subarray(0, plainEnd));
  if (stolen) {
    // §5.3.2 and §5.4.2: the last whole block goes through twice, and lends its end to the partial one in between.
    const masks = [nextMask(), tweak];
    if (direction === 'decrypt') masks.reverse();
    const onePass = maskedLoop(loop, () => masks.shift()!);
    const last = output.subarray(plainEnd, plainEnd + BLOCK);
    onePass(data.subarray(plainEnd, plainEnd + BLOCK), last);
    output.set(last.subarray(0, stolen), plainEnd + BLOCK);
    last.set(data.subarray(plainEnd + BLOCK));
    onePass(last, last);
  }
  wipe(mask, tweak);
  return output;
}

function start(block: BlockAlgorithm, step: Step, direction: Direction, key: Uint8Array, iv: Uint8Array): CipherCore {
  const [cipher, tweakCipher] = [0, key.length / 2].map((at) => block.create(key.subarray(at, at + key.length / 2)));
  const loop = blockLoop(cipher, direction);
  const unit = copy(iv);
  return wholeMessageCore(
    (data) => {
      if (data.length < BLOCK || data.length > LONGEST_UNIT) throw badLength('XTS takes from 16 bytes to 16 MiB');
      return transformUnit(loop, direction, step, encrypted(tweakCipher, unit), data);
    },
    cipher,
    tweakCipher,
  );
}

const shape = (block: BlockAlgorithm): Omit<CipherScheme, 'create'> => ({
  ...schemeOver(block, 'xts'),
  keyLength: 2 * block.keyLength,
  singleUpdate: true,
});

/** For AES, which may not encrypt with two equal keys (FIPS 140-3 Implementation Guidance C.I). */
export const xts: Mode = (block) => ({
  ...shape(block),
  create(direction, key, iv) {
    if (direction === 'encrypt' && equal(key.subarray(0, block.keyLength), key.subarray(block.keyLength))) {
      throw new Fault('duplicated-keys', 'The two halves of an XTS key must differ');
    }
    return start(block, ieeeStep, direction, key, iv);
  },
});

/** For SM4, which has two standards. */
export const xtsGb: Mode = (block) => ({
  ...shape(block),
  variantOption: 'xtsStandard',
  create: (direction, key, iv, { xtsStandard }) =>
    start(block, xtsStandard === 'IEEE' ? ieeeStep : gbStep, direction, key, iv),
});
