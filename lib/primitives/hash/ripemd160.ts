import { _RIPEMD160 } from '@noble/hashes/legacy.js';
import { PortableHash } from './portable.js';
import type { HashSpec } from './types.js';

export const RIPEMD160: HashSpec = {
  name: 'ripemd160',
  aliases: ['RSA-RIPEMD160', 'ripemd', 'ripemd-160', 'ripemd160WithRSA', 'rmd160'],
  oid: '1.3.36.3.2.1',
  size: 20,
  blockSize: 64,
  create: () => new PortableHash(new _RIPEMD160()),
};
