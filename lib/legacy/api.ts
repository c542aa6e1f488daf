import { defineHash } from '../node/hash/hash.js';
import { HASHES } from '../primitives/hash/table.js';
import { registry } from '../primitives/registry.js';
import { MD4 } from './algorithms/md4.js';
import { NODE_4 } from './dialect.js';

export const Hash = /* @__PURE__ */ defineHash(
  NODE_4,
  /* @__PURE__ */ registry(() => [...HASHES.rows(), MD4]),
);
export { Hash as createHash };
