// The parameters of the curves (SEC 2 §2.4, RFC 8032 §5.1). They lie in scratch memory, so only the first call sees them.
import { P256, SECP256K1 } from '../../curve/layout';
import { readElement } from './field';
import { add, BIG_ENDIAN_WORDS, completeModulus, copy, reduce, setSmall, SIZE, unpack } from './limbs';
import { multiply } from './product';
import {
  chooseCurve,
  COEFFICIENT,
  EXTRAS,
  GENERATOR,
  ONE,
  ORDER,
  ORDER_SCALE,
  PRIME,
  PRIME_SCALE,
  T,
  Y,
  Z,
} from './state';

// prettier-ignore
const P256_DOMAIN = memory.data<u64>([
  0xffffffff00000001, 0, 0x00000000ffffffff, 0xffffffffffffffff, // p
  0xffffffff00000000, 0xffffffffffffffff, 0xbce6faada7179e84, 0xf3b9cac2fc632551, // n
  0x5ac635d8aa3a93e7, 0xb3ebbd55769886bc, 0x651d06b0cc53b0f6, 0x3bce3c3e27d2604b, // b
  0x6b17d1f2e12c4247, 0xf8bce6e563a440f2, 0x77037d812deb33a0, 0xf4a13945d898c296, // Gx
  0x4fe342e2fe1a7f9b, 0x8ee7eb4a7c0f9e16, 0x2bce33576b315ece, 0xcbb6406837bf51f5, // Gy
]);

// prettier-ignore
const SECP256K1_DOMAIN = memory.data<u64>([
  0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xfffffffefffffc2f, // p
  0xffffffffffffffff, 0xfffffffffffffffe, 0xbaaedce6af48a03b, 0xbfd25e8cd0364141, // n
  0, 0, 0, 7, // b
  0x79be667ef9dcbbac, 0x55a06295ce870b07, 0x029bfcdb2dce28d9, 0x59f2815b16f81798, // Gx
  0x483ada7726a3c465, 0x5da4fbfc0e1108a8, 0xfd17b448a6855419, 0x9c47d08ffb10d4b8, // Gy
  0x7ae96a2b657c0710, 0x6e64479eac3434e9, 0x9cf0497512f58995, 0xc1396c28719501ee, // β
  0x5363ad4cc05c30e0, 0xa5261c028812645a, 0x122e22ea20816678, 0xdf02967c1b23bd72, // λ
  0, 0, 0xe4437ed6010e8828, 0x6f547fa90abfe4c3, // −b1
  0, 0, 0x3086d221a7d46bcd, 0xe86c90e49284eb15, // b2
  0, 0x000000000000001c, 0x886fdac021d1050d, 0xea8ff52157fc9884, // −b1 · 2^261 / n
  0, 6, 0x10da4434fa8d79bd, 0x0d921c92509d62a8, // b2 · 2^261 / n
]);

// prettier-ignore
const CURVE25519_DOMAIN = memory.data<u64>([
  0x7fffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffed, // p
  0x1000000000000000, 0, 0x14def9dea2f79cd6, 0x5812631a5cf5d3ed, // n
  0x52036cee2b6ffe73, 0x8cc740797779e898, 0x00700a4d4141d8ab, 0x75eb4dca135978a3, // d
  0x216936d3cd6e53fe, 0xc0a4e231fdd6dc5c, 0x692cc7609525a7b2, 0xc9562d608f25d51a, // Gx
  0x6666666666666666, 0x6666666666666666, 0x6666666666666666, 0x6666666666666658, // Gy
  0x2b8324804fc1df0b, 0x2b4d00993dfbd7a7, 0x2f431806ad2fe478, 0xc4ee1b274a0ea0b0, // √−1
]);

function readModulus(modulus: usize, words: usize, scale: usize, scaleBits: i32): void {
  unpack(modulus, words, BIG_ENDIAN_WORDS);
  completeModulus(modulus);
  setSmall(scale, 1);
  while (scaleBits--) {
    add(scale, scale, scale);
    reduce(scale, modulus);
  }
}

export function setUp(id: i32): void {
  chooseCurve(id);
  const domain = id == P256 ? P256_DOMAIN : id == SECP256K1 ? SECP256K1_DOMAIN : CURVE25519_DOMAIN;
  readModulus(PRIME, domain, PRIME_SCALE, id == P256 ? 2 * 261 : 0);
  readModulus(ORDER, domain + 32, ORDER_SCALE, 2 * 261);
  setSmall(ONE, 1);
  multiply(ONE, ONE, PRIME_SCALE);
  readElement(COEFFICIENT, domain + 64, BIG_ENDIAN_WORDS);
  readElement(GENERATOR, domain + 96, BIG_ENDIAN_WORDS);
  readElement(GENERATOR + Y, domain + 128, BIG_ENDIAN_WORDS);
  copy(GENERATOR + Z, ONE);
  multiply(GENERATOR + T, GENERATOR, GENERATOR + Y);
  const extras: usize = id == P256 ? 0 : id == SECP256K1 ? 6 : 1;
  for (let i: usize = 0; i < extras; i++) unpack(EXTRAS + i * SIZE, domain + 160 + 32 * i, BIG_ENDIAN_WORDS);
}
