/**
 * Turns a WebAssembly binary into ASCII text; lib/kernels/loader.ts reverses it.
 *
 * Base64 would hide repeats from gzip, as it spells the same bytes in three ways. Here a byte is always spelled alike,
 * in every kernel. The 84 bytes from 0xfd round to 0x50 get one character, as they hold the commonest instructions and
 * operands; the others get two.
 */
export function packBinary(binary) {
  const spell = (rank) =>
    rank < 84 ? String.fromCharCode(40 + rank) : String.fromCharCode(123 + Math.floor(rank / 84), 40 + (rank % 84));
  return Array.from(binary, (byte) => spell((byte + 3) % 256)).join('');
}
