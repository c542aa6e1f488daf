// Addresses in the memory of a hash kernel, shared by its AssemblyScript and its driver.
// All below CONSTANTS is zero between calls: that keeps secrets out of it, and saves writing a padding's zeros.

/** The chaining value, in the byte order of the digest. A sponge's 200 bytes also take the next three places. */
export const STATE = 0;
/** HMAC's chaining values after the inner and the outer pad. */
export const INNER = 64;
export const OUTER = 128;
/** The XOR of PBKDF2's links so far. */
export const SUM = 192;
/** Message words, for the kernel's own use. */
export const SCHEDULE = 256;
/** Input passes through here. It is small enough to stay in the first-level cache. */
export const WINDOW = 640;
export const WINDOW_SIZE = 16384;
/** Round constants, which the driver computes once. */
export const CONSTANTS = 32768;
