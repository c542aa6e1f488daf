// EdDSA (RFC 8032 §5), written once over the hash and the arithmetic of a curve.
import { concat, copy, fromLatin1, wipe } from '../bytes.js';
import { Fault } from '../fault.js';
import type { OctetPrivateKey, OctetPublicKey } from '../keys.js';

/** Points are encoded; numbers are little-endian, of any length up to a hash's, and count modulo the group's order. */
export interface EdwardsEngine {
  /** Secret: the scalar. */
  multiplyBase(scalar: Uint8Array): Uint8Array;
  /** nonce + challenge · scalar, reduced. Secret: the nonce and the scalar. */
  respond(nonce: Uint8Array, challenge: Uint8Array, scalar: Uint8Array): Uint8Array;
  /** Whether R ‖ S answers the challenge. As in Node, S must be reduced, and neither R nor the key of small order. */
  verify(publicBytes: Uint8Array, challenge: Uint8Array, signature: Uint8Array): boolean;
}

export interface EdwardsScheme {
  readonly type: 'ed25519' | 'ed448';
  /** Bytes of a private key and of a public key. A signature has twice as many. */
  readonly keySize: number;
  publicKey(secret: Uint8Array): Uint8Array;
  /** Faster from the second call with the same key object on. Refuses a context of over 255 bytes. */
  sign(key: OctetPrivateKey, message: Uint8Array, context?: Uint8Array): Uint8Array;
  verify(key: OctetPublicKey, message: Uint8Array, signature: Uint8Array, context?: Uint8Array): boolean;
}

interface EdwardsDefinition extends Pick<EdwardsScheme, 'type' | 'keySize'> {
  engine(): EdwardsEngine;
  /** Gives twice the size of a key. */
  hash(...parts: Uint8Array[]): Uint8Array;
  clamp(scalar: Uint8Array): void;
  /** What the hashed data begins with for this context; undefined for nothing at all. */
  label(context: Uint8Array): string | undefined;
}

interface ExpandedKey {
  readonly scalar: Uint8Array;
  readonly prefix: Uint8Array;
  /** Always derived here: signing under a public key that is not the secret's would reveal the secret. */
  readonly publicBytes: Uint8Array;
}

export function edwardsScheme({ type, keySize, engine, hash, clamp, label }: EdwardsDefinition): EdwardsScheme {
  const expandedKeys = new WeakMap<OctetPrivateKey, ExpandedKey>();
  const nothing = new Uint8Array(0);

  function expand(secret: Uint8Array): ExpandedKey {
    if (secret.length !== keySize) throw new Fault('invalid-key-length', `An ${type} key has ${keySize} bytes`);
    const hashed = hash(secret);
    const [scalar, prefix] = [hashed.slice(0, keySize), hashed.slice(keySize)];
    wipe(hashed);
    clamp(scalar);
    return { scalar, prefix, publicBytes: engine().multiplyBase(scalar) };
  }

  /** dom2 and dom4 of RFC 8032 §2. */
  function domainOf(context: Uint8Array): Uint8Array {
    if (context.length > 255) throw new Fault('context-too-long', 'A context has at most 255 bytes');
    const text = label(context);
    return text ? concat(fromLatin1(text), Uint8Array.of(0, context.length), context) : nothing;
  }

  return {
    type,
    keySize,
    publicKey(secret) {
      const { scalar, prefix, publicBytes } = expand(secret);
      wipe(scalar, prefix);
      return publicBytes;
    },
    sign(key, message, context = nothing) {
      const domain = domainOf(context);
      let expanded = expandedKeys.get(key);
      if (!expanded) expandedKeys.set(key, (expanded = expand(key.secret.bytes)));
      // The message is hashed twice. Were another thread to change it in between, the signature would reveal the key.
      // Copying a short one is cheaper than asking for its buffer.
      const stable = message.length > 64 && message.buffer instanceof ArrayBuffer ? message : copy(message);
      const nonce = hash(domain, expanded.prefix, stable);
      const commitment = engine().multiplyBase(nonce);
      const challenge = hash(domain, commitment, expanded.publicBytes, stable);
      const response = engine().respond(nonce, challenge, expanded.scalar);
      wipe(nonce);
      return concat(commitment, response);
    },
    verify({ publicBytes }, message, signature, context = nothing) {
      const domain = domainOf(context);
      if (signature.length !== 2 * keySize || publicBytes.length !== keySize) return false;
      return engine().verify(publicBytes, hash(domain, signature.slice(0, keySize), publicBytes, message), signature);
    },
  };
}
