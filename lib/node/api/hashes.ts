import { HASHES } from '../../primitives/hash/table.js';
import { defineHash, type Hash as HashObject, type HashOptions } from '../hash/hash.js';
import { defineOneShotHash } from '../hash/one-shot.js';
import { MODERN } from '../support/dialect.js';

export type { HashOptions };
export type { OneShotDigestOptions } from '../hash/one-shot.js';

export const Hash = /* @__PURE__ */ defineHash(MODERN, HASHES);
export type Hash = HashObject;

export function createHash(algorithm: string, options?: HashOptions): Hash {
  return new Hash(algorithm, options);
}

export const hash = /* @__PURE__ */ defineOneShotHash(HASHES);

export function getHashes(): string[] {
  return HASHES.names();
}
