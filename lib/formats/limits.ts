// What a file may ask of us. Each limit is checked before the work is done.
import { Fault } from '../primitives/fault.js';

export interface Limit {
  readonly what: string;
  readonly most: number;
  readonly unit: string;
}

export const FILE_SIZE: Limit = { what: 'A key, certificate or PKCS#12 file', most: 0x100000, unit: 'bytes' };
export const BUNDLE_SIZE: Limit = { what: 'A bundle of certificates', most: 0x1000000, unit: 'bytes' };
export const NESTING: Limit = { what: 'ASN.1 nesting', most: 64, unit: 'levels' };
export const RSA_MODULUS: Limit = { what: 'An RSA modulus', most: 16384, unit: 'bits' };
export const GROUP_MODULUS: Limit = { what: 'A DH or DSA modulus', most: 10000, unit: 'bits' };
export const KDF_ROUNDS: Limit = { what: 'Key derivation named in a file', most: 10_000_000, unit: 'rounds' };
export const SCRYPT_MEMORY: Limit = { what: 'scrypt named in a file', most: 0x10000000, unit: 'bytes' };

/** Gives the amount back, or throws a Fault of kind 'limit' that names the limit. */
export function withinLimit({ what, most, unit }: Limit, amount: number): number {
  if (amount <= most) return amount;
  throw new Fault('limit', `${what} exceeds the limit of ${String(most).replace(/\B(?=(...)+$)/g, ',')} ${unit}`);
}

/** As `unlessFault`, but a limit is never passed over in silence. */
export function unlessDamaged<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Fault && error.kind !== 'limit') return undefined;
    throw error;
  }
}
