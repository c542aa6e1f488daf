// The key types of RFC 8410.
import { copy } from '../bytes.js';
import { ED25519, X25519 } from '../ec/curve25519.js';
import { ED448, X448 } from '../ec/curve448.js';
import type { EdwardsScheme } from '../ec/eddsa.js';
import type { MontgomeryScheme } from '../ec/xdh.js';
import type { OctetPrivateKey } from '../keys.js';
import { generateFrom, type OctetScheme } from './scheme.js';

function curveScheme(curve: EdwardsScheme | MontgomeryScheme, arc: number): OctetScheme {
  const { type, keySize } = curve;
  const fromSecret = (bytes: Uint8Array): OctetPrivateKey => ({
    type,
    publicBytes: curve.publicKey(bytes),
    secret: { bytes: copy(bytes) },
  });
  return {
    ...curve,
    name: type,
    aliases: [],
    oid: `1.3.101.${arc}`,
    publicSize: keySize,
    secretSize: keySize,
    generate: () => generateFrom(keySize, fromSecret),
    fromSecret,
  };
}

export const X25519_SCHEME = /* @__PURE__ */ curveScheme(X25519, 110);
export const X448_SCHEME = /* @__PURE__ */ curveScheme(X448, 111);
export const ED25519_SCHEME = /* @__PURE__ */ curveScheme(ED25519, 112);
export const ED448_SCHEME = /* @__PURE__ */ curveScheme(ED448, 113);
