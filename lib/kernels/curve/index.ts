export { curve25519Kernel } from './curve25519.js';
export { p256Kernel, secp256k1Kernel } from './weierstrass.js';
