// Between strings and bytes as in Node 4, whose JavaScript half refuses an unknown encoding and whose native half
// takes it for binary. Each conversion notes where current Node would do otherwise.
import { adoptAsBuffer, type Buffer } from '../../node/support/buffer.js';
import { bytesToString, type Encoding, normalizeEncoding, stringToBytes } from '../../node/support/encoding.js';
import { viewBytes } from '../../node/support/input.js';
import { equal, fromLatin1, toLatin1, wipe } from '../../primitives/bytes.js';
import { isCollecting, note } from '../migration/watch.js';
import { NODE_4 } from './dialect.js';

/** Node 4 has neither the name 'latin1' nor base64url. */
export function knownEncoding(name: unknown): Encoding | undefined {
  const encoding = normalizeEncoding(name);
  if (encoding === 'latin1') return (name as string).toLowerCase() === 'binary' ? encoding : undefined;
  return encoding === 'base64url' ? undefined : encoding;
}

function requireKnown(name: unknown): Encoding {
  const lowered = `${name}`.toLowerCase();
  const encoding = knownEncoding(lowered);
  if (!encoding) throw new TypeError(`Unknown encoding: ${lowered}`);
  return encoding;
}

/** Node 4's native half takes any Uint8Array for a Buffer, and no other view. */
export const isBuffer = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';

export function requireBuffer(value: unknown, refusal: string = 'Not a buffer'): Uint8Array {
  if (!isBuffer(value)) throw new TypeError(refusal);
  return viewBytes(value);
}

/** A string argument: its name, the encoding that the caller gave, and the one that stands in for none. */
interface TextArgument {
  readonly name: string;
  readonly given?: unknown;
  readonly fallback?: unknown;
}

function read(text: string, encoding: Encoding, { name, given, fallback }: TextArgument, change: string): Uint8Array {
  const bytes = stringToBytes(text, encoding);
  if (isCollecting()) {
    const current = stringToBytes(text, normalizeEncoding(given) ?? 'utf8');
    const bySetting = !given && fallback && fallback !== 'buffer';
    if (!equal(bytes, current)) note(bySetting ? 'default-encoding' : 'binary-string', name, change);
    wipe(current);
  }
  return bytes;
}

/** The data of an `update()` or a `write()`. */
export function dataBytes(data: unknown, given: unknown, fallback: unknown = NODE_4.defaultEncoding): Uint8Array {
  if (typeof data !== 'string') return requireBuffer(data, 'Not a string or buffer');
  const encoding = knownEncoding(given || fallback) ?? 'latin1';
  if (encoding === 'hex' && data.length % 2) throw new TypeError('Bad input string');
  return read(data, encoding, { name: 'data', given, fallback }, `pass '${encoding}' as its encoding`);
}

/** A string as a fresh array of bytes. Any other value is left as it is, for the caller to check. */
export function decodeString(value: unknown, name: string, given?: unknown, fallback?: unknown): unknown {
  if (typeof value !== 'string') return value;
  const requested = given || fallback || 'buffer';
  const encoding = requested === 'buffer' ? 'latin1' : typeof requested === 'string' ? requireKnown(requested) : 'utf8';
  if (encoding === 'hex' && value.length % 2) throw new TypeError('Invalid hex string');
  return read(value, encoding, { name, given, fallback }, `pass Buffer.from(${name}, '${encoding}')`);
}

/** Lends `use` a secret that is binary if it is a string, whatever `DEFAULT_ENCODING` says. */
export function withSecret<Result>(value: unknown, name: string, use: (bytes: Uint8Array) => Result): Result {
  const bytes = requireBuffer(decodeString(value, name));
  try {
    return use(bytes);
  } finally {
    if (typeof value === 'string') wipe(bytes);
  }
}

/** An argument that comes with an encoding, for which `DEFAULT_ENCODING` stands in. */
export const encodedBytes = (value: unknown, name: string, given: unknown): Uint8Array =>
  requireBuffer(decodeString(value, name, given, NODE_4.defaultEncoding));

/** A well-formed sequence of UTF-8 (RFC 3629 §4), or else one byte that is not ASCII. */
const SEQUENCE =
  /([\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|([\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

/** Node 4 writes U+FFFD for each byte of broken UTF-8, where later versions write one for a whole broken sequence. */
export function toText(bytes: Uint8Array, encoding: Encoding): string {
  const text = bytesToString(bytes, encoding);
  if (encoding !== 'utf8' || !text.includes('\ufffd')) return text;
  const marked = toLatin1(bytes).replace(SEQUENCE, (match) => (match.length > 1 ? match : '\xff'));
  const old = bytesToString(fromLatin1(marked), encoding);
  if (old !== text)
    note('changed-behaviour', 'encoding', 'take a Buffer: these bytes are not UTF-8, and decode otherwise');
  return old;
}

/** The name of the encoding that a result is to have. */
export function resultEncoding(given: unknown): unknown {
  const setting = NODE_4.defaultEncoding;
  if (!given && setting && setting !== 'buffer')
    note('default-encoding', 'encoding', `pass '${setting}' as the encoding of the result`);
  return given || setting || 'buffer';
}

/** A Buffer adopts `bytes`. */
export const present = (bytes: Uint8Array, name: unknown): Buffer | string =>
  name === 'buffer' ? adoptAsBuffer(bytes) : toText(bytes, requireKnown(name));

export const encodedResult = (bytes: Uint8Array, given: unknown): Buffer | string =>
  present(bytes, resultEncoding(given));
