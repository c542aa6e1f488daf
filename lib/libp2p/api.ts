// The entry's values. The key functions stand at the top level, as in libp2p-crypto 0.7, and under `keys`, as since 0.9.
import { type Crypto, platformCrypto } from '../primitives/platform.js';
import * as keyMembers from './keys/index.js';

export { aes } from './aes.js';
export { hmac } from './hmac.js';
export * from './keys/index.js';
export { pbkdf2 } from './pbkdf2.js';
export { randomBytes } from './random.js';

/** A plain object, which programs may patch and spy on, unlike a module namespace. */
export const keys: typeof keyMembers = /* @__PURE__ */ Object.assign({}, keyMembers);

/** The platform's own. */
export const webcrypto = /* @__PURE__ */ platformCrypto() as Crypto;
