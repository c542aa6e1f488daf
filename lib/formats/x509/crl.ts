// Certificate revocation lists (RFC 5280 §5.1).
import { DerCursor } from '../der-reader.js';
import { explicit, INTEGER, SEQUENCE } from '../der-tags.js';
import { readExtensions } from './extensions.js';
import { type Name, readName } from './name.js';
import { readSignatureAlgorithm, readSigned, type Signed } from './signed.js';
import { isTimeNext, readTime } from './time.js';

export interface RevocationList extends Signed {
  readonly issuer: Name;
  readonly serialNumbers: readonly bigint[];
}

function readRevocation(cursor: DerCursor): bigint {
  const fields = cursor.enter();
  const serialNumber = fields.integer();
  readTime(fields);
  if (!fields.done) readExtensions(fields);
  return serialNumber;
}

export const readRevocationList = (der: Uint8Array): RevocationList =>
  readSigned(new DerCursor(der, 'ber'), (fields) => {
    if (fields.peek() === INTEGER) fields.integer();
    const [innerAlgorithm, issuer] = [readSignatureAlgorithm(fields), readName(fields), readTime(fields)] as const;
    if (isTimeNext(fields)) readTime(fields);
    const serialNumbers = fields.optional(SEQUENCE)?.all(readRevocation) ?? [];
    readExtensions(fields.optional(explicit(0)));
    return { innerAlgorithm, issuer, serialNumbers };
  });
