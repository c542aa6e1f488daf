import { scrypt as portableScrypt } from '@noble/hashes/scrypt.js';
import type { Task } from '../task.js';

export interface ScryptCost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** scrypt (RFC 7914). The caller has checked the cost against its memory limit. */
export function* scrypt(password: Uint8Array, salt: Uint8Array, cost: ScryptCost, length: number): Task<Uint8Array> {
  yield;
  return portableScrypt(password, salt, { ...cost, dkLen: length, maxmem: 2 ** 40 });
}
