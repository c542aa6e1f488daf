// The switches of OpenSSL itself. They answer as a Node that has no FIPS module, engines or secure heap.
import { taggedError } from '../support/errors.js';
import { requireNumber, requireString } from '../support/validate.js';

export interface SecureHeapUsage {
  total: number;
  used: number;
  utilization: number;
  min: number;
}

export function getFips(): 0 | 1 {
  return 0;
}

export function setFips(enable: boolean): void {
  if (enable) throw taggedError(Error, 'ERR_CRYPTO_FIPS_UNAVAILABLE', 'Cannot set FIPS mode in a non-FIPS build.');
}

export function setEngine(id: string, flags?: number): void {
  requireString(id, 'id');
  if (flags) requireNumber(flags, 'flags');
  throw taggedError(Error, 'ERR_CRYPTO_ENGINE_UNKNOWN', `Engine "${id}" was not found`);
}

export function secureHeapUsed(): SecureHeapUsage {
  return { total: 0, used: 0, utilization: NaN, min: 2 };
}
