// The platform's WebCrypto. Its types are reached through the one name that pages, workers and Node all declare.
// Exported declarations use these, as a project for Node has none of the DOM's.
export type Crypto = typeof globalThis.crypto;
export type SubtleCrypto = Crypto['subtle'];
export type CryptoKey = Awaited<ReturnType<SubtleCrypto['importKey']>>;
export type KeyUsage = CryptoKey['usages'][number];

type JwkText = 'alg' | 'crv' | 'd' | 'dp' | 'dq' | 'e' | 'k' | 'kty' | 'n' | 'p' | 'q' | 'qi' | 'use' | 'x' | 'y';

export interface JsonWebKey extends Partial<Record<JwkText, string>> {
  ext?: boolean;
  key_ops?: string[];
}

/** Looked up on each call, as some runtimes install it late. */
export function platformCrypto(): Crypto | undefined {
  return globalThis.crypto;
}

/** The platform's WebCrypto, which plain-http pages lack. */
export function platformSubtle(): SubtleCrypto | undefined {
  return platformCrypto()?.subtle;
}
