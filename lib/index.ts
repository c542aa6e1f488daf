export * from './node/api/index.js';
export { default } from './node/module.js';
