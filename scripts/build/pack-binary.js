/**
 * Turns a WebAssembly binary into ASCII text; lib/kernels/loader.ts reverses it.
 *
 * Base64 would hide repeats from gzip, as it spells the same bytes in three ways. Here a byte is always spelled alike:
 * the 84 commonest get one character, the others two. The text starts with the 256 bytes in order of rank, in hex.
 */
export function packBinary(binary) {
  const counts = new Array(256).fill(0);
  for (const byte of binary) counts[byte]++;
  const ranked = [...counts.keys()].sort((a, b) => counts[b] - counts[a] || a - b);
  const spell = (rank) =>
    rank < 84 ? String.fromCharCode(40 + rank) : String.fromCharCode(123 + Math.floor(rank / 84), 40 + (rank % 84));
  return Buffer.from(ranked).toString('hex') + Array.from(binary, (byte) => spell(ranked.indexOf(byte))).join('');
}
