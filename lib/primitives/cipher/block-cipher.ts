/**
 * A keyed block cipher. Every mode is written once over this interface.
 *
 * `input` is a whole number of blocks and is never changed. `output` has the same length, and is either the same
 * memory or apart from it. Neither need be aligned.
 */
export interface BlockCipher {
  readonly blockSize: number;
  encryptBlocks(input: Uint8Array, output: Uint8Array): void;
  decryptBlocks(input: Uint8Array, output: Uint8Array): void;
  /** Loops that an engine runs faster by itself than a mode can through the two methods above. */
  readonly bulk?: BulkLoops;
  /** Wipes the key schedule. */
  destroy(): void;
}

/** Each loop leaves `chain` or `counter` ready for the next call. */
export interface BulkLoops {
  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void;
  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void;
  /** The last four bytes of `counter` count, big-endian, and wrap without carry; a wider counter is the mode's job. */
  ctr32(counter: Uint8Array, input: Uint8Array, output: Uint8Array): void;
}
