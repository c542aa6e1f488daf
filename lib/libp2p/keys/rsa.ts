// RSA keys: PKCS#1 v1.5 signatures over SHA-256, and PKCS#1 v1.5 encryption.
import { openSequence } from '../../formats/der-reader.js';
import { readSpki, writeSpki } from '../../formats/keys/info.js';
import { type Jwk, readRsaJwk, writeRsaJwk } from '../../formats/keys/jwk.js';
import { readPkcs1Private, RSA_CODEC, writePkcs1Private } from '../../formats/keys/rsa.js';
import { digestInfo } from '../../formats/signature/digest-info.js';
import { adoptAsBuffer, type Buffer } from '../../node/support/buffer.js';
import { sourceBytes } from '../../node/support/input.js';
import { digest } from '../../primitives/hash/digest.js';
import { SHA256 } from '../../primitives/hash/sha2.js';
import type * as Records from '../../primitives/keys.js';
import type { JsonWebKey } from '../../primitives/platform.js';
import { MAX_RSA_BITS, modulusBits } from '../../primitives/rsa/core.js';
import { generateRsaKeyInBackground, MIN_RSA_BITS } from '../../primitives/rsa/generate.js';
import { decryptPkcs1, encryptPkcs1 } from '../../primitives/rsa/pkcs1-encryption.js';
import { signPkcs1, verifyPkcs1 } from '../../primitives/rsa/pkcs1-signature.js';
import { answerNow, asynchronous, type Callback, immediate } from '../calls.js';
import { refusal, refusingAs } from '../errors.js';
import { type Bytes, type Data, keyBytes } from '../input.js';
import { type ExportFormat, type OptionalBits, PrivateKey, PublicKey } from './key.js';
import { writeEncryptedPem } from './pem.js';
import { RSA } from './protobuf.js';

const payloadOf = (data: Uint8Array): Uint8Array => digestInfo(SHA256, digest(SHA256, data));

const invalidKey = (why: string): Error => refusal('ERR_INVALID_KEY_TYPE', why);

function recordOf(jwk: JsonWebKey): Records.RsaPublicKey | Records.RsaPrivateKey {
  if (!jwk) throw refusal('ERR_MISSING_KEY', 'Missing key parameter');
  if (jwk.kty !== 'RSA') throw invalidKey('The "kty" of the JWK is not RSA');
  return refusingAs('ERR_INVALID_KEY_TYPE', () => {
    const key = readRsaJwk(jwk as Jwk);
    modulusBits(key); // Refuses a modulus or an exponent that no operation would take.
    return key;
  });
}

/** The classes are built from JWKs, as libp2p-crypto's are, so a key from any source passes the same checks. */
function jwkOf(key: Records.PublicKey): JsonWebKey {
  if (key.type !== 'rsa') throw invalidKey('The key is restricted to RSASSA-PSS');
  return writeRsaJwk(key);
}

export class RsaPublicKey extends PublicKey {
  readonly #key: Records.RsaPublicKey;

  constructor(jwk: JsonWebKey) {
    super(RSA);
    const { n, e } = recordOf(jwk);
    this.#key = { type: 'rsa', n, e };
  }

  /** SubjectPublicKeyInfo, in DER. */
  marshal(): Buffer {
    return adoptAsBuffer(writeSpki(this.#key, [RSA_CODEC]));
  }

  protected verifyBytes(data: Uint8Array, signature: Uint8Array): boolean {
    return verifyPkcs1(this.#key, payloadOf(data), signature);
  }

  encrypt(data: Data): Buffer;
  encrypt(data: Data, callback: Callback<Buffer>): void;
  encrypt(...args: unknown[]): Buffer | void {
    return answerNow(args, (data) =>
      adoptAsBuffer(refusingAs('ERR_INVALID_LENGTH', () => encryptPkcs1(this.#key, sourceBytes(data, 'data')))),
    );
  }
}

export class RsaPrivateKey extends PrivateKey {
  readonly #key: Records.RsaPrivateKey;
  readonly #public: RsaPublicKey;

  constructor(jwk: JsonWebKey, publicJwk: JsonWebKey = jwk) {
    super(RSA);
    const key = recordOf(jwk);
    if (!('secret' in key)) throw invalidKey('The JWK has no private part');
    this.#key = key;
    this.#public = new RsaPublicKey({ kty: 'RSA', n: jwk.n, e: jwk.e });
    if (publicJwk !== jwk) this.requirePublic(new RsaPublicKey(publicJwk));
  }

  get public(): RsaPublicKey {
    return this.#public;
  }

  /** PKCS#1, in DER. */
  marshal(): Buffer {
    return adoptAsBuffer(writePkcs1Private(this.#key));
  }

  protected signBytes(data: Uint8Array): Uint8Array {
    return signPkcs1(this.#key, payloadOf(data));
  }

  protected override exportAs(password: unknown, format: ExportFormat = 'pkcs-8'): string | Promise<string> {
    return format === 'pkcs-8' ? writeEncryptedPem(this.#key, password) : super.exportAs(password, format);
  }

  /** Bad padding gives made-up bytes, as in Node: an error would let whoever sees it decrypt other messages. */
  decrypt(data: Bytes): Buffer;
  decrypt(data: Bytes, callback: Callback<Buffer>): void;
  decrypt(...args: unknown[]): Buffer | void {
    return answerNow(args, (data) =>
      adoptAsBuffer(refusingAs('ERR_INVALID_LENGTH', () => decryptPkcs1(this.#key, sourceBytes(data, 'data')))),
    );
  }
}

export const rsaPrivateKey = (key: Records.PrivateKey): RsaPrivateKey => new RsaPrivateKey(jwkOf(key));

/** The readers of keys let bytes after the key pass, as OpenSSL does. A protobuf's Data is the key alone. */
function readWhole<Key>(bytes: Bytes, read: (der: Uint8Array) => Key): Key {
  const der = keyBytes(bytes);
  return refusingAs('ERR_INVALID_KEY_TYPE', () => {
    openSequence(der, 'ber');
    return read(der);
  });
}

export const readRsaPublicKey = (bytes: Bytes): RsaPublicKey =>
  new RsaPublicKey(jwkOf(readWhole(bytes, (der) => readSpki(der, [RSA_CODEC]))));

export const readRsaPrivateKey = (bytes: Bytes): RsaPrivateKey => rsaPrivateKey(readWhole(bytes, readPkcs1Private));

export function generateRsaKey(bits: number = 2048): Promise<RsaPrivateKey> {
  if (!Number.isInteger(bits) || bits < MIN_RSA_BITS || bits > MAX_RSA_BITS) {
    throw refusal('ERR_INVALID_KEY_LENGTH', `An RSA key has from ${MIN_RSA_BITS} to ${MAX_RSA_BITS} bits`);
  }
  return generateRsaKeyInBackground(bits).then(rsaPrivateKey);
}

export const rsa = {
  RsaPublicKey,
  RsaPrivateKey,
  unmarshalRsaPublicKey: /* @__PURE__ */ immediate(readRsaPublicKey),
  unmarshalRsaPrivateKey: /* @__PURE__ */ asynchronous(readRsaPrivateKey),
  generateKeyPair: /* @__PURE__ */ asynchronous<OptionalBits, RsaPrivateKey>(generateRsaKey),
  fromJwk: /* @__PURE__ */ asynchronous((jwk: JsonWebKey) => new RsaPrivateKey(jwk)),
};
