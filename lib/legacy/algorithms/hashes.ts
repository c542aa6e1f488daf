// The hashes of Node 4, whose names are case-sensitive.
import { MD5 } from '../../primitives/hash/md5.js';
import { RIPEMD160 } from '../../primitives/hash/ripemd160.js';
import { SHA0 } from '../../primitives/hash/sha0.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { SHA224, SHA256, SHA384, SHA512 } from '../../primitives/hash/sha2.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { once } from '../../primitives/once.js';
import type { Registry } from '../../primitives/registry.js';
import { MD4 } from './md4.js';
import { MDC2 } from './mdc2.js';
import { WHIRLPOOL } from './whirlpool.js';

/** In OpenSSL 1.0 the name of a hash also decides which types of key may sign with it. */
interface HashName {
  readonly hash: HashSpec;
  readonly signers: readonly string[];
  /** False for the other spellings that work. */
  readonly listed: boolean;
}

const RSA = ['rsa'];
const ANY = ['rsa', 'dsa', 'ec', 'dh'];

const rows = (): [hash: HashSpec, signers: string[], listed: string, unlisted?: string][] => [
  [MD4, RSA, 'md4 RSA-MD4 md4WithRSAEncryption', 'MD4'],
  [MD5, RSA, 'md5 RSA-MD5 md5WithRSAEncryption ssl2-md5 ssl3-md5', 'MD5'],
  [MDC2, RSA, 'mdc2 RSA-MDC2 mdc2WithRSA', 'MDC2'],
  [RIPEMD160, RSA, 'ripemd160 RSA-RIPEMD160 ripemd160WithRSA ripemd rmd160', 'RIPEMD160'],
  [SHA0, RSA, 'sha RSA-SHA shaWithRSAEncryption', 'SHA'],
  [SHA1, ANY, 'sha1 RSA-SHA1 RSA-SHA1-2 sha1WithRSAEncryption ssl3-sha1', 'SHA1'],
  [SHA1, ['dsa'], 'DSA DSA-SHA DSA-SHA1 DSA-SHA1-old dsaEncryption dsaWithSHA dsaWithSHA1 dss1', 'DSS1'],
  [SHA1, ['ec'], 'ecdsa-with-SHA1'],
  ...[SHA224, SHA256, SHA384, SHA512].map((hash): [HashSpec, string[], string, string] => {
    const upper = hash.name.toUpperCase();
    return [hash, ANY, `${hash.name} RSA-${upper} ${hash.name}WithRSAEncryption`, upper];
  }),
  [WHIRLPOOL, [], 'whirlpool'],
];

const index = /* @__PURE__ */ once(() => {
  const names = new Map<string, HashName>();
  for (const [hash, signers, listed, unlisted] of rows()) {
    for (const name of listed.split(' ')) names.set(name, { hash, signers, listed: true });
    if (unlisted) names.set(unlisted, { hash, signers, listed: false });
  }
  return names;
});

export const NODE_4_HASHES: Omit<Registry<HashSpec>, 'rows'> = {
  find: (name) => index().get(name)?.hash,
  names: () => [...index()].flatMap(([name, { listed }]) => (listed ? [name] : [])).sort(),
};

export const maySign = (hashName: string, keyType: string): boolean => index().get(hashName)!.signers.includes(keyType);
