import { allowsIvLength, allowsKeyLength } from '../../primitives/cipher/start.js';
import type { CipherSpec } from '../../primitives/cipher/types.js';
import type { Registry } from '../../primitives/registry.js';
import { invalidArgType } from '../support/errors.js';
import { requireObject, requireUint32 } from '../support/validate.js';
import type { CipherInfo } from './types.js';

export type CipherTable = Registry<CipherSpec>;

/** Node finds the ciphers that came with OpenSSL 3 by their numbers, but does not report these. */
const FIRST_UNREPORTED_NID = 1198;

/** By name, alias or OID, as OpenSSL finds it. */
export function findCipher(ciphers: CipherTable, name: string): CipherSpec | undefined {
  return ciphers.find(name) ?? ciphers.rows().find((spec) => spec.oid === name);
}

export function describeCipher(ciphers: CipherTable, nameOrNid: unknown, options: unknown): CipherInfo | undefined {
  if (typeof nameOrNid !== 'string' && typeof nameOrNid !== 'number') {
    throw invalidArgType('nameOrNid', 'one of type string or number', nameOrNid);
  }
  const asked = requireObject(options, 'options');
  const [keyLength, ivLength] = ['keyLength', 'ivLength'].map((key) =>
    asked[key] === undefined ? undefined : requireUint32(asked[key], `options.${key}`),
  );
  const spec =
    typeof nameOrNid === 'string'
      ? findCipher(ciphers, nameOrNid)
      : ciphers.rows().find(({ nid }) => nid === nameOrNid);
  if (!spec || (keyLength !== undefined && !allowsKeyLength(spec, keyLength))) return undefined;
  // Node answers yes to every iv length for GCM, even to those that `createCipheriv` refuses.
  if (ivLength !== undefined && spec.mode !== 'gcm' && !allowsIvLength(spec, ivLength)) return undefined;
  return Object.assign(Object.create(null), {
    mode: spec.mode,
    name: spec.name,
    nid: spec.nid && spec.nid < FIRST_UNREPORTED_NID ? spec.nid : undefined,
    keyLength: keyLength ?? spec.keyLength,
    blockSize: spec.mode === 'stream' ? undefined : spec.blockSize,
    ivLength: (ivLength ?? spec.ivLength) || undefined,
  } satisfies CipherInfo);
}
