// The functions that serve every type of key.
import { FILE_SIZE, withinLimit } from '../../formats/limits.js';
import type { Buffer } from '../../node/support/buffer.js';
import { translating } from '../../node/support/faults.js';
import { sourceBytes } from '../../node/support/input.js';
import { toLatin1 } from '../../primitives/bytes.js';
import { asynchronous, type Callback, immediate } from '../calls.js';
import { choose, refusal, unreadableKey } from '../errors.js';
import type { Bytes, Data } from '../input.js';
import {
  ed25519,
  ed25519KeyFromSeed,
  type Ed25519PrivateKey,
  type Ed25519PublicKey,
  generateEd25519Key,
  readEd25519PrivateKey,
  readEd25519PublicKey,
} from './ed25519.js';
import { lend, type OptionalBits, type PrivateKey, type PublicKey } from './key.js';
import { readPem } from './pem.js';
import { viewKey } from './protobuf.js';
import {
  generateRsaKey,
  readRsaPrivateKey,
  readRsaPublicKey,
  rsa,
  rsaPrivateKey,
  type RsaPrivateKey,
  type RsaPublicKey,
} from './rsa.js';
import { unsealKey } from './sealed.js';
import {
  generateSecp256k1Key,
  readSecp256k1PrivateKey,
  readSecp256k1PublicKey,
  secp256k1,
  type Secp256k1PrivateKey,
  type Secp256k1PublicKey,
} from './secp256k1.js';

/** The usual spellings; any letter case works. */
export type KeyType = 'RSA' | 'rsa' | 'Ed25519' | 'ed25519' | 'Secp256k1' | 'secp256k1';

interface PrivateKeys {
  rsa: RsaPrivateKey;
  ed25519: Ed25519PrivateKey;
  secp256k1: Secp256k1PrivateKey;
}

type AnyPrivateKey = PrivateKeys[keyof PrivateKeys];
type AnyPublicKey = RsaPublicKey | Ed25519PublicKey | Secp256k1PublicKey;
type PrivateKeyOf<Type extends string> =
  Lowercase<Type> extends keyof PrivateKeys ? PrivateKeys[Lowercase<Type>] : AnyPrivateKey;

interface Family {
  generate(bits?: number): AnyPrivateKey | Promise<AnyPrivateKey>;
  fromSeed?(seed: Bytes): Ed25519PrivateKey;
  readPublic(bytes: Bytes): AnyPublicKey;
  readPrivate(bytes: Bytes): AnyPrivateKey;
}

/** In the order of their numbers in the protobuf. */
const FAMILIES: Record<keyof PrivateKeys, Family> = {
  rsa: { generate: generateRsaKey, readPublic: readRsaPublicKey, readPrivate: readRsaPrivateKey },
  ed25519: {
    generate: generateEd25519Key,
    fromSeed: ed25519KeyFromSeed,
    readPublic: readEd25519PublicKey,
    readPrivate: readEd25519PrivateKey,
  },
  secp256k1: {
    generate: generateSecp256k1Key,
    readPublic: readSecp256k1PublicKey,
    readPrivate: readSecp256k1PrivateKey,
  },
};

export const supportedKeys = { rsa, ed25519, secp256k1 };

const familyOf = (type: unknown): Family => choose(FAMILIES, type, 'key type', 'ERR_UNSUPPORTED_KEY_TYPE');

interface GenerateKeyPair {
  <Type extends string>(type: Type, bits?: number): Promise<PrivateKeyOf<Type>>;
  <Type extends string>(type: Type, callback: Callback<PrivateKeyOf<Type>>): void;
  <Type extends string>(type: Type, bits: number | undefined, callback: Callback<PrivateKeyOf<Type>>): void;
}

/** Gives the private key, which holds the public one. `bits` is for RSA, and 2048 unless given. */
export const generateKeyPair = /* @__PURE__ */ asynchronous((type: string, bits?: number) =>
  familyOf(type).generate(bits),
) as GenerateKeyPair;

export const generateKeyPairFromSeed = /* @__PURE__ */ asynchronous<
  [type: string, seed: Bytes, ...OptionalBits],
  Ed25519PrivateKey
>((type: string, seed: Bytes, _bits?: number) => {
  const { fromSeed } = familyOf(type);
  if (fromSeed) return fromSeed(seed);
  throw refusal('ERR_UNSUPPORTED_KEY_DERIVATION_TYPE', 'Seed key derivation is unimplemented for RSA and secp256k1');
});

type MarshalArguments<Key> = [key: Key] | [key: Key, type: string | undefined];

/** The key knows its type: callers pass 'RSA' with any key, so the name is only checked to exist. */
function marshal(key: PublicKey | PrivateKey, type?: string): Buffer {
  if (type) familyOf(type);
  const bytes = key?.bytes;
  if (!ArrayBuffer.isView(bytes)) throw refusal('ERR_INVALID_KEY_TYPE', 'The key must be a key object');
  return bytes;
}

/** The result is meant to be published. */
function marshalPublic(key: PublicKey, type?: string): Buffer {
  if ('sign' in Object(key)) throw refusal('ERR_INVALID_KEY_TYPE', 'The key is private: pass its `public` property');
  return marshal(key, type);
}

export const marshalPublicKey = /* @__PURE__ */ immediate<MarshalArguments<PublicKey>, Buffer>(marshalPublic);
export const marshalPrivateKey = /* @__PURE__ */ immediate<MarshalArguments<PrivateKey>, Buffer>(marshal);

function openMessage(message: Bytes): [family: Family, data: Uint8Array] {
  const { Type, Data } = viewKey(message);
  return [familyOf(Object.keys(FAMILIES)[Type]), Data];
}

function readPublicKey(message: Bytes): AnyPublicKey {
  const [family, data] = openMessage(message);
  return family.readPublic(data);
}

function readPrivateKey(message: Bytes): AnyPrivateKey {
  const [family, data] = openMessage(message);
  return family.readPrivate(data);
}

export const unmarshalPublicKey = /* @__PURE__ */ immediate(readPublicKey);
export const unmarshalPrivateKey = /* @__PURE__ */ asynchronous(readPrivateKey);

/** Reads what `export` writes, and RSA keys in PEM from other sources. */
export const importKey = /* @__PURE__ */ asynchronous<
  [exported: Data] | [exported: Data, password: Data | undefined],
  AnyPrivateKey
>((exported: Data, password?: Data) => {
  const source = typeof exported === 'string' ? exported : sourceBytes(exported, 'key');
  translating(unreadableKey, () => withinLimit(FILE_SIZE, source.length));
  const text = typeof source === 'string' ? source : toLatin1(source);
  // PEM has hyphens however it was pasted, and base64 has none.
  if (text.includes('-')) return rsaPrivateKey(readPem(text, password));
  return unsealKey(text, sourceBytes(password, 'password')).then((message) => lend(message, readPrivateKey));
});
