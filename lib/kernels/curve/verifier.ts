import type { CurveInstance, Operation } from './instance.js';
import { KEY_TABLES } from './layout.js';

/** A table costs about as much as ten verifications, so at worst it slows a key down by a third. */
const USES_BEFORE_TABLE = 32;

export type Verifier = (key: Uint8Array, digest: Uint8Array, signature: Uint8Array) => boolean;

/**
 * Verifies signatures. A public key that keeps coming back gets a table of its multiples, which spares all doublings;
 * the oldest table makes room. Uses are counted by the array's identity, but a table is found by the key's bytes.
 */
export function verifier(instance: CurveInstance, prepare: Operation, verify: Operation): Verifier {
  const uses = new WeakMap<Uint8Array, number>();
  const tabled: Uint8Array[] = [];
  let oldest = 0;

  /** The number of the key's table, or 0. */
  function tableOf(key: Uint8Array): number {
    const found = tabled.findIndex((known) => known.every((byte, at) => byte === key[at])) + 1;
    if (found) return found;
    const count = ((uses.get(key) ?? 0) + 1) % USES_BEFORE_TABLE;
    uses.set(key, count);
    if (count) return 0;
    const [table, snapshot] = [oldest + 1, new Uint8Array(key)];
    if (!instance.run(prepare, 0, [snapshot], table)) return 0;
    tabled[oldest] = snapshot;
    oldest = table % KEY_TABLES;
    return table;
  }

  return (key, digest, signature) => !!instance.run(verify, 0, [key, digest, signature], tableOf(key));
}
