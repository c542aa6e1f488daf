import type { AlgorithmIdentifier, DerCursor } from '../der-reader.js';
import { INTEGER, SEQUENCE } from '../der-tags.js';
import { KDF_ROUNDS, withinLimit } from '../limits.js';

/** A PEM or PKCS#12 file may name any number of key derivations, so the limit on rounds holds for their sum. */
export class KdfWork {
  #rounds = 0;

  add(rounds: number): void {
    withinLimit(KDF_ROUNDS, (this.#rounds += rounds));
  }

  /** Reads an AlgorithmIdentifier, and counts the rounds that it names. */
  readAlgorithm(cursor: DerCursor): AlgorithmIdentifier {
    const { encoding } = cursor.element(SEQUENCE);
    // Every scheme gives a salt and then its cost. PBES2 and PBMAC1 do so one identifier further down.
    let fields = cursor.over(encoding).algorithm().parameters.optional(SEQUENCE);
    if (fields?.peek() === SEQUENCE) fields = fields.algorithm().parameters.optional(SEQUENCE);
    if (fields && !fields.done) {
      fields.element();
      const numbers: number[] = [];
      while (fields.peek() === INTEGER) numbers.push(fields.number());
      const [rounds = 0, r, p] = numbers;
      // Only scrypt has three numbers. The other schemes ignore a surplus, which must not make their rounds count less.
      this.add(rounds * (r * p || 1));
    }
    return cursor.over(encoding).algorithm();
  }
}
