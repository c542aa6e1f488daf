// RSASSA-PSS-params (RFC 4055 §3.1).
import { Fault } from '../../primitives/fault.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256 } from '../../primitives/hash/sha2.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { PssRestrictions } from '../../primitives/keys.js';
import type { DerCursor } from '../der-reader.js';
import { explicit } from '../der-tags.js';
import { derAlgorithm, derElement, derInteger, derNull, derSequence } from '../der-writer.js';
import { invalidKey } from './codec.js';

const MGF1 = '1.2.840.113549.1.1.8';
export const DEFAULT_SALT_LENGTH = 20;

/** Those of RFC 8017 §A.2.3. */
const PSS_HASHES = [SHA1, SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256];

function readHash(cursor: DerCursor | undefined): HashSpec {
  if (!cursor) return SHA1;
  const { oid } = cursor.algorithm();
  const hash = PSS_HASHES.find((row) => row.oid === oid);
  if (!hash) throw invalidKey(`The hash ${oid} is not one of RSA-PSS`);
  return hash;
}

export function readPssParameters(parameters: DerCursor): PssRestrictions {
  const fields = parameters.enter();
  const hash = readHash(fields.optional(explicit(0)));
  const mask = fields.optional(explicit(1))?.algorithm();
  const saltLength = fields.optional(explicit(2))?.number() ?? DEFAULT_SALT_LENGTH;
  const trailer = fields.optional(explicit(3))?.number() ?? 1;
  fields.end();
  if ((mask && mask.oid !== MGF1) || trailer !== 1 || saltLength >= 2 ** 31) {
    throw invalidKey('The RSA-PSS mask function, salt length or trailer is not valid');
  }
  return { hash, mgf1Hash: readHash(mask?.parameters), saltLength };
}

function writeHash(hash: HashSpec): Uint8Array {
  if (!PSS_HASHES.includes(hash)) throw new Fault('unwritable-key', `RSA-PSS parameters cannot name ${hash.name}`);
  return derAlgorithm(hash.oid!, derNull());
}

export function writePssParameters({ hash, mgf1Hash, saltLength }: PssRestrictions): Uint8Array {
  return derSequence(
    hash !== SHA1 && derElement(explicit(0), writeHash(hash)),
    mgf1Hash !== SHA1 && derElement(explicit(1), derAlgorithm(MGF1, writeHash(mgf1Hash))),
    saltLength !== DEFAULT_SALT_LENGTH && derElement(explicit(2), derInteger(saltLength)),
  );
}
