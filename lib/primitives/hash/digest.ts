import type { Digester, HashSpec } from './types.js';

export function digestParts(core: Digester, parts: readonly Uint8Array[]): Uint8Array {
  for (const part of parts) core.update(part);
  return core.digest();
}

/** The hash of the parts, joined. */
export function digest(hash: HashSpec, ...parts: readonly Uint8Array[]): Uint8Array {
  return digestParts(hash.create(), parts);
}
