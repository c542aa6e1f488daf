import { defineKeyObject } from '../keys/crypto-key.js';
import type { KeyObject as KeyObjectInstance } from '../keys/key-object.js';

export { createPrivateKey, createPublicKey } from '../keys/asymmetric.js';
export { createSecretKey, generateKey, generateKeySync } from '../keys/secret.js';
export type * from '../keys/types.js';

export const KeyObject = /* @__PURE__ */ defineKeyObject();
export type KeyObject = KeyObjectInstance;
