// Builders for tables of ciphers.
import { cbc } from './modes/cbc.js';
import { cfb, cfb1, cfb8 } from './modes/cfb.js';
import { ctr } from './modes/ctr.js';
import { ecb } from './modes/ecb.js';
import { ofb } from './modes/ofb.js';
import type { BlockAlgorithm, CipherScheme, CipherSpec } from './types.js';

/** A row of a table. `names` is the name and then its aliases, with spaces between. */
export function cipherRow(names: string, scheme: CipherScheme, nid?: number, oid?: string): CipherSpec {
  const [name, ...aliases] = names.split(' ');
  return { ...scheme, name, aliases, nid, oid };
}

const CLASSIC_MODES = { ecb, cbc, cfb, cfb1, cfb8, ofb, ctr };
type PerMode<Value> = { readonly [Suffix in keyof typeof CLASSIC_MODES]?: Value };

/** A row named `prefix-mode` for each mode of NIST SP 800-38A that has a number in `nids`. */
export function classicRows(
  prefix: string,
  block: BlockAlgorithm,
  nids: PerMode<number>,
  aliases: PerMode<string> = {},
  oids: PerMode<string> = {},
): CipherSpec[] {
  return (Object.keys(nids) as (keyof typeof nids)[]).map((suffix) => {
    const names = `${prefix}-${suffix} ${aliases[suffix] ?? ''}`.trim();
    return cipherRow(names, CLASSIC_MODES[suffix](block), nids[suffix], oids[suffix]);
  });
}
