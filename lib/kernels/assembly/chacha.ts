// asc: --initialMemory 1 --memoryBase 40960 --enable relaxed-simd
// ChaCha20 and Poly1305 (RFC 8439). No branch or address depends on a key or on data.
export { chacha20 } from './cipher/chacha20';
export { wipe } from './cipher/common';
export { poly1305, poly1305Finish } from './cipher/poly1305';
