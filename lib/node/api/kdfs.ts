import { HASHES } from '../../primitives/hash/table.js';
import { defineHkdf, defineHkdfSync } from '../kdf/hkdf.js';
import { definePbkdf2, definePbkdf2Sync } from '../kdf/pbkdf2.js';
import { defineScrypt, defineScryptSync } from '../kdf/scrypt.js';
import { MODERN } from '../support/dialect.js';

export { argon2, type Argon2Algorithm, type Argon2Parameters, argon2Sync } from '../kdf/argon2.js';
export type { ScryptOptions } from '../kdf/scrypt.js';

export const hkdf = /* @__PURE__ */ defineHkdf(MODERN, HASHES);
export const hkdfSync = /* @__PURE__ */ defineHkdfSync(MODERN, HASHES);
export const pbkdf2 = /* @__PURE__ */ definePbkdf2(MODERN, HASHES);
export const pbkdf2Sync = /* @__PURE__ */ definePbkdf2Sync(MODERN, HASHES);
export const scrypt = /* @__PURE__ */ defineScrypt(MODERN);
export const scryptSync = /* @__PURE__ */ defineScryptSync(MODERN);
