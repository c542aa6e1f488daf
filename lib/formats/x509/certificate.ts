// X.509 certificates of versions 1 to 3 (RFC 5280 §4.1). Like OpenSSL we take BER: signatures cover the bytes as read.
import { DerCursor } from '../der-reader.js';
import { explicit, implicit } from '../der-tags.js';
import { FILE_SIZE, withinLimit } from '../limits.js';
import { decodeKnownExtensions, type Extension, type KnownExtensions, readExtensions } from './extensions.js';
import { type Name, readName } from './name.js';
import { readKeyInfo, readSignatureAlgorithm, readSigned, type SignatureAlgorithm, type Signed } from './signed.js';
import { readTime, type Time } from './time.js';

interface CertificateBody extends KnownExtensions {
  /** 1, 2 or 3 in any certificate that follows the standard. */
  readonly version: number;
  readonly serialNumber: bigint;
  readonly innerAlgorithm: SignatureAlgorithm;
  readonly issuer: Name;
  readonly notBefore: Time;
  readonly notAfter: Time;
  readonly subject: Name;
  /** The SubjectPublicKeyInfo, for `readSpki`. A certificate can be read even if its key cannot. */
  readonly keyInfo: Uint8Array;
  readonly extensions: readonly Extension[];
}

export type Certificate = Signed & CertificateBody;

function readBody(fields: DerCursor): CertificateBody {
  const version = Number(fields.optional(explicit(0))?.integer() ?? 0) + 1;
  const serialNumber = fields.integer();
  const innerAlgorithm = readSignatureAlgorithm(fields);
  const issuer = readName(fields);
  const validity = fields.enter();
  const [notBefore, notAfter] = [readTime(validity), readTime(validity)];
  validity.end();
  const subject = readName(fields);
  const keyInfo = readKeyInfo(fields);
  for (const uniqueId of [implicit(1), implicit(2)]) if (fields.peek() === uniqueId) fields.bits(uniqueId, true);
  const extensions = readExtensions(fields.optional(explicit(3)));
  const known = decodeKnownExtensions(extensions);
  return { version, serialNumber, innerAlgorithm, issuer, notBefore, notAfter, subject, keyInfo, extensions, ...known };
}

/** The certificate that `bytes` start with. It shares no memory with them. */
export function readLeadingCertificate(bytes: Uint8Array): Certificate {
  withinLimit(FILE_SIZE, bytes.length);
  return readSigned(new DerCursor(bytes, 'ber'), readBody);
}

/** The certificate that is the whole of `der`. Refusals are Faults of kind 'der' or 'limit'. */
export function readCertificate(der: Uint8Array): Certificate {
  const outline = new DerCursor(der);
  outline.element();
  outline.end();
  return readLeadingCertificate(der);
}
