import * as api from './api.js';

export * from './api.js';
export type { Cipher } from './aes.js';
export type { Callback } from './calls.js';
export type { ErrorCode } from './errors.js';
export type { HashType, Hmac } from './hmac.js';
export type { Ed25519PrivateKey, Ed25519PublicKey } from './keys/ed25519.js';
export type { CurveName, EphemeralKeyPair } from './keys/ephemeral.js';
export type { KeyType } from './keys/functions.js';
export type { ExportFormat, PrivateKey, PublicKey } from './keys/key.js';
export type { RsaPrivateKey, RsaPublicKey } from './keys/rsa.js';
export type { Secp256k1PrivateKey, Secp256k1PublicKey } from './keys/secp256k1.js';
export type { CipherType, StretchedKey, StretchedKeys } from './keys/stretcher.js';
export type { Pbkdf2Hash } from './pbkdf2.js';

/** Also what `require()` gives. */
const libp2p: typeof api = /* @__PURE__ */ Object.assign({}, api);
export default libp2p;
