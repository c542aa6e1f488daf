import { registry } from '../registry.js';
import { MD5 } from './md5.js';
import { SHA1 } from './sha1.js';
import { SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256 } from './sha2.js';

/** Every hash of the main entry. */
export const HASHES = /* @__PURE__ */ registry(() => [
  MD5,
  SHA1,
  SHA224,
  SHA256,
  SHA384,
  SHA512,
  SHA512_224,
  SHA512_256,
]);
