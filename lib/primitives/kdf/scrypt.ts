// scrypt (RFC 7914). The caller has checked the cost against its memory limit.
import { scrypt as portable, scryptAsync as portableInSlices } from '@noble/hashes/scrypt.js';

export interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

const portableOptions = ({ N, r, p }: ScryptCost, dkLen: number) => ({ N, r, p, dkLen, maxmem: 2 ** 50 });

export function scrypt(password: Uint8Array, salt: Uint8Array, cost: ScryptCost, length: number): Uint8Array {
  return portable(password, salt, portableOptions(cost, length));
}

/** Lets the page run meanwhile, so the inputs must be copies. */
export async function scryptInSlices(
  password: Uint8Array,
  salt: Uint8Array,
  cost: ScryptCost,
  length: number,
): Promise<Uint8Array> {
  return portableInSlices(password, salt, portableOptions(cost, length));
}
