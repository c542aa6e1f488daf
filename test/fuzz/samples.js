// The valid key files that the targets start from.
import { ENCRYPTED, ENCRYPTED_WITH_RETIRED_CIPHERS, PLAIN } from '../fixtures/key-files.js';
import { KEYS } from '../fixtures/keys.js';

/** One SLH-DSA key stands for all twelve, which differ only in size and speed. */
export const KEY_PAIRS = Object.entries(KEYS)
  .filter(([name]) => !name.startsWith('slh') || name === 'slh-dsa-sha2-128f')
  .map(([, pair]) => pair);

export const KEY_FILES = [
  ...KEY_PAIRS.flatMap(Object.values),
  ...Object.values(PLAIN),
  ...Object.entries({ ...ENCRYPTED, ...ENCRYPTED_WITH_RETIRED_CIPHERS })
    .filter(([name]) => name !== 'scrypt') // Its cost is real; encryption.js makes a cheap one.
    .map(([, pem]) => pem),
];
