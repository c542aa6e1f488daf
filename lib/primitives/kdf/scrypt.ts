// scrypt (RFC 7914). The caller has checked the cost against its memory limit.
import { scrypt as portable, scryptAsync as portableInSlices, type ScryptOpts } from '@noble/hashes/scrypt.js';
import { scryptKernel } from '#kernels';
import { wipe } from '../bytes.js';
import { SHA256 } from '../hash/sha2.js';
import { behindOtherTasks, runInSlices, runToEnd, type Task } from '../task.js';
import { pbkdf2 } from './pbkdf2.js';

export interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** §6. Gives undefined where there is no kernel, or no memory for it. */
function* onKernel(
  password: Uint8Array,
  salt: Uint8Array,
  { N, r, p }: ScryptCost,
  length: number,
): Task<Uint8Array | undefined> {
  const roMix = scryptKernel();
  if (!roMix) return undefined;
  const blocks = yield* pbkdf2(SHA256, password, salt, 1, 128 * r * p);
  try {
    const mixing = roMix(blocks, 128 * r, N);
    if (!mixing) return undefined;
    yield* mixing;
    return yield* pbkdf2(SHA256, password, blocks, 1, length);
  } finally {
    wipe(blocks);
  }
}

const portableOptions = ({ N, r, p }: ScryptCost, dkLen: number): ScryptOpts => ({ N, r, p, dkLen, maxmem: 2 ** 50 });

export function scrypt(password: Uint8Array, salt: Uint8Array, cost: ScryptCost, length: number): Uint8Array {
  return runToEnd(onKernel(password, salt, cost, length)) ?? portable(password, salt, portableOptions(cost, length));
}

/** Lets the page run meanwhile, so the inputs must be copies. */
export async function scryptInSlices(
  password: Uint8Array,
  salt: Uint8Array,
  cost: ScryptCost,
  length: number,
): Promise<Uint8Array> {
  const key = await runInSlices(onKernel(password, salt, cost, length));
  return key ?? behindOtherTasks(() => portableInSlices(password, salt, portableOptions(cost, length)));
}
