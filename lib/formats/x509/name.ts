// Distinguished names (RFC 5280 §4.1.2.4).
import { toLatin1 } from '../../primitives/bytes.js';
import { toHex } from '../../primitives/radix.js';
import { type DerCursor, type DerElement, malformed } from '../der-reader.js';
import { BIT_STRING, SEQUENCE, SET } from '../der-tags.js';

export const UTF8_STRING = 12;
const NUMERIC_STRING = 18;
const PRINTABLE_STRING = 19;
const TELETEX_STRING = 20;
export const IA5_STRING = 22;
const UNIVERSAL_STRING = 28;
const BMP_STRING = 30;

export const COMMON_NAME = '2.5.4.3';
export const EMAIL_ADDRESS = '1.2.840.113549.1.9.1';

export interface Attribute {
  readonly oid: string;
  readonly value: DerElement;
  /** Undefined for a value that is not a character string. */
  readonly text: string | undefined;
}

export interface Name {
  readonly encoding: Uint8Array;
  /** The relative names, widest first. */
  readonly parts: readonly (readonly Attribute[])[];
  /** Equal for names that match (§7.1). That of a name above this one in the tree is a prefix of it. */
  readonly key: string;
}

/** Only ASCII letters fold: toLowerCase() alone would turn the Kelvin sign into a "k". */
export const foldCase = (text: string): string => text.replace(/[A-Z]+/g, (upper) => upper.toLowerCase());

function decodeUtf8(bytes: Uint8Array): string {
  if (bytes.every((byte) => byte < 0x80)) return toLatin1(bytes);
  try {
    return decodeURIComponent(toHex(bytes).replace(/../g, '%$&')); // The language's own strict decoder.
  } catch {
    throw malformed('a name is not valid UTF-8');
  }
}

/** UCS-2 or UCS-4, big-endian. Neither has surrogates. */
function decodeWide(bytes: Uint8Array, width: number): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += width) {
    const point = bytes.subarray(at, at + width).reduce((sum, byte) => sum * 256 + byte, 0);
    if (bytes.length % width || point > 0x10ffff || point >> 11 === 0x1b) throw malformed('a name is not Unicode');
    text += String.fromCodePoint(point);
  }
  return text;
}

function decodeText({ tag, content }: DerElement): string | undefined {
  if (tag === UTF8_STRING) return decodeUtf8(content);
  if (tag === BMP_STRING || tag === UNIVERSAL_STRING) return decodeWide(content, tag === BMP_STRING ? 2 : 4);
  if ([PRINTABLE_STRING, IA5_STRING, TELETEX_STRING, NUMERIC_STRING].includes(tag)) return toLatin1(content);
  if (tag !== BIT_STRING && tag !== SEQUENCE) throw malformed('a name holds a value of the wrong type');
  return undefined;
}

function readAttribute(cursor: DerCursor): Attribute {
  const fields = cursor.enter();
  const [oid, value] = [fields.oid(), fields.element()];
  fields.end();
  return { oid, value, text: decodeText(value) };
}

/** As in OpenSSL, the string type, ASCII letter case and runs of white space do not count. */
function attributeKey({ oid, value, text }: Attribute): string {
  if (text === undefined || value.tag === NUMERIC_STRING) return `${oid}#${toHex(value.encoding)}`;
  return oid + JSON.stringify(foldCase(text.replace(/[\t-\r ]+/g, ' ').replace(/^ | $/g, '')));
}

export function readName(cursor: DerCursor): Name {
  const { content, encoding } = cursor.element(SEQUENCE);
  const parts = cursor
    .over(content)
    .all((sets) => sets.enter(SET).all(readAttribute))
    .filter((part) => part.length);
  return { encoding, parts, key: parts.map((part) => `${part.map(attributeKey).sort().join()}\n`).join('') };
}

/** The values of every attribute of one type. */
export const attributeTexts = (name: Name, oid: string): (string | undefined)[] =>
  name.parts.flat().flatMap((attribute) => (attribute.oid === oid ? [attribute.text] : []));
