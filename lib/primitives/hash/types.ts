import type { ChainKernel } from '#kernels';
import type { Named } from '../registry.js';

/** A running MAC or hash. `update` neither keeps nor changes its argument. */
export interface Digester {
  update(data: Uint8Array): void;
  /** Gives a fresh array and wipes the state; nothing may be called afterwards. */
  digest(): Uint8Array;
}

export interface HashCore extends Digester {
  /** An independent copy. An extendable-output function may change its output length here. */
  clone(outputLength?: number): HashCore;
}

export interface HashSpec extends Named {
  readonly oid?: string;
  /** Bytes of output; for an extendable-output function, the default. */
  readonly size: number;
  readonly blockSize: number;
  readonly xof?: true;
  /** What comes before the digest in an RSA signature, where that is no DigestInfo. */
  readonly signaturePrefix?: readonly number[];
  /** A kernel that also runs HMAC and PBKDF2 over this very hash, where there is one. */
  readonly kernel?: () => ChainKernel | undefined;
  /** `outputLength` is for extendable-output functions only. */
  create(outputLength?: number): HashCore;
}
