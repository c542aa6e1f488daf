// Fresh memory costs more than the hash or the cipher that fills it, so a buffer leaves what it has finished with,
// wiped, for the next that needs as much.

const SMALLEST_SHARED = 16 * 1024;
const LARGEST_SHARED = 2 * 1024 * 1024;
const MOST_KEPT = 3 * LARGEST_SHARED;

/** The oldest first. */
const spares: Uint8Array[] = [];

/** Memory so small that a buffer may as well keep it. */
export const isSmall = (size: number): boolean => size < SMALLEST_SHARED;

/** At least `size` bytes of zeros. */
export function acquire(size: number): Uint8Array {
  if (size > LARGEST_SHARED) return new Uint8Array(size);
  const rounded = 2 ** (32 - Math.clz32(size - 1));
  const at = spares.findIndex(({ length }) => length === rounded);
  return at < 0 ? new Uint8Array(rounded) : spares.splice(at, 1)[0];
}

/** Only for what `acquire` gave. */
export function release(memory: Uint8Array): void {
  if (isSmall(memory.length) || memory.length > LARGEST_SHARED) return;
  spares.push(memory.fill(0));
  while (spares.reduce((sum, { length }) => sum + length, 0) > MOST_KEPT) spares.shift();
}
