// What the curve kernel and its glue agree on. Both TypeScript and AssemblyScript read this file.

/** Each instance of the kernel is set up for one of these. */
export const P256 = 0;
export const SECP256K1 = 1;
export const CURVE25519 = 2;

/** Where a call finds its arguments, end to end, and leaves its result. */
export const ARGUMENTS = 0;
export const RESULT = 256;
/** All memory below this is scratch, which is wiped after each call. Nothing above it is secret. */
export const SCRATCH_END = 4096;

/** How many public keys can have a table of their multiples at a time. Table 0 is the generator's. */
export const KEY_TABLES = 4;
