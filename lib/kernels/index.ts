// `#kernels`. Every value exported here is an accessor that gives a kernel, or undefined without WebAssembly.
export * from './cipher/index.js';
export * from './curve/index.js';
export * from './hash/index.js';
