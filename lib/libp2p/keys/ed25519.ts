import { adoptAsBuffer, type Buffer, copyToBuffer } from '../../node/support/buffer.js';
import { concat, copy } from '../../primitives/bytes.js';
import { ED25519 as SCHEME } from '../../primitives/ec/curve25519.js';
import type { OctetPrivateKey, OctetPublicKey } from '../../primitives/keys.js';
import { randomBytes } from '../../primitives/random.js';
import { asynchronous, immediate } from '../calls.js';
import { refusal } from '../errors.js';
import { type Bytes, keyBytes } from '../input.js';
import { lend, type OptionalBits, PrivateKey, PublicKey } from './key.js';
import { ED25519 } from './protobuf.js';

/** Of a seed and of a public key. */
const SIZE = 32;

export class Ed25519PublicKey extends PublicKey {
  readonly #key: OctetPublicKey;

  constructor(key: Bytes) {
    super(ED25519);
    this.#key = { type: 'ed25519', publicBytes: copy(keyBytes(key, SIZE)) };
  }

  marshal(): Buffer {
    return copyToBuffer(this.#key.publicBytes);
  }

  protected verifyBytes(data: Uint8Array, signature: Uint8Array): boolean {
    if (signature.length !== 2 * SIZE) throw refusal('ERR_INVALID_SIGNATURE', 'An Ed25519 signature has 64 bytes');
    return SCHEME.verify(this.#key, data, signature);
  }
}

export class Ed25519PrivateKey extends PrivateKey {
  readonly #key: OctetPrivateKey;
  readonly #public: Ed25519PublicKey;

  /** `key` is the seed, with the public key after it or not. The public key is derived, and each given one checked. */
  constructor(key: Bytes, publicKey?: Bytes) {
    super(ED25519);
    const bytes = keyBytes(key, SIZE, 2 * SIZE);
    const seed = copy(bytes.subarray(0, SIZE));
    this.#key = { type: 'ed25519', publicBytes: SCHEME.publicKey(seed), secret: { bytes: seed } };
    this.#public = new Ed25519PublicKey(this.#key.publicBytes);
    if (bytes.length > SIZE) this.requirePublic(new Ed25519PublicKey(bytes.subarray(SIZE)));
    if (publicKey !== undefined) this.requirePublic(new Ed25519PublicKey(publicKey));
  }

  get public(): Ed25519PublicKey {
    return this.#public;
  }

  /** The seed and twice the public key: the only form that every version of libp2p-crypto reads. */
  marshal(): Buffer {
    const { secret, publicBytes } = this.#key;
    return adoptAsBuffer(concat(secret.bytes, publicBytes, publicBytes));
  }

  protected signBytes(data: Uint8Array): Uint8Array {
    return SCHEME.sign(this.#key, data);
  }
}

export const readEd25519PublicKey = (bytes: Bytes): Ed25519PublicKey => new Ed25519PublicKey(bytes);

export function readEd25519PrivateKey(marshalled: Bytes): Ed25519PrivateKey {
  const bytes = keyBytes(marshalled, 2 * SIZE, 3 * SIZE);
  return new Ed25519PrivateKey(bytes.subarray(0, 2 * SIZE), bytes.subarray(-SIZE));
}

export const ed25519KeyFromSeed = (seed: Bytes): Ed25519PrivateKey => new Ed25519PrivateKey(keyBytes(seed, SIZE));

export const generateEd25519Key = (): Ed25519PrivateKey => lend(randomBytes(SIZE), ed25519KeyFromSeed);

export const ed25519 = {
  Ed25519PublicKey,
  Ed25519PrivateKey,
  unmarshalEd25519PublicKey: /* @__PURE__ */ immediate(readEd25519PublicKey),
  unmarshalEd25519PrivateKey: /* @__PURE__ */ immediate(readEd25519PrivateKey),
  generateKeyPair: /* @__PURE__ */ asynchronous<OptionalBits, Ed25519PrivateKey>(generateEd25519Key),
  generateKeyPairFromSeed: /* @__PURE__ */ asynchronous<[seed: Bytes, ...OptionalBits], Ed25519PrivateKey>(
    (seed: Bytes, _bits?: number) => ed25519KeyFromSeed(seed),
  ),
};
