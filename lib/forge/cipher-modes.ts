// Starts one message in one of forge's modes. Padding is the caller's job.
import { copy, EMPTY } from '../primitives/bytes.js';
import { cbcDecrypt, cbcEncrypt } from '../primitives/cipher/modes/cbc.js';
import { cfb } from '../primitives/cipher/modes/cfb.js';
import { ctr32 } from '../primitives/cipher/modes/ctr.js';
import { ecb } from '../primitives/cipher/modes/ecb.js';
import { gcm } from '../primitives/cipher/modes/gcm.js';
import { Keystream } from '../primitives/cipher/modes/keystream.js';
import { ofb } from '../primitives/cipher/modes/ofb.js';
import { startCipher } from '../primitives/cipher/start.js';
import type { BlockAlgorithm, CipherCore, Direction } from '../primitives/cipher/types.js';
import { unlessFault } from '../primitives/fault.js';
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

/** One message on its way through a mode. */
export interface ModeCore {
  /** In place. ECB and CBC take whole blocks. */
  transform(bytes: Uint8Array): void;
  /** Gives the tag, which is empty outside GCM; undefined if the tag that was given is wrong. */
  finish(): Uint8Array | undefined;
}

function overCore(core: CipherCore): ModeCore {
  return {
    transform: (bytes) => bytes.set(core.update(bytes)),
    finish() {
      const given = core.tag && copy(core.tag);
      return unlessFault(() => core.final()) && (given ?? core.tag ?? EMPTY);
    },
  };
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

function startCbc(keyed: KeyedCipher, options: StartOptions): ModeCore {
  const chain = (keyed.chain = (options.iv === null && keyed.chain) || takeIv(keyed, options));
  const cipher = keyed.block.create(keyed.key);
  const loop = keyed.direction === 'encrypt' ? cbcEncrypt : cbcDecrypt;
  return {
    transform: (blocks) => loop(cipher, chain, blocks, blocks),
    finish() {
      cipher.destroy();
      return EMPTY;
    },
  };
}

/** As in forge, and unlike in Node, only the last 32 bits count. */
function startCtr(keyed: KeyedCipher, options: StartOptions): ModeCore {
  const counter = takeIv(keyed, options);
  const cipher = keyed.block.create(keyed.key);
  const stream = new Keystream(
    cipher.blockSize,
    (input, output) => ctr32(cipher, counter, input, output),
    () => cipher.destroy(),
  );
  return { transform: (bytes) => void stream.update(bytes, bytes), finish: () => stream.final() };
}

function startGcm({ block, key, direction }: KeyedCipher, options: StartOptions): ModeCore {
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
  return overCore(core);
}

export const MODES: Record<ModeName, (keyed: KeyedCipher, options: StartOptions) => ModeCore> = {
  ECB: ({ block, key, direction }) => overCore(startCipher(ecb(block), direction, key, EMPTY, { padding: false })),
  CBC: startCbc,
  CFB: (keyed, options) => overCore(startCipher(cfb(keyed.block), keyed.direction, keyed.key, takeIv(keyed, options))),
  OFB: (keyed, options) => overCore(startCipher(ofb(keyed.block), keyed.direction, keyed.key, takeIv(keyed, options))),
  CTR: startCtr,
  GCM: startGcm,
};
