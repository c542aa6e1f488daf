import { CIPHERS } from '../../primitives/cipher/table.js';
import { HASHES } from '../../primitives/hash/table.js';
import { MACS } from '../../primitives/mac/table.js';
import { defineHmac, type Hmac as HmacObject, type HmacKey } from '../mac/hmac.js';
import { defineMac, type Mac, type MacKey, type MacOptions } from '../mac/mac.js';
import { MODERN } from '../support/dialect.js';
import type { TransformOptions } from '../support/lazy-stream.js';

export { timingSafeEqual } from '../mac/timing-safe-equal.js';
export type { HmacOptions } from '../mac/hmac.js';
export type { Mac, MacOptions };

export const Hmac = /* @__PURE__ */ defineHmac(MODERN, HASHES);
export type Hmac = HmacObject;

export function createHmac(algorithm: string, key: HmacKey, options?: TransformOptions): Hmac {
  return new Hmac(algorithm, key, options);
}

/** Node does not export this class. */
const MacClass = /* @__PURE__ */ defineMac(MODERN, { macs: MACS, hashes: HASHES, ciphers: CIPHERS });

export function createMac(algorithm: string, key: MacKey, options?: MacOptions): Mac {
  return new MacClass(algorithm, key, options);
}

export function getMacs(): string[] {
  return MACS.names();
}
