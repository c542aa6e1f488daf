// What Node reports of a certificate, in its properties and in the object that its `tls` module made first.
import { DerCursor } from '../../formats/der-reader.js';
import { CONSTRUCTED, NULL } from '../../formats/der-tags.js';
import { derAlgorithm, derBits, derElement, derNull, type DerPart, derSequence } from '../../formats/der-writer.js';
import { writePssParameters } from '../../formats/keys/pss.js';
import { writePkcs1Public } from '../../formats/keys/rsa.js';
import type { Certificate } from '../../formats/x509/certificate.js';
import { allowsUsage, ALT_NAMES, decodeExtension, KEY_CERT_SIGN } from '../../formats/x509/extensions.js';
import { readGeneralName, readGeneralNames } from '../../formats/x509/general-name.js';
import type { Name } from '../../formats/x509/name.js';
import { subjectKey } from '../../formats/x509/subject-key.js';
import { encodePoint } from '../../primitives/ec/point.js';
import { digest } from '../../primitives/hash/digest.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { SHA256, SHA512 } from '../../primitives/hash/sha2.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { RsaPublicKey } from '../../primitives/keys.js';
import { bitLength } from '../../primitives/number/bigint.js';
import { type Buffer, copyToBuffer } from '../support/buffer.js';
import { objectName } from './object-names.js';
import { printFingerprint, printGeneralName, printNumber, printSerialNumber, printTime } from './print.js';

const INFO_ACCESS = '1.3.6.1.5.5.7.1.1';

/** A type that occurs more than once has a list of values. */
export type LegacyName = Record<string, string | string[] | undefined>;

export interface PeerCertificate {
  subject: LegacyName;
  issuer: LegacyName;
  subjectaltname?: string;
  infoAccess?: Record<string, string[] | undefined>;
  ca: boolean;
  modulus?: string;
  exponent?: string;
  pubkey?: Buffer;
  bits?: number;
  valid_from: string;
  valid_to: string;
  fingerprint: string;
  fingerprint256: string;
  fingerprint512: string;
  ext_key_usage?: string[];
  serialNumber: string;
  raw: Buffer;
  asn1Curve?: string;
  nistCurve?: string;
}

/** Node prints the first of a repeated extension, though it trusts neither. */
function decodeFirst<Value>({ extensions }: Certificate, wanted: string, read: (cursor: DerCursor) => Value) {
  return decodeExtension(
    extensions.find(({ oid }) => oid === wanted),
    read,
  );
}

export const altNamesOf = (certificate: Certificate): string | undefined =>
  decodeFirst(certificate, ALT_NAMES, readGeneralNames)
    ?.map((name) => printGeneralName(name).join(':'))
    .join(', ');

/** RFC 5280 §4.2.2.1, as labels and values. */
export const infoAccessOf = (certificate: Certificate): [string, string][] | undefined =>
  decodeFirst(certificate, INFO_ACCESS, (cursor) =>
    cursor.enter().all((list) => {
      const fields = list.enter();
      const [method, [label, value]] = [fields.oid(), printGeneralName(readGeneralName(fields))];
      return [`${objectName(method)} - ${label}`, value];
    }),
  );

export const isAuthority = (certificate: Certificate): boolean =>
  !certificate.hasDamagedExtension &&
  !!certificate.basicConstraints?.isAuthority &&
  allowsUsage(certificate, KEY_CERT_SIGN);

export const fingerprintOf = ({ der }: Certificate, hash: HashSpec): string => printFingerprint(digest(hash, der));

function group(entries: readonly (readonly [string, string])[]): Record<string, string[]> {
  const groups: Record<string, string[]> = Object.create(null);
  for (const [label, value] of entries) (groups[label] ??= []).push(value);
  return groups;
}

function legacyName({ parts }: Name): LegacyName {
  const entries = parts.flat().map(({ oid, text }) => (text === undefined ? ['', ''] : [objectName(oid), text]));
  const name: LegacyName = group(entries as [string, string][]);
  for (const type in name) if (name[type]!.length === 1) name[type] = name[type]![0];
  return name;
}

function withoutNulls(cursor: DerCursor): DerPart {
  const { tag, content, encoding } = cursor.element();
  return tag & CONSTRUCTED ? derElement(tag, ...cursor.over(content).all(withoutNulls)) : tag !== NULL && encoding;
}

/** Node labels an RSA-PSS key as plain RSA here, yet keeps its parameters, in a spelling of their own. */
function legacyRsaKeyInfo(key: RsaPublicKey): Uint8Array {
  const parameters = key.pss
    ? withoutNulls(new DerCursor(writePssParameters(key.pss)))
    : key.type === 'rsa' && derNull();
  return derSequence(derAlgorithm('1.2.840.113549.1.1.1', parameters), derBits(writePkcs1Public(key)));
}

export function legacyObjectOf(certificate: Certificate): PeerCertificate {
  const key = subjectKey(certificate);
  const rsa = key && 'n' in key ? key : undefined;
  const ec = key?.type === 'ec' ? key : undefined;
  const pubkey = rsa ? legacyRsaKeyInfo(rsa) : ec && encodePoint(ec.curve, ec.point, ec.pointForm ?? 'uncompressed');
  const access = infoAccessOf(certificate);
  return {
    subject: legacyName(certificate.subject),
    issuer: legacyName(certificate.issuer),
    subjectaltname: altNamesOf(certificate),
    infoAccess: access && group(access.map(([label, value]) => [label, value[0] === '"' ? JSON.parse(value) : value])),
    ca: isAuthority(certificate),
    modulus: rsa && printNumber(rsa.n),
    exponent: rsa && `0x${printNumber(rsa.e)}`,
    pubkey: pubkey && copyToBuffer(pubkey),
    bits: rsa ? bitLength(rsa.n) : ec?.curve.orderBits,
    valid_from: printTime(certificate.notBefore),
    valid_to: printTime(certificate.notAfter),
    fingerprint: fingerprintOf(certificate, SHA1),
    fingerprint256: fingerprintOf(certificate, SHA256),
    fingerprint512: fingerprintOf(certificate, SHA512),
    ext_key_usage: certificate.extendedKeyUsage?.slice(),
    serialNumber: printSerialNumber(certificate.serialNumber),
    raw: copyToBuffer(certificate.der),
    asn1Curve: ec?.curve.name || undefined,
    nistCurve: ec?.curve.nist,
  };
}
