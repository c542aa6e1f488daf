// Argon2 (RFC 9106), version 0x13. The caller has checked the parameters against the RFC's bounds.
import * as portable from '@noble/hashes/argon2.js';
import { blake2b } from '@noble/hashes/blake2.js';
import { argon2Kernel } from '#kernels';
import { wipe } from '../bytes.js';
import { behindOtherTasks, runInSlices, runToEnd, type Task } from '../task.js';

export interface Argon2Parameters {
  readonly variant: 'argon2d' | 'argon2i' | 'argon2id';
  readonly message: Uint8Array;
  readonly nonce: Uint8Array;
  readonly secret?: Uint8Array;
  readonly associatedData?: Uint8Array;
  readonly parallelism: number;
  /** In KiB. */
  readonly memory: number;
  readonly passes: number;
  readonly tagLength: number;
}

const VERSION = 0x13;
const TYPES = { argon2d: 0, argon2i: 1, argon2id: 2 };

const le32 = (value: number): Uint8Array => Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);

function hashParts(size: number, parts: Uint8Array[]): Uint8Array {
  return parts.reduce((hash, part) => hash.update(part), blake2b.create({ dkLen: size })).digest();
}

/** H′ (§3.3), over the length of `output`. */
function hashInto(output: Uint8Array, ...parts: Uint8Array[]): void {
  let link = hashParts(Math.min(64, output.length), [le32(output.length), ...parts]);
  let at = 0;
  while (output.length - at > 64) {
    output.set(link, at);
    wipe(link);
    link = hashParts(Math.min(64, output.length - at - 32), [output.subarray(at, at + 64)]);
    at += 32;
  }
  output.set(link, at);
  wipe(link);
}

/** §3.2. Gives undefined where there is no kernel, or no memory for it. */
function* onKernel(given: Argon2Parameters): Task<Uint8Array | undefined> {
  const fill = argon2Kernel();
  if (!fill) return undefined;
  const { parallelism: lanes, tagLength, memory, passes } = given;
  const type = TYPES[given.variant];
  const strings = [given.message, given.nonce, given.secret, given.associatedData];
  const root = hashParts(64, [
    ...[lanes, tagLength, memory, passes, VERSION, type].map(le32),
    ...strings.flatMap((bytes = new Uint8Array(0)) => [le32(bytes.length), bytes]),
  ]);
  try {
    const seed = (block: Uint8Array, column: number, lane: number): void =>
      hashInto(block, root, le32(column), le32(lane));
    const filling = fill({ type, lanes, passes, segmentLength: Math.floor(memory / 4 / lanes), seed });
    if (!filling) return undefined;
    const lastColumn = yield* filling;
    const tag = new Uint8Array(tagLength);
    hashInto(tag, lastColumn);
    wipe(lastColumn);
    return tag;
  } finally {
    wipe(root);
  }
}

const portableOptions = (given: Argon2Parameters): portable.ArgonOpts => ({
  t: given.passes,
  m: given.memory,
  p: given.parallelism,
  dkLen: given.tagLength,
  key: given.secret,
  personalization: given.associatedData,
  maxmem: 2 ** 32 - 1,
});

export function argon2(given: Argon2Parameters): Uint8Array {
  return runToEnd(onKernel(given)) ?? portable[given.variant](given.message, given.nonce, portableOptions(given));
}

/** Lets the page run meanwhile, so the inputs must be copies. */
export async function argon2InSlices(given: Argon2Parameters): Promise<Uint8Array> {
  const tag = await runInSlices(onKernel(given));
  return (
    tag ?? behindOtherTasks(() => portable[`${given.variant}Async`](given.message, given.nonce, portableOptions(given)))
  );
}
