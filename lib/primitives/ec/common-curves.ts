// The curves in wide use, from SEC 2 and FIPS 186. Each can be imported without the others.
import { p256Kernel, secp256k1Kernel } from '#kernels';
import type { Curve } from './curve.js';
import { namedCurve } from './named-curve.js';
import { PrimeGroup } from './prime-group.js';

export const P256: Curve = /* @__PURE__ */ namedCurve(
  PrimeGroup,
  `prime256v1 1.2.840.10045.3.1.7
  ffffffff00000001000000000000000000000000ffffffffffffffffffffffff
  1 -3 5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b
  036b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296
  4319055358e8617b0c46353d039cdaaf c49d360886e704936a6678e1139d26b7819f7e90`,
  { nist: 'P-256', jwk: 'P-256', kernel: p256Kernel },
);

export const P384: Curve = /* @__PURE__ */ namedCurve(
  PrimeGroup,
  `secp384r1 1.3.132.0.34
  fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff
  1 -3 b3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aef
  03aa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7
  389cb27e0bc8d21fa7e5f24cb74f58851313e696333ad68d a335926aa319a27a1d00896a6773a4827acdac73`,
  { nist: 'P-384', jwk: 'P-384' },
);

export const P521: Curve = /* @__PURE__ */ namedCurve(
  PrimeGroup,
  `secp521r1 1.3.132.0.35
  1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff
  1 -3 51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00
  0200c6858e06b70404e9cd9e3ecb662395b4429c648139053fb521f828af606b4d3dbaa14b5e77efe75928fe1dc127a2ffa8de3348b3c1856a429bf97e7e31c2e5bd66
  5ae79787c40d069948033feb708f65a2fc44a36477663b851449048e16ec79bf7 d09e8800291cb85396cc6717393284aaa0da64ba`,
  { nist: 'P-521', jwk: 'P-521' },
);

export const SECP256K1: Curve = /* @__PURE__ */ namedCurve(
  PrimeGroup,
  `secp256k1 1.3.132.0.10
  fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f
  1 0 7
  0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798
  14551231950b75fc4402da1722fc9baef`,
  { jwk: 'secp256k1', kernel: secp256k1Kernel },
);
