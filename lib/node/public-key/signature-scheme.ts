// Which signature a key, a digest and Node's options select, and which choices OpenSSL refuses.
import { type DigestOptions, signDigest, verifyDigest } from '../../formats/signature/digest.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { PrivateKey, PublicKey, RsaPrivateKey, RsaPublicKey } from '../../primitives/keys.js';
import { maxSaltLength } from '../../primitives/rsa/pss.js';
import { signX931, verifyX931 } from '../../primitives/rsa/x931.js';
import { isSm2 } from '../../primitives/sm2.js';
import { isRefusal, translating } from '../support/faults.js';
import { refusal, type RefusalKind, toNodeError } from './errors.js';
import * as paddings from './paddings.js';
import type { SignatureOptions } from './signature-options.js';

/** A hash, and the caller's name for it. */
export interface NamedHash {
  readonly hash: HashSpec;
  readonly name: string;
}

export interface Scheme extends DigestOptions {
  readonly hash: HashSpec;
  readonly x931?: boolean;
}

export const isRsa = (key: PublicKey): key is RsaPublicKey => key.type === 'rsa' || key.type === 'rsa-pss';

/** OpenSSL gives SHAKE no default length. */
export const lacksSize = (hash: HashSpec): boolean => hash.name.startsWith('shake');

function digestRefusal(key: PublicKey, { hash, name }: NamedHash): RefusalKind | false {
  const unregistered = /^(blake2|keccak|shake|sha256-192)/.test(hash.name);
  if (isRsa(key)) return (unregistered || hash.name !== (key.pss?.hash ?? hash).name) && 'digest-not-allowed';
  // Beyond OpenSSL's choice, DSA takes what crypto-browserify names for it: DSA-RIPEMD160.
  if (key.type === 'dsa')
    return (unregistered || !(/^sha/.test(hash.name) || /^dsa/i.test(name))) && 'digest-not-allowed';
  if (key.type !== 'ec') return 'key-cannot-sign';
  if (key.sm2 ? hash.name !== 'sm3' : lacksSize(hash)) return 'digest-not-wanted';
  return !!hash.xof && 'digest-is-xof';
}

/** In bytes. Undefined is the longest when signing, and any when verifying. */
function saltBytes(key: RsaPublicKey, hash: HashSpec, signing: boolean, asked: number | undefined): number | undefined {
  const length = asked ?? key.pss?.saltLength ?? paddings.SALT_AUTO_UP_TO_DIGEST;
  if (length >= 0) return length;
  if (length === paddings.SALT_AS_DIGEST) return hash.size;
  const longest = Math.max(maxSaltLength(key, hash), 0);
  if (length === paddings.SALT_MAX) return longest;
  if (length < paddings.SALT_AUTO_UP_TO_DIGEST || (signing && key.pss)) throw refusal('pss-salt-invalid');
  return signing && length !== paddings.SALT_AUTO ? Math.min(hash.size, longest) : undefined;
}

/** Throws Node's error for a choice that OpenSSL refuses. */
export function chooseScheme(key: PublicKey, digest: NamedHash, options: SignatureOptions, signing: boolean): Scheme {
  const { hash } = digest;
  const refused = digestRefusal(key, digest);
  if (refused) throw refusal(refused);
  if (!isRsa(key)) return { hash, encoding: isSm2(key) ? 'der' : options.encoding };
  const { padding = key.type === 'rsa' ? paddings.PKCS1_PADDING : paddings.PSS_PADDING } = options;
  if (padding === paddings.PSS_PADDING) {
    const saltLength = translating(toNodeError, () => saltBytes(key, hash, signing, options.saltLength));
    return { hash, pss: { saltLength } };
  }
  if (key.type === 'rsa') {
    if (padding === paddings.PKCS1_PADDING) return { hash };
    if (padding === paddings.X931_PADDING) return { hash, x931: true };
    if (padding === paddings.NO_PADDING) throw refusal('padding-needed');
  }
  throw refusal('padding-unsupported');
}

export function signWith(scheme: Scheme, key: PrivateKey, hashed: Uint8Array): Uint8Array {
  return translating(toNodeError, () =>
    scheme.x931 ? signX931(key as RsaPrivateKey, scheme.hash, hashed) : signDigest(key, scheme.hash, hashed, scheme),
  );
}

/** A key that cannot check any signature gives false, like a wrong signature. */
export function verifyWith(scheme: Scheme, key: PublicKey, hashed: Uint8Array, signature: Uint8Array): boolean {
  try {
    return scheme.x931
      ? verifyX931(key as RsaPublicKey, scheme.hash, hashed, signature)
      : verifyDigest(key, scheme.hash, hashed, signature, scheme);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.kind === 'x931-digest' || error.kind === 'pss-salt-too-short') throw toNodeError(error);
    return false;
  }
}
