import { HASHES } from '../../primitives/hash/table.js';
import { defineDiffieHellman, defineDiffieHellmanGroup } from '../public-key/dh-classes.js';
import { MODERN_DH_RULES } from '../public-key/dh-rules.js';
import { defineOneShotSign, defineOneShotVerify } from '../public-key/one-shot-signature.js';
import {
  definePrivateDecrypt,
  definePrivateEncrypt,
  definePublicDecrypt,
  definePublicEncrypt,
} from '../public-key/rsa-cipher.js';
import { defineSign, defineVerify } from '../public-key/signature-streams.js';
import type * as types from '../public-key/types.js';
import { MODERN } from '../support/dialect.js';
import type { EncodingName } from '../support/encoding.js';
import type { BinarySource } from '../support/input.js';
import type { WritableOptions } from '../support/lazy-stream.js';

export { diffieHellman } from '../public-key/agreement.js';
export { decapsulate, encapsulate } from '../public-key/kem.js';
export { checkPrime, checkPrimeSync, generatePrime, generatePrimeSync } from '../public-key/primes.js';
export type {
  CheckPrimeOptions,
  DiffieHellmanOptions,
  DSAEncoding,
  GeneratePrimeOptions,
  GeneratePrimeOptionsArrayBuffer,
  GeneratePrimeOptionsBigInt,
  LargeNumberLike,
  RsaCipherOptions,
  SigningOptions,
  SignJsonWebKeyInput,
  SignKeyInput,
  SignKeyObjectInput,
  SignPrivateKeyInput,
  VerifyJsonWebKeyInput,
  VerifyKeyInput,
  VerifyKeyObjectInput,
  VerifyPublicKeyInput,
} from '../public-key/types.js';

export const Sign = /* @__PURE__ */ defineSign(MODERN, HASHES);
export type Sign = types.Sign;

export function createSign(algorithm: string, options?: WritableOptions): Sign {
  return new Sign(algorithm, options);
}

export const Verify = /* @__PURE__ */ defineVerify(MODERN, HASHES);
export type Verify = types.Verify;

export function createVerify(algorithm: string, options?: WritableOptions): Verify {
  return new Verify(algorithm, options);
}

export const sign = /* @__PURE__ */ defineOneShotSign(HASHES);
export const verify = /* @__PURE__ */ defineOneShotVerify(HASHES);

export const publicEncrypt = /* @__PURE__ */ definePublicEncrypt(HASHES);
export const privateDecrypt = /* @__PURE__ */ definePrivateDecrypt(HASHES);
export const privateEncrypt = /* @__PURE__ */ definePrivateEncrypt(HASHES);
export const publicDecrypt = /* @__PURE__ */ definePublicDecrypt(HASHES);

export const DiffieHellman = /* @__PURE__ */ defineDiffieHellman(MODERN, MODERN_DH_RULES);
export type DiffieHellman = types.DiffieHellman;

export function createDiffieHellman(
  sizeOrKey: number | BinarySource,
  keyEncodingOrGenerator?: number | BinarySource,
  generator?: number | BinarySource,
  generatorEncoding?: EncodingName,
): DiffieHellman {
  return new DiffieHellman(sizeOrKey, keyEncodingOrGenerator, generator, generatorEncoding);
}

export const DiffieHellmanGroup = /* @__PURE__ */ defineDiffieHellmanGroup(MODERN, MODERN_DH_RULES);
export type DiffieHellmanGroup = types.DiffieHellmanGroup;

export function createDiffieHellmanGroup(name: string): DiffieHellmanGroup {
  return new DiffieHellmanGroup(name);
}

export { createDiffieHellmanGroup as getDiffieHellman };
