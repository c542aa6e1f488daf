// The names of the main entry. Each file here binds one area's classes to the modern dialect and tables.
export * from './certificates.js';
export * from './ciphers.js';
export * from './curves.js';
export * from './digests.js';
export * from './keys.js';
export * from './public-key.js';
