// Certificate extensions (RFC 5280 §4.2).
import { unlessFault } from '../../primitives/fault.js';
import { DerCursor, malformed } from '../der-reader.js';
import { BIT_STRING, BOOLEAN, explicit, implicit } from '../der-tags.js';
import { type GeneralName, readGeneralName, readGeneralNames } from './general-name.js';

const SUBJECT_KEY_ID = '2.5.29.14';
export const KEY_USAGE = '2.5.29.15';
export const ALT_NAMES = '2.5.29.17';
export const BASIC_CONSTRAINTS = '2.5.29.19';
export const NAME_CONSTRAINTS = '2.5.29.30';
const AUTHORITY_KEY_ID = '2.5.29.35';
export const EXTENDED_KEY_USAGE = '2.5.29.37';

/** Bits of `keyUsage`. */
export const DIGITAL_SIGNATURE = 0x80;
export const KEY_ENCIPHERMENT = 0x20;
export const KEY_CERT_SIGN = 0x04;

export interface Extension {
  readonly oid: string;
  readonly critical: boolean;
  readonly value: Uint8Array;
}

export interface BasicConstraints {
  readonly isAuthority: boolean;
  /** How many authorities may stand between this one and an end entity. */
  readonly pathLength: number;
}

export interface AuthorityKeyId {
  readonly keyId?: Uint8Array;
  /** The issuer and serial number of the authority's own certificate. */
  readonly issuer?: readonly GeneralName[];
  readonly serialNumber?: bigint;
}

export interface Subtree {
  readonly base: GeneralName;
  /** Whether it has a minimum or maximum, which §4.2.1.10 forbids. */
  readonly bounded: boolean;
}

export interface NameConstraints {
  readonly permitted: readonly Subtree[];
  readonly excluded: readonly Subtree[];
}

/** The extensions that bear on trust. One that is damaged or repeated is left out, and sets `hasDamagedExtension`. */
export interface KnownExtensions {
  readonly subjectKeyId?: Uint8Array;
  readonly keyUsage?: number;
  readonly altNames?: readonly GeneralName[];
  readonly basicConstraints?: BasicConstraints;
  readonly nameConstraints?: NameConstraints;
  readonly authorityKeyId?: AuthorityKeyId;
  readonly extendedKeyUsage?: readonly string[];
  readonly hasDamagedExtension: boolean;
}

const readFlag = (fields: DerCursor): boolean => fields.peek() === BOOLEAN && fields.boolean();

export function readExtensions(cursor: DerCursor | undefined): Extension[] {
  const extensions = cursor?.enter().all((list) => {
    const fields = list.enter();
    const extension = { oid: fields.oid(), critical: readFlag(fields), value: fields.octets() };
    fields.end();
    return extension;
  });
  cursor?.end();
  return extensions ?? [];
}

/** Undefined when the extension is absent or damaged. */
export function decodeExtension<Value>(
  extension: Extension | undefined,
  read: (cursor: DerCursor) => Value,
): Value | undefined {
  return extension && unlessFault(() => read(new DerCursor(extension.value, 'ber')));
}

function readKeyUsage(cursor: DerCursor): number {
  const [first, second] = cursor.bits(BIT_STRING, true);
  if (!(first | second)) throw malformed('a key usage allows nothing');
  return first | (second << 8);
}

function readBasicConstraints(cursor: DerCursor): BasicConstraints {
  const fields = cursor.enter();
  const constraints = { isAuthority: readFlag(fields), pathLength: fields.done ? Infinity : fields.number() };
  fields.end();
  return constraints;
}

function readSubtree(cursor: DerCursor): Subtree {
  const fields = cursor.enter();
  const base = readGeneralName(fields);
  const minimum = fields.peek() === implicit(0) && fields.integer(implicit(0));
  return { base, bounded: !!minimum || !fields.done };
}

function readNameConstraints(cursor: DerCursor): NameConstraints {
  const fields = cursor.enter();
  const [permitted, excluded] = [0, 1].map((tag) => fields.optional(explicit(tag))?.all(readSubtree) ?? []);
  fields.end();
  return { permitted, excluded };
}

function readAuthorityKeyId(cursor: DerCursor): AuthorityKeyId {
  const fields = cursor.enter();
  const keyId = fields.peek() === implicit(0) ? fields.read(implicit(0)) : undefined;
  const issuer = fields.optional(explicit(1))?.all(readGeneralName);
  const serialNumber = fields.done ? undefined : fields.integer(implicit(2));
  fields.end();
  return { keyId, issuer, serialNumber };
}

export function decodeKnownExtensions(extensions: readonly Extension[]): KnownExtensions {
  let hasDamagedExtension = false;
  function decode<Value>(oid: string, read: (cursor: DerCursor) => Value): Value | undefined {
    const [first, second] = extensions.filter((extension) => extension.oid === oid);
    const value = second ? undefined : decodeExtension(first, read);
    if (first && value === undefined) hasDamagedExtension = true;
    return value;
  }
  const known = {
    subjectKeyId: decode(SUBJECT_KEY_ID, (cursor) => cursor.octets()),
    keyUsage: decode(KEY_USAGE, readKeyUsage),
    altNames: decode(ALT_NAMES, readGeneralNames),
    basicConstraints: decode(BASIC_CONSTRAINTS, readBasicConstraints),
    nameConstraints: decode(NAME_CONSTRAINTS, readNameConstraints),
    authorityKeyId: decode(AUTHORITY_KEY_ID, readAuthorityKeyId),
    extendedKeyUsage: decode(EXTENDED_KEY_USAGE, (cursor) => cursor.enter().all((list) => list.oid())),
  };
  return { ...known, hasDamagedExtension };
}

/** A certificate with no key usage allows every one. */
export const allowsUsage = ({ keyUsage }: KnownExtensions, usage: number): boolean => !!((keyUsage ?? usage) & usage);
