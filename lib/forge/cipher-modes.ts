// Starts one message in one of forge's modes. Padding is the caller's job.
import { copy } from '../primitives/bytes.js';
import { cbcDecrypt, cbcEncrypt } from '../primitives/cipher/modes/cbc.js';
import { cfb } from '../primitives/cipher/modes/cfb.js';
import { ctr32 } from '../primitives/cipher/modes/ctr.js';
import { ecb } from '../primitives/cipher/modes/ecb.js';
import { gcm } from '../primitives/cipher/modes/gcm.js';
import { Keystream } from '../primitives/cipher/modes/keystream.js';
import { ofb } from '../primitives/cipher/modes/ofb.js';
import { startCipher } from '../primitives/cipher/start.js';
import type { BlockAlgorithm, CipherCore, Direction } from '../primitives/cipher/types.js';
import { type ByteSource, bytesOf, type ForgeBuffer, isForgeBuffer } from './byte-buffer.js';

export type ModeName = 'ECB' | 'CBC' | 'CFB' | 'OFB' | 'CTR' | 'GCM';

export interface StartOptions {
  /** In CBC, null goes on from the last block of the message before. */
  iv?: ByteSource | null;
  additionalData?: ByteSource | null;
  /** In bits. */
  tagLength?: number | null;
  tag?: ByteSource;
  /** Where the result collects, in place of a new buffer. */
  output?: ForgeBuffer | null;
}

export interface KeyedCipher {
  readonly block: BlockAlgorithm;
  readonly key: Uint8Array;
  readonly direction: Direction;
  /** CBC's last block of ciphertext. */
  chain?: Uint8Array;
}

const invalidIv = (): Error => new Error('Invalid IV parameter.');

/** Reads one block, and leaves the rest of a buffer unread. */
function takeIv({ block: { blockSize } }: KeyedCipher, { iv }: StartOptions): Uint8Array {
  if (iv === undefined || iv === null) throw invalidIv();
  const bytes = bytesOf(iv);
  if (bytes.length < blockSize) {
    throw new Error(`Invalid IV length; got ${bytes.length} bytes and expected ${blockSize} bytes.`);
  }
  if (isForgeBuffer(iv)) iv.read += blockSize;
  return copy(bytes.subarray(0, blockSize));
}

function startCbc(keyed: KeyedCipher, options: StartOptions): CipherCore {
  const chain = (keyed.chain = (options.iv === null && keyed.chain) || takeIv(keyed, options));
  const cipher = keyed.block.create(keyed.key);
  const loop = keyed.direction === 'encrypt' ? cbcEncrypt : cbcDecrypt;
  return {
    update(blocks) {
      const output = new Uint8Array(blocks.length);
      loop(cipher, chain, blocks, output);
      return output;
    },
    final() {
      cipher.destroy();
      return new Uint8Array(0);
    },
  };
}

/** As in forge, and unlike in Node, only the last 32 bits count. */
function startCtr(keyed: KeyedCipher, options: StartOptions): CipherCore {
  const counter = takeIv(keyed, options);
  const cipher = keyed.block.create(keyed.key);
  return new Keystream(
    cipher.blockSize,
    (input, output) => ctr32(cipher, counter, input, output),
    () => cipher.destroy(),
  );
}

function startGcm({ block, key, direction }: KeyedCipher, options: StartOptions): CipherCore {
  const scheme = gcm(block);
  const iv = bytesOf(options.iv ?? '');
  if (!iv.length) throw invalidIv();
  const tagLength = Number(options.tagLength ?? 128) / 8;
  if (!Number.isInteger(tagLength) || !scheme.allowsTagLength?.(tagLength)) throw new Error('Invalid tag length.');
  const tag = direction === 'decrypt' ? copy(bytesOf(options.tag ?? '')) : undefined;
  if (tag && tag.length !== tagLength) throw new Error('Authentication tag does not match tag length.');
  const core = scheme.create(direction, key, iv, { tagLength });
  core.tag = tag;
  core.updateAad?.(bytesOf(options.additionalData ?? ''));
  return core;
}

export const MODES: Record<ModeName, (keyed: KeyedCipher, options: StartOptions) => CipherCore> = {
  ECB: ({ block, key, direction }) => startCipher(ecb(block), direction, key, new Uint8Array(0), { padding: false }),
  CBC: startCbc,
  CFB: (keyed, options) => startCipher(cfb(keyed.block), keyed.direction, keyed.key, takeIv(keyed, options)),
  OFB: (keyed, options) => startCipher(ofb(keyed.block), keyed.direction, keyed.key, takeIv(keyed, options)),
  CTR: startCtr,
  GCM: startGcm,
};
