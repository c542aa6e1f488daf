// asc: --initialMemory 12 --memoryBase 384
// P-256, secp256k1 and Curve25519. They share one binary, as they differ in little but the reduction and the group law.
export { setUp } from './curve/domains';
export * from './curve/ed25519';
export * from './curve/sec1';
export * from './curve/x25519';
