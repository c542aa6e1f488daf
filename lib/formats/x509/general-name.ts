// GeneralName (RFC 5280 §4.2.1.6).
import { toLatin1 } from '../../primitives/bytes.js';
import { decodeOid, type DerCursor, type DerElement, malformed } from '../der-reader.js';
import { explicit, implicit } from '../der-tags.js';
import { type Name, readName } from './name.js';

/** RFC 9598 §3: an email address beyond ASCII. */
export const UTF8_MAILBOX = '1.3.6.1.5.5.7.8.9';

export type TextNameType = 'email' | 'dns' | 'uri';

export type GeneralName =
  /** `text` has one character per byte. */
  | { readonly type: TextNameType; readonly text: string }
  | { readonly type: 'ip'; readonly bytes: Uint8Array }
  | { readonly type: 'directory'; readonly name: Name }
  | { readonly type: 'other'; readonly oid: string; readonly value: DerElement }
  | { readonly type: 'registered'; readonly oid: string }
  | { readonly type: 'x400' | 'edi' };

export function readGeneralName(cursor: DerCursor): GeneralName {
  const { tag, content } = cursor.element();
  const fields = cursor.over(content);
  switch (tag) {
    case explicit(0):
      return { type: 'other', oid: fields.oid(), value: fields.enter(explicit(0)).element() };
    case implicit(1):
      return { type: 'email', text: toLatin1(content) };
    case implicit(2):
      return { type: 'dns', text: toLatin1(content) };
    case explicit(3):
      return { type: 'x400' };
    case explicit(4):
      return { type: 'directory', name: readName(fields) };
    case explicit(5):
      return { type: 'edi' };
    case implicit(6):
      return { type: 'uri', text: toLatin1(content) };
    case implicit(7):
      return { type: 'ip', bytes: content };
    case implicit(8):
      return { type: 'registered', oid: decodeOid(content) };
    default:
      throw malformed('a general name is of no known type');
  }
}

export const readGeneralNames = (cursor: DerCursor): GeneralName[] => cursor.enter().all(readGeneralName);

export const namesOfType = (names: readonly GeneralName[] | undefined, type: TextNameType): string[] =>
  names?.flatMap((name) => (name.type === type ? name.text : [])) ?? [];
