import { platformCrypto, platformSubtle } from '../../primitives/task.js';

export { constants } from '../platform/constants.js';
export { getFips, type SecureHeapUsage, secureHeapUsed, setEngine, setFips } from '../platform/openssl.js';
export type { BinaryToTextEncoding, EncodingName as Encoding } from '../support/encoding.js';
export type { BinaryLike } from '../support/input.js';

export const fips: 0 | 1 = 0;

// The platform's own, as they are at import. The default export looks them up on each use.
export const webcrypto = /* @__PURE__ */ platformCrypto() as Crypto;
export const subtle = /* @__PURE__ */ platformSubtle() as SubtleCrypto;
