export { Buffer } from './node/support/buffer.js';
