import { defineKeyObject } from '../keys/crypto-key.js';
import { defineGenerateKeyPair, defineGenerateKeyPairSync } from '../keys/generate.js';
import type { KeyObject as KeyObjectInstance } from '../keys/key-object.js';

export { createPrivateKey, createPublicKey } from '../keys/asymmetric.js';
export { createSecretKey, generateKey, generateKeySync } from '../keys/secret.js';
export type { KeyObjectType } from '../keys/handle.js';
export type * from '../keys/key-pair-types.js';
export type * from '../keys/types.js';

export const KeyObject = /* @__PURE__ */ defineKeyObject();
export type KeyObject = KeyObjectInstance;

export const generateKeyPair = /* @__PURE__ */ defineGenerateKeyPair();
export const generateKeyPairSync = /* @__PURE__ */ defineGenerateKeyPairSync();
