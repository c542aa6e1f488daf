// RC4. Its state is a table that secret bytes index, so the cache may leak them.
import { wipe } from '../bytes.js';
import { Keystream } from './modes/keystream.js';
import type { CipherScheme } from './types.js';

function keystream(key: Uint8Array): Keystream {
  const state = new Uint8Array(256).map((_, i) => i);
  let [i, j] = [0, 0];
  /** Moves `j` on by entry `at` and `extra`, swaps the two entries, and gives their sum. */
  function stir(at: number, extra: number): number {
    const entry = state[at];
    j = (j + entry + extra) & 255;
    const other = (state[at] = state[j]);
    state[j] = entry;
    return (entry + other) & 255;
  }
  for (let at = 0; at < 256; at++) stir(at, key[at % key.length]);
  j = 0;
  return new Keystream(
    1,
    (input, output) => {
      for (let at = 0; at < input.length; at++) output[at] = input[at] ^ state[stir((i = (i + 1) & 255), 0)];
    },
    () => wipe(state),
  );
}

/** `keyLength` is the usual length. Any other works too, though only 256 bytes are read. */
export const rc4 = (keyLength: number): CipherScheme => ({
  mode: 'stream',
  keyLength,
  keyLengths: [1, Infinity],
  ivLength: 0,
  blockSize: 1,
  create: (_direction, key) => keystream(key),
});
