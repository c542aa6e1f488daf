import type { CipherSpec } from '../../primitives/cipher/types.js';
import { type CipherErrors, MODERN_ERRORS } from './errors.js';

/** Where the ciphers of one version of Node differ from another's. */
export interface CipherRules {
  readonly errors: CipherErrors;
  /** XTS and the key wraps take any number of `update()` calls, each as a message of its own. */
  readonly manyMessages: boolean;
  /** Whether a decipher that was given no `authTagLength` takes a tag of this length, beside 16. */
  allowsShortTag(spec: CipherSpec, length: number): boolean;
}

export const NODE_26_RULES: CipherRules = {
  errors: MODERN_ERRORS,
  manyMessages: false,
  allowsShortTag: () => false,
};

/** For `createCipher` and `createDecipher`, which Node 26 no longer has. */
export const NODE_18_RULES: CipherRules = {
  errors: MODERN_ERRORS,
  manyMessages: true,
  allowsShortTag: (spec, length) => spec.mode === 'gcm' && spec.allowsTagLength!(length),
};
