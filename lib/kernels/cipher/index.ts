export { type AesEngine, aesKernel, type AesLoop } from './aes.js';
export { chachaKernel } from './chacha.js';
export type { PolynomialCore } from './port.js';
