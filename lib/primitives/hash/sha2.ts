import { _SHA224, _SHA256, _SHA384, _SHA512, _SHA512_224, _SHA512_256 } from '@noble/hashes/sha2.js';
import { sha224Kernel, sha256Kernel, sha384Kernel, sha512Kernel, sha512t224Kernel, sha512t256Kernel } from '#kernels';
import { PortableHash } from './portable.js';
import type { HashSpec } from './types.js';

export const SHA224: HashSpec = {
  name: 'sha224',
  aliases: ['RSA-SHA224', 'sha-224', 'sha2-224', 'sha224WithRSAEncryption'],
  oid: '2.16.840.1.101.3.4.2.4',
  size: 28,
  blockSize: 64,
  kernel: sha224Kernel,
  create: () => sha224Kernel()?.create() ?? new PortableHash(new _SHA224()),
};

export const SHA256: HashSpec = {
  name: 'sha256',
  aliases: ['RSA-SHA256', 'sha-256', 'sha2-256', 'sha256WithRSAEncryption'],
  oid: '2.16.840.1.101.3.4.2.1',
  size: 32,
  blockSize: 64,
  kernel: sha256Kernel,
  create: () => sha256Kernel()?.create() ?? new PortableHash(new _SHA256()),
};

export const SHA384: HashSpec = {
  name: 'sha384',
  aliases: ['RSA-SHA384', 'sha-384', 'sha2-384', 'sha384WithRSAEncryption'],
  oid: '2.16.840.1.101.3.4.2.2',
  size: 48,
  blockSize: 128,
  kernel: sha384Kernel,
  create: () => sha384Kernel()?.create() ?? new PortableHash(new _SHA384()),
};

export const SHA512: HashSpec = {
  name: 'sha512',
  aliases: ['RSA-SHA512', 'sha-512', 'sha2-512', 'sha512WithRSAEncryption'],
  oid: '2.16.840.1.101.3.4.2.3',
  size: 64,
  blockSize: 128,
  kernel: sha512Kernel,
  create: () => sha512Kernel()?.create() ?? new PortableHash(new _SHA512()),
};

export const SHA512_224: HashSpec = {
  name: 'sha512-224',
  aliases: ['RSA-SHA512/224', 'sha-512/224', 'sha2-512/224', 'sha512-224WithRSAEncryption'],
  oid: '2.16.840.1.101.3.4.2.5',
  size: 28,
  blockSize: 128,
  kernel: sha512t224Kernel,
  create: () => sha512t224Kernel()?.create() ?? new PortableHash(new _SHA512_224()),
};

export const SHA512_256: HashSpec = {
  name: 'sha512-256',
  aliases: ['RSA-SHA512/256', 'sha-512/256', 'sha2-512/256', 'sha512-256WithRSAEncryption'],
  oid: '2.16.840.1.101.3.4.2.6',
  size: 32,
  blockSize: 128,
  kernel: sha512t256Kernel,
  create: () => sha512t256Kernel()?.create() ?? new PortableHash(new _SHA512_256()),
};
