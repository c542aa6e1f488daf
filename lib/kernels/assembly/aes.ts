// asc: --initialMemory 1 --memoryBase 40960 --enable relaxed-simd
// AES (FIPS 197) and the hashes of its Galois modes. No branch or address depends on a key or on data.
export { cbcDecrypt, ctr32, decrypt, encrypt } from './cipher/aes-blocks';
export { cbcEncrypt } from './cipher/aes-chain';
export { scheduleDecryption, scheduleEncryption } from './cipher/aes-keys';
export { wipe } from './cipher/common';
export { polyval, tabulatePowers } from './cipher/polyval';
