// The names of Node 4 that current Node refuses, and what to use in their place.
import type { CipherSpec } from '../../primitives/cipher/types.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { note } from './watch.js';

const NO_SUBSTITUTE = "keep this call on 'crypto-anywhere/legacy' until the data has moved to a current algorithm";
const LEGACY_PROVIDER = `run Node with --openssl-legacy-provider, or ${NO_SUBSTITUTE}`;

function hashChange(name: string, hash: HashSpec): string | undefined {
  if (hash.name === 'sha') return NO_SUBSTITUTE;
  if (/^(md4|mdc2|whirlpool)$/.test(hash.name)) return LEGACY_PROVIDER;
  return /^(dsa|ecdsa|ssl2)/i.test(name) ? `pass '${hash.name}', which is the same hash` : undefined;
}

function cipherChange({ name, mode }: CipherSpec): string | undefined {
  const bare = /^(.*)-hmac-/.exec(name)?.[1];
  if (bare?.startsWith('aes')) return `pass '${bare}', which gives the same bytes`;
  if (mode === 'ccm') return 'pass only the first 7 bytes of the iv, and the option authTagLength';
  return /^(bf|cast|des(?!-ede)|idea|rc|seed)/.test(name) ? LEGACY_PROVIDER : undefined;
}

export function noteHash(argument: string, name: string, hash: HashSpec): void {
  const change = hashChange(name, hash);
  if (change) note('retired-algorithm', argument, change);
}

export function noteCipher(spec: CipherSpec): void {
  const change = cipherChange(spec);
  if (change) note(spec.mode === 'ccm' ? 'changed-behaviour' : 'retired-algorithm', 'algorithm', change);
}
