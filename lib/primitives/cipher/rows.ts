import type { CipherScheme, CipherSpec } from './types.js';

/** A row of a table. `names` is the name and then its aliases, with spaces between. */
export function cipherRow(names: string, scheme: CipherScheme, nid?: number, oid?: string): CipherSpec {
  const [name, ...aliases] = names.split(' ');
  return { ...scheme, name, aliases, nid, oid };
}
