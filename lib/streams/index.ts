export { decryptBlob, encryptBlob } from './blobs.js';
export type { BlobOptions } from './blobs.js';
export { decryptStream, encryptStream } from './ciphers.js';
export type { AuthenticatedCipherName, DecryptOptions, EncryptOptions } from './cipher-engine.js';
export { hashStream, hmacStream } from './digests.js';
export type { HashStreamOptions } from './digests.js';
export type { Progress, StreamOptions } from './options.js';
export type { Bytes, Source } from './source.js';
export { toTransformStream } from './transform.js';
