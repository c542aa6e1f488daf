// The names of the main entry. Each file here binds one area's classes to the modern dialect and tables.
// An area follows those that it builds on. Bundlers keep this order, and so like code lies together and gzips better.
export * from './hashes.js';
export * from './kdfs.js';
export * from './macs.js';
export * from './platform.js';
export * from './random.js';
export * from './ciphers.js';
export * from './curves.js';
export * from './keys.js';
export * from './public-key.js';
export * from './certificates.js';
