export * from './hashes.js';
export * from './kdfs.js';
export * from './macs.js';
export * from './platform.js';
export * from './random.js';
