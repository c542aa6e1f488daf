// The two spellings of a DSA or ECDSA signature: a DER SEQUENCE of r and s (RFC 3279 §2.2), or r ‖ s (IEEE P1363).
import { concat } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import { bigIntToBytes, bytesToBigInt } from '../../primitives/number/bigint.js';
import { openSequence } from '../der-reader.js';
import { derIntegers } from '../der-writer.js';

export type SignatureEncoding = 'der' | 'ieee-p1363';

export function p1363ToDer(signature: Uint8Array): Uint8Array {
  const size = signature.length / 2;
  return derIntegers(bytesToBigInt(signature.subarray(0, size)), bytesToBigInt(signature.subarray(size)));
}

/** Undefined unless the signature is strict DER, and both numbers fit `size` bytes. */
export function derToP1363(signature: Uint8Array, size: number): Uint8Array | undefined {
  try {
    const fields = openSequence(signature);
    const [r, s] = [fields.unsigned(), fields.unsigned()];
    fields.end();
    return concat(bigIntToBytes(r, size), bigIntToBytes(s, size));
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
