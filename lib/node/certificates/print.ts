// The parts of a certificate as Node prints them. Escapes keep a value from passing for several.
import { BIT_STRING } from '../../formats/der-tags.js';
import type { GeneralName } from '../../formats/x509/general-name.js';
import { type Attribute, IA5_STRING, type Name, UTF8_STRING } from '../../formats/x509/name.js';
import type { Time } from '../../formats/x509/time.js';
import { toLatin1 } from '../../primitives/bytes.js';
import { toHex } from '../../primitives/radix.js';
import { fromUtf8Bytes } from '../support/utf8.js';
import { hasObjectName, objectName } from './object-names.js';

const upperHex = (bytes: Uint8Array): string => toHex(bytes).toUpperCase();
const codeOf = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).padStart(digits, '0');

export const printNumber = (value: bigint | number): string => value.toString(16).toUpperCase();

export const printFingerprint = (digest: Uint8Array): string => upperHex(digest).replace(/..(?!$)/g, '$&:');

/** Whole bytes, except that zero is one digit. */
export function printSerialNumber(value: bigint): string {
  if (value < 0n) return `-${printSerialNumber(-value)}`;
  const digits = printNumber(value);
  return value && digits.length % 2 ? `0${digits}` : digits;
}

export function printTime({ value, fraction }: Time): string {
  if (Number.isNaN(value)) return 'Bad time value';
  const [, day, month, year, clock] = new Date(value).toUTCString().split(' ');
  return `${month} ${day.replace(/^0/, ' ')} ${clock}${fraction} ${Number(year)} GMT`;
}

/** RFC 2253 §2.4. OpenSSL leaves a "#" that stands alone. */
const escapeValue = (text: string): string => text.replace(/[,+"\\<>;]|^ |^#(?!$)| $/g, '\\$&');

function printAttribute({ oid, value, text }: Attribute): string {
  const shown = text ?? toLatin1(value.tag === BIT_STRING ? value.content.subarray(1) : value.encoding);
  return `${objectName(oid)}=${escapeValue(shown).replace(/[^ -~\x80-\uffff]/g, (c) => `\\${codeOf(c, 2).toUpperCase()}`)}`;
}

/** One relative name a line. Node has no text for an empty name. */
export const printName = ({ parts }: Name): string | undefined =>
  parts.map((part) => part.map(printAttribute).join(' + ')).join('\n') || undefined;

/** RFC 2253 §2: backwards, and in hex where the type has no name or the value is no string. */
function printDirectoryName({ parts }: Name): string {
  const print = ({ oid, value, text }: Attribute): string =>
    `${objectName(oid)}=${text !== undefined && hasObjectName(oid) ? escapeValue(text) : `#${upperHex(value.encoding)}`}`;
  return parts
    .map((part) => part.map(print).reverse().join('+'))
    .reverse()
    .join();
}

/** Text that could be misread becomes a JSON string with no commas. Only Unicode text may go beyond ASCII. */
function quoteIfNeeded(text: string, isUnicode: boolean): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(isUnicode ? /,|[^ -~\x80-\uffff]/g : /,|[^ -~]/g, (c) => `\\u${codeOf(c, 4)}`);
  return escaped === text && !text.includes("'") ? text : `"${escaped}"`;
}

function printAddress(bytes: Uint8Array): string {
  if (bytes.length === 4) return bytes.join('.');
  if (bytes.length !== 16) return `<invalid length=${bytes.length}>`;
  return Array.from({ length: 8 }, (_, i) => printNumber(256 * bytes[2 * i] + bytes[2 * i + 1])).join(':');
}

const OTHER_NAMES: Record<string, string | undefined> = {
  '1.3.6.1.4.1.311.20.2.3': 'UPN',
  '1.3.6.1.5.5.7.8.5': 'XmppAddr',
  '1.3.6.1.5.5.7.8.7': 'SRVName',
  '1.3.6.1.5.5.7.8.8': 'NAIRealm',
  '1.3.6.1.5.5.7.8.9': 'SmtpUTF8Mailbox',
};

const UNSUPPORTED = '<unsupported>';

/** The label and the value. */
export function printGeneralName(name: GeneralName): [string, string] {
  switch (name.type) {
    case 'email':
      return [name.type, quoteIfNeeded(name.text, false)];
    case 'dns':
    case 'uri':
      return [name.type.toUpperCase(), quoteIfNeeded(name.text, false)];
    case 'ip':
      return ['IP Address', printAddress(name.bytes)];
    case 'directory':
      return ['DirName', quoteIfNeeded(printDirectoryName(name.name), true)];
    case 'registered':
      return ['Registered ID', name.oid];
    case 'other': {
      const [label, { tag, content }] = [OTHER_NAMES[name.oid], name.value];
      const isUnicode = label !== 'SRVName';
      if (!label || tag !== (isUnicode ? UTF8_STRING : IA5_STRING)) return ['othername', UNSUPPORTED];
      return ['othername', quoteIfNeeded(`${label}:${(isUnicode ? fromUtf8Bytes : toLatin1)(content)}`, isUnicode)];
    }
    default:
      return [name.type === 'edi' ? 'EdiPartyName' : 'X400Name', UNSUPPORTED];
  }
}
