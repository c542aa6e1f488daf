// Addresses in the memory of a cipher kernel, shared by its AssemblyScript and its driver.
// Below STATE lie tables that the driver computes once. The places named here are zero between calls.

/** What a call changes and hands back: a chaining block, a counter or a running sum. */
export const STATE = 1600;
/** A key, or up to 15 round keys. */
export const KEY = 1664;
/** Data passes through here and is changed in place. The 48 bytes before it stay zero. */
export const WINDOW = 1984;
export const WINDOW_SIZE = 16384;
/** For the kernel's own use; as large as the window. */
export const SCRATCH = 18432;
