import { _BLAKE2b, _BLAKE2s } from '@noble/hashes/blake2.js';
import { PortableHash } from './portable.js';
import type { HashSpec } from './types.js';

export const BLAKE2B_512: HashSpec = {
  name: 'blake2b512',
  aliases: ['blake2b-512'],
  oid: '1.3.6.1.4.1.1722.12.2.1.16',
  size: 64,
  blockSize: 128,
  create: () => new PortableHash(new _BLAKE2b()),
};

export const BLAKE2S_256: HashSpec = {
  name: 'blake2s256',
  aliases: ['blake2s-256'],
  oid: '1.3.6.1.4.1.1722.12.2.2.8',
  size: 32,
  blockSize: 64,
  create: () => new PortableHash(new _BLAKE2s()),
};
