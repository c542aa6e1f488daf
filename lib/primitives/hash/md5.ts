import { _MD5 } from '@noble/hashes/legacy.js';
import { md5Kernel } from '#kernels';
import { PortableHash } from './portable.js';
import type { HashSpec } from './types.js';

export const MD5: HashSpec = {
  name: 'md5',
  aliases: ['RSA-MD5', 'md5WithRSAEncryption', 'ssl3-md5'],
  oid: '1.2.840.113549.2.5',
  size: 16,
  blockSize: 64,
  kernel: md5Kernel,
  create: () => md5Kernel()?.create() ?? new PortableHash(new _MD5()),
};
