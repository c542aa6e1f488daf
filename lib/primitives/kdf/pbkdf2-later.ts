import type { HashSpec } from '../hash/types.js';
import { platformSubtle } from '../platform.js';
import { runInSlices } from '../task.js';
import { pbkdf2 } from './pbkdf2.js';

/** `deriveBits` counts bits in 32. */
const MAX_PLATFORM_LENGTH = 0x1fffffff;

async function platformPbkdf2(
  ...[hash, password, salt, iterations, length]: Parameters<typeof pbkdf2>
): Promise<Uint8Array | undefined> {
  const subtle = platformSubtle();
  const variant = /^sha(1|256|384|512)$/.exec(hash.name)?.[1];
  if (!subtle || !variant || length > MAX_PLATFORM_LENGTH) return undefined;
  try {
    const key = await subtle.importKey('raw', password as BufferSource, 'PBKDF2', false, ['deriveBits']);
    const parameters = { name: 'PBKDF2', hash: `SHA-${variant}`, salt: salt as BufferSource, iterations };
    return new Uint8Array(await subtle.deriveBits(parameters, key, 8 * length));
  } catch {
    return undefined; // Some platforms refuse an empty password, a long key or many iterations.
  }
}

/** PBKDF2 that lets the page run: on WebCrypto's own thread where it can, else in slices. The inputs must be copies. */
export async function pbkdf2Later(
  hash: HashSpec,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Promise<Uint8Array> {
  const key = await platformPbkdf2(hash, password, salt, iterations, length);
  return key ?? runInSlices(pbkdf2(hash, password, salt, iterations, length));
}
