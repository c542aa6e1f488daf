// The curves in wide use, from SEC 2 and FIPS 186. Each can be imported without the others.
import { p256Kernel, secp256k1Kernel } from '#kernels';
import { namedCurve, type Curve } from './curve.js';
import { PrimeGroup } from './prime-group.js';

export const P256: Curve = /* @__PURE__ */ namedCurve(PrimeGroup, {
  name: 'prime256v1',
  oid: '1.2.840.10045.3.1.7',
  nist: 'P-256',
  jwk: 'P-256',
  kernel: p256Kernel,
  field: 'ffffffff00000001000000000000000000000000ffffffffffffffffffffffff',
  a: 'ffffffff00000001000000000000000000000000fffffffffffffffffffffffc',
  b: '5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b',
  g: '036b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296',
  n: 'ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551',
  seed: 'c49d360886e704936a6678e1139d26b7819f7e90',
});

export const P384: Curve = /* @__PURE__ */ namedCurve(PrimeGroup, {
  name: 'secp384r1',
  oid: '1.3.132.0.34',
  nist: 'P-384',
  jwk: 'P-384',
  field: 'fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff',
  a: 'fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000fffffffc',
  b: 'b3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aef',
  g: '03aa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7',
  n: 'ffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973',
  seed: 'a335926aa319a27a1d00896a6773a4827acdac73',
});

export const P521: Curve = /* @__PURE__ */ namedCurve(PrimeGroup, {
  name: 'secp521r1',
  oid: '1.3.132.0.35',
  nist: 'P-521',
  jwk: 'P-521',
  field:
    '1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff',
  a: '1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffc',
  b: '51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00',
  g: '0200c6858e06b70404e9cd9e3ecb662395b4429c648139053fb521f828af606b4d3dbaa14b5e77efe75928fe1dc127a2ffa8de3348b3c1856a429bf97e7e31c2e5bd66',
  n: '1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409',
  seed: 'd09e8800291cb85396cc6717393284aaa0da64ba',
});

export const SECP256K1: Curve = /* @__PURE__ */ namedCurve(PrimeGroup, {
  name: 'secp256k1',
  oid: '1.3.132.0.10',
  jwk: 'secp256k1',
  kernel: secp256k1Kernel,
  field: 'fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f',
  a: '0',
  b: '7',
  g: '0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798',
  n: 'fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141',
});
