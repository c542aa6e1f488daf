// Signatures in the handshake (RFC 8446 §4.2.3, RFC 5246 §4.7, RFC 8422 §5.10).
import { signDigest, verifyDigest } from '../formats/signature/digest.js';
import { concat, EMPTY } from '../primitives/bytes.js';
import { P256, P384, P521 } from '../primitives/ec/common-curves.js';
import type { Curve } from '../primitives/ec/curve.js';
import { ED25519 } from '../primitives/ec/curve25519.js';
import { MD5_SHA1 } from '../primitives/hash/composite.js';
import { digest } from '../primitives/hash/digest.js';
import { SHA1 } from '../primitives/hash/sha1.js';
import { SHA256, SHA384, SHA512 } from '../primitives/hash/sha2.js';
import type { HashSpec } from '../primitives/hash/types.js';
import type { OctetPrivateKey, OctetPublicKey, PrivateKey, PublicKey, RsaPublicKey } from '../primitives/keys.js';
import { modulusBits } from '../primitives/rsa/core.js';
import { orRefuse, refuse } from './alert.js';
import type { Identity } from './config.js';
import { TLS_1_2, TLS_1_3 } from './protocol.js';
import type { Peer, Signing, State } from './state.js';
import type { Suite } from './suites.js';
import type { TrustedChain } from './trust.js';
import { number, parse, vector } from './wire.js';

export interface Scheme {
  /** None before TLS 1.2, where the key alone settles the scheme. */
  readonly id?: number;
  readonly algorithm: 'rsa-pkcs1' | 'rsa-pss' | 'ecdsa' | 'ed25519';
  readonly keyType: PublicKey['type'];
  /** None for Ed25519, which takes the whole message. */
  readonly hash?: HashSpec;
  /** Binding in TLS 1.3 only. */
  readonly curve?: Curve;
}

/** The preferred first. There is none with SHA-1 (RFC 9155). */
const SCHEMES = [
  { id: 0x0403, algorithm: 'ecdsa', keyType: 'ec', hash: SHA256, curve: P256 },
  { id: 0x0503, algorithm: 'ecdsa', keyType: 'ec', hash: SHA384, curve: P384 },
  { id: 0x0603, algorithm: 'ecdsa', keyType: 'ec', hash: SHA512, curve: P521 },
  { id: 0x0807, algorithm: 'ed25519', keyType: 'ed25519' },
  { id: 0x0804, algorithm: 'rsa-pss', keyType: 'rsa', hash: SHA256 },
  { id: 0x0805, algorithm: 'rsa-pss', keyType: 'rsa', hash: SHA384 },
  { id: 0x0806, algorithm: 'rsa-pss', keyType: 'rsa', hash: SHA512 },
  { id: 0x0809, algorithm: 'rsa-pss', keyType: 'rsa-pss', hash: SHA256 },
  { id: 0x080a, algorithm: 'rsa-pss', keyType: 'rsa-pss', hash: SHA384 },
  { id: 0x080b, algorithm: 'rsa-pss', keyType: 'rsa-pss', hash: SHA512 },
  { id: 0x0401, algorithm: 'rsa-pkcs1', keyType: 'rsa', hash: SHA256 },
  { id: 0x0501, algorithm: 'rsa-pkcs1', keyType: 'rsa', hash: SHA384 },
  { id: 0x0601, algorithm: 'rsa-pkcs1', keyType: 'rsa', hash: SHA512 },
] as const satisfies readonly Scheme[];

const SCHEMES_BEFORE_1_2: readonly Scheme[] = [
  { algorithm: 'rsa-pkcs1', keyType: 'rsa', hash: MD5_SHA1 },
  { algorithm: 'ecdsa', keyType: 'ec', hash: SHA1 },
];

export const offeredSchemeIds = (): number[] => SCHEMES.map(({ id }) => id);

/** The salt is as long as the digest, and both must fit the modulus (RFC 8017 §9.1.1). */
function allowsPss(key: RsaPublicKey, hash: HashSpec): boolean {
  const { pss } = key;
  if (pss && (pss.hash !== hash || pss.mgf1Hash !== hash || pss.saltLength > hash.size)) return false;
  return Math.ceil((modulusBits(key) - 1) / 8) >= 2 * hash.size + 2;
}

function fits(scheme: Scheme, version: number, key: PublicKey): boolean {
  if (scheme.keyType !== key.type) return false;
  if (scheme.algorithm === 'rsa-pss') return allowsPss(key as RsaPublicKey, scheme.hash!);
  if (version < TLS_1_3) return true;
  return key.type === 'ec' ? key.curve === scheme.curve : scheme.algorithm !== 'rsa-pkcs1';
}

/** The scheme that `key` signs with, among those that the peer takes. */
export function chooseScheme(version: number, key: PublicKey, peerIds: readonly number[]): Scheme | undefined {
  const shared: readonly Scheme[] =
    version < TLS_1_2 ? SCHEMES_BEFORE_1_2 : SCHEMES.filter(({ id }) => peerIds.includes(id));
  const fitting = shared.filter((scheme) => fits(scheme, version, key));
  // Where PKCS #1 v1.5 is allowed it is taken, as that is what signers outside the program can do.
  return fitting.find(({ algorithm }) => algorithm === 'rsa-pkcs1') ?? fitting[0];
}

/** Whether a server with this key can use a suite of TLS 1.2 or before. */
export function keyFitsSuite({ type }: PublicKey, { keyExchange }: Suite): boolean {
  if (keyExchange === 'ECDHE_ECDSA') return type === 'ec' || type === 'ed25519';
  return type === 'rsa' || (type === 'rsa-pss' && keyExchange === 'ECDHE_RSA');
}

const optionsOf = (scheme: Scheme, hash: HashSpec) =>
  scheme.algorithm === 'rsa-pss' ? { pss: { saltLength: hash.size } } : {};

export function sign(scheme: Scheme, key: PrivateKey, content: Uint8Array): Uint8Array {
  const { hash } = scheme;
  if (!hash) return ED25519.sign(key as OctetPrivateKey, content);
  return signDigest(key, hash, digest(hash, content), optionsOf(scheme, hash));
}

function verify(scheme: Scheme, key: PublicKey, content: Uint8Array, signature: Uint8Array): boolean {
  const { hash } = scheme;
  if (!hash) return ED25519.verify(key as OctetPublicKey, content, signature);
  return verifyDigest(key, hash, digest(hash, content), signature, optionsOf(scheme, hash));
}

/** Waits for our own signature, and gives it to `next` as it goes into a message. */
export function signing(
  identity: Identity,
  scheme: Scheme,
  content: Uint8Array,
  next: (signed: Uint8Array) => State,
): Signing {
  return {
    phase: 'signing',
    identity,
    scheme,
    content,
    next(signature) {
      if (!verify(scheme, identity.publicKey, content, signature)) {
        refuse('internal_error', 'Our own signature is wrong: the private key does not match the certificate.');
      }
      return next(concat(scheme.id ? number(2, scheme.id) : EMPTY, vector(2, signature)));
    },
  };
}

/** Proves that the peer holds the key of its certificate. `signed` is the scheme, if the version names one, and the signature. */
export function checkSignature(
  version: number,
  { chain, key }: TrustedChain,
  content: Uint8Array,
  signed: Uint8Array,
): Peer {
  const [ids, signature] = parse(
    signed,
    'signature',
    (reader) => [version < TLS_1_2 ? [] : [reader.number(2)], reader.vector(2)] as const,
  );
  const isValid = orRefuse('unsupported_certificate', "The peer's key cannot be used", () => {
    const scheme =
      chooseScheme(version, key, ids) ??
      refuse('illegal_parameter', 'The peer signed with a scheme that we did not offer for its key.');
    return verify(scheme, key, content, signature);
  });
  if (!isValid) refuse('decrypt_error', "The peer's signature on the handshake is wrong.");
  return { proof: 'signature', chain };
}
