export * from './node/api/index.js';
export { default, DEFAULT_ENCODING } from './node/module.js';
