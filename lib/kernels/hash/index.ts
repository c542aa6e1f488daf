export type { ChainKernel } from './chained-hash.js';
export { argon2Kernel } from './argon2.js';
export * from './keccak.js';
export * from './md5.js';
export * from './sha1.js';
export * from './sha256.js';
export * from './sha512.js';
export * from './scrypt.js';
