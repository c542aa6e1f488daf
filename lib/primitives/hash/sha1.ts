import { _SHA1 } from '@noble/hashes/legacy.js';
import { sha1Kernel } from '#kernels';
import { PortableHash } from './portable.js';
import type { HashSpec } from './types.js';

export const SHA1: HashSpec = {
  name: 'sha1',
  aliases: ['RSA-SHA1', 'RSA-SHA1-2', 'sha-1', 'sha1WithRSAEncryption', 'ssl3-sha1'],
  oid: '1.3.14.3.2.26',
  size: 20,
  blockSize: 64,
  kernel: sha1Kernel,
  create: () => sha1Kernel()?.create() ?? new PortableHash(new _SHA1()),
};
