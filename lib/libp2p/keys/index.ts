export { ed25519 } from './ed25519.js';
export { generateEphemeralKeyPair } from './ephemeral.js';
export {
  generateKeyPair,
  generateKeyPairFromSeed,
  importKey as import,
  marshalPrivateKey,
  marshalPublicKey,
  supportedKeys,
  unmarshalPrivateKey,
  unmarshalPublicKey,
} from './functions.js';
export { keysPBM } from './protobuf.js';
export { rsa } from './rsa.js';
export { secp256k1 } from './secp256k1.js';
export { keyStretcher } from './stretcher.js';
