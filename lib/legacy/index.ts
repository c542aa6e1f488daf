export * from './api.js';
export { default, DEFAULT_ENCODING } from './module.js';
