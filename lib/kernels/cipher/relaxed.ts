/**
 * Where the runtime lacks relaxed SIMD, turns each `i8x16.relaxed_swizzle` (FD 80 02) of a binary into `i8x16.swizzle`
 * (FD 0E, in a three-byte spelling). The kernels use no other relaxed instruction, and only indices on which the two
 * agree. Node 20 lacks relaxed SIMD and Chromium has it, so the tests run both forms.
 */
export function swizzleAsSupported(binary: Uint8Array<ArrayBuffer>): void {
  if (WebAssembly.validate(binary)) return;
  binary.forEach((byte, at) => {
    if (byte === 0xfd && binary[at + 1] === 0x80 && binary[at + 2] === 0x02) binary.set([0x8e, 0x00], at + 1);
  });
}
