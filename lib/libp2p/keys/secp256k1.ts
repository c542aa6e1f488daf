// ECDSA over SHA-256 as in Bitcoin: deterministic, in DER, and only with the lesser of s and n − s.
import { derToP1363, p1363ToDer } from '../../formats/signature/encoding.js';
import { adoptAsBuffer, type Buffer, copyToBuffer } from '../../node/support/buffer.js';
import { copy } from '../../primitives/bytes.js';
import { SECP256K1 as CURVE } from '../../primitives/ec/common-curves.js';
import { ecdsaSignDeterministic, ecdsaVerify } from '../../primitives/ec/ecdsa.js';
import { decodePoint, encodePoint } from '../../primitives/ec/point.js';
import { generateScalar, publicPoint } from '../../primitives/ec/scalar.js';
import { digest } from '../../primitives/hash/digest.js';
import { SHA256 } from '../../primitives/hash/sha2.js';
import type { EcPrivateKey, EcPublicKey } from '../../primitives/keys.js';
import { bytesToBigInt } from '../../primitives/number/bigint.js';
import { asynchronous, immediate } from '../calls.js';
import { refusal, refusingAs } from '../errors.js';
import { type Bytes, keyBytes } from '../input.js';
import { lend, type OptionalBits, PrivateKey, PublicKey } from './key.js';
import { SECP256K1 } from './protobuf.js';

/** Of a scalar. */
const SIZE = 32;

export class Secp256k1PublicKey extends PublicKey {
  readonly #key: EcPublicKey;

  /** The point may be compressed or not. */
  constructor(key: Bytes) {
    super(SECP256K1);
    const point = refusingAs('ERR_INVALID_KEY_TYPE', () => decodePoint(CURVE, keyBytes(key)));
    this.#key = { type: 'ec', curve: CURVE, point };
  }

  /** The compressed point. */
  marshal(): Buffer {
    return adoptAsBuffer(encodePoint(CURVE, this.#key.point, 'compressed'));
  }

  protected verifyBytes(data: Uint8Array, signature: Uint8Array): boolean {
    const pair = derToP1363(signature, SIZE);
    if (!pair) throw refusal('ERR_INVALID_SIGNATURE', 'A secp256k1 signature is two numbers of 256 bits, in DER');
    const isLow = 2n * bytesToBigInt(pair.subarray(SIZE)) < CURVE.domain.n;
    return isLow && ecdsaVerify(this.#key, digest(SHA256, data), pair);
  }
}

export class Secp256k1PrivateKey extends PrivateKey {
  readonly #key: EcPrivateKey;
  readonly #public: Secp256k1PublicKey;

  constructor(key: Bytes, publicKey?: Bytes) {
    super(SECP256K1);
    const secret = copy(keyBytes(key, SIZE));
    const point = refusingAs('ERR_INVALID_KEY_TYPE', () => publicPoint(CURVE, secret));
    this.#key = { type: 'ec', curve: CURVE, point, secret };
    this.#public = new Secp256k1PublicKey(point);
    if (publicKey !== undefined) this.requirePublic(new Secp256k1PublicKey(publicKey));
  }

  get public(): Secp256k1PublicKey {
    return this.#public;
  }

  marshal(): Buffer {
    return copyToBuffer(this.#key.secret);
  }

  protected signBytes(data: Uint8Array): Uint8Array {
    return p1363ToDer(ecdsaSignDeterministic(this.#key, digest(SHA256, data), { hash: SHA256, lowS: true }));
  }
}

export const readSecp256k1PublicKey = (bytes: Bytes): Secp256k1PublicKey => new Secp256k1PublicKey(bytes);
export const readSecp256k1PrivateKey = (bytes: Bytes): Secp256k1PrivateKey => new Secp256k1PrivateKey(bytes);
export const generateSecp256k1Key = (): Secp256k1PrivateKey => lend(generateScalar(CURVE), readSecp256k1PrivateKey);

export const secp256k1 = {
  Secp256k1PublicKey,
  Secp256k1PrivateKey,
  unmarshalSecp256k1PublicKey: /* @__PURE__ */ immediate(readSecp256k1PublicKey),
  unmarshalSecp256k1PrivateKey: /* @__PURE__ */ immediate(readSecp256k1PrivateKey),
  generateKeyPair: /* @__PURE__ */ asynchronous<OptionalBits, Secp256k1PrivateKey>(generateSecp256k1Key),
};
