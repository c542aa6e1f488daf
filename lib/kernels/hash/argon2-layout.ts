// Addresses in the memory of the Argon2 kernel, shared by its AssemblyScript and its driver.

export const BLOCK = 1024;
export const ZERO = 0;
/** The block that is being permuted. */
export const WORK = 1024;
/** The input and the output of Argon2i's address generator (RFC 9106 §3.4.1.2). */
export const COUNTER = 2048;
export const ADDRESSES = 3072;
/** The lanes, one after the other. */
export const BLOCKS = 4096;
