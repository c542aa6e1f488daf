// Where aes-tables.ts puts its tables. Each has 16 bytes; a "pair" is two, whose results are XORed.

export const RECIPROCAL = 0;
export const SCALED_RECIPROCAL = 16;

// Pairs that take the low and the high half of a byte in AES's own basis.
export const ENCRYPT_ENTRY = 32;
export const DECRYPT_ENTRY = 64;
/** Four pairs, one for each coefficient of InvMixColumns. */
export const UNMIX_KEY = 96;

// Pairs that take the two results of an inversion.
export const ENCRYPT_EXIT = 224;
export const DECRYPT_EXIT = 256;
/** Four pairs, as UNMIX_KEY. */
export const UNMIX = 288;
/** Two pairs: the S-box, and twice the S-box. Then the same two with only their low halves, and only their high. */
export const MIX = 416;
export const MIX_LOW = 480;
export const MIX_HIGH = 544;

// Permutations of a block's bytes.
export const UNSHIFT_ROWS = 608;
/** Rotates each column up by one row. */
export const ROTATE = 624;
/** 64 bytes for each count of rounds to come: the state's order, and ROTATE once, twice and thrice in that order. */
export const ORDERS = 640;
