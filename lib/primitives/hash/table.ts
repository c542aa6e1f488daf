import { registry, type Registry } from '../registry.js';
import { BLAKE2B_512, BLAKE2S_256 } from './blake2.js';
import { MD5_SHA1, SHA256_192 } from './composite.js';
import { MD5 } from './md5.js';
import { RIPEMD160 } from './ripemd160.js';
import { SHA0 } from './sha0.js';
import { SHA1 } from './sha1.js';
import { SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256 } from './sha2.js';
import * as sponges from './sha3.js';
import { SM3 } from './sm3.js';
import type { HashSpec } from './types.js';

const listedRows = (): HashSpec[] => [
  MD5,
  MD5_SHA1,
  RIPEMD160,
  SHA1,
  SHA224,
  SHA256,
  SHA256_192,
  SHA384,
  SHA512,
  SHA512_224,
  SHA512_256,
  sponges.SHA3_224,
  sponges.SHA3_256,
  sponges.SHA3_384,
  sponges.SHA3_512,
  sponges.SHAKE128,
  sponges.SHAKE256,
  sponges.KECCAK_224,
  sponges.KECCAK_256,
  sponges.KECCAK_384,
  sponges.KECCAK_512,
  sponges.KECCAK_KMAC128,
  sponges.KECCAK_KMAC256,
  BLAKE2B_512,
  BLAKE2S_256,
  SM3,
];

/** Names that work but are not listed: `dss1` and the OIDs as in Node, the others as in crypto-browserify. */
const unlistedNames = (): [string[], HashSpec][] => [
  [['sha'], SHA0],
  [['dss1', 'DSA', 'DSA-SHA', 'DSA-SHA1', 'ecdsa-with-SHA1'], SHA1],
  [['DSA-RIPEMD160'], RIPEMD160],
  ...[SHA224, SHA256, SHA384, SHA512].map((row): [string[], HashSpec] => [
    [`DSA-${row.name}`, `DSA-WITH-${row.name}`],
    row,
  ]),
];

function hashTable(): Registry<HashSpec> {
  const listed = registry(listedRows);
  const unlisted = registry(() => unlistedNames().map(([[name, ...aliases], row]) => ({ name, aliases, row })));
  return {
    ...listed,
    find: (name) => listed.find(name) ?? unlisted.find(name)?.row ?? listed.rows().find((row) => row.oid === name),
  };
}

/** Every hash of the main entry. `find` also takes an OID. */
export const HASHES = /* @__PURE__ */ hashTable();
