import type { OctetPublicKey } from '../keys.js';
import { registry } from '../registry.js';
import { ED25519_SCHEME, ED448_SCHEME, X25519_SCHEME, X448_SCHEME } from './curves.js';
import { mlDsaSchemes } from './ml-dsa.js';
import { mlKemSchemes } from './ml-kem.js';
import type { OctetScheme } from './scheme.js';
import { slhDsaSchemes } from './slh-dsa.js';

/** Every type of key that is a string of bytes. */
export const OCTET_SCHEMES = /* @__PURE__ */ registry(() => [
  ED25519_SCHEME,
  ED448_SCHEME,
  X25519_SCHEME,
  X448_SCHEME,
  ...mlDsaSchemes(),
  ...mlKemSchemes(),
  ...slhDsaSchemes(),
]);

export function schemeOf(key: OctetPublicKey): OctetScheme {
  return OCTET_SCHEMES.find(key.type) as OctetScheme;
}
