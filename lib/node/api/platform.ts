import type * as platform from '../../primitives/platform.js';
import { platformCrypto, platformSubtle } from '../../primitives/platform.js';

export { constants } from '../platform/constants.js';
export { getFips, type SecureHeapUsage, secureHeapUsed, setEngine, setFips } from '../platform/openssl.js';
export type { BinaryToTextEncoding, EncodingName as Encoding } from '../support/encoding.js';
export type { BinarySource as BinaryLike } from '../support/input.js';

export const fips: 0 | 1 = 0;

// The platform's own, as they are at import. The default export looks them up on each use.
export const webcrypto = /* @__PURE__ */ platformCrypto() as platform.Crypto;
export const subtle = /* @__PURE__ */ platformSubtle() as platform.SubtleCrypto;

// eslint-disable-next-line @typescript-eslint/no-namespace -- where Node's types keep these
export declare namespace webcrypto {
  type Crypto = platform.Crypto;
  type SubtleCrypto = platform.SubtleCrypto;
  type CryptoKey = platform.CryptoKey;
  type CryptoKeyPair = Record<'publicKey' | 'privateKey', CryptoKey>;
  type JsonWebKey = platform.JsonWebKey;
  type KeyUsage = platform.KeyUsage;
}
