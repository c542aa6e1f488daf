// UTCTime and GeneralizedTime (RFC 5280 §4.1.2.5), with the fractions and offsets that X.680 allows and OpenSSL reads.
import { toLatin1 } from '../../primitives/bytes.js';
import { type DerCursor, malformed } from '../der-reader.js';

const UTC_TIME = 23;
const GENERALIZED_TIME = 24;

export interface Time {
  /** Milliseconds since 1970, in whole seconds. NaN when the text names no moment. */
  readonly value: number;
  /** The fraction of a second as written, with its point; mostly empty. */
  readonly fraction: string;
}

export const isTimeNext = (cursor: DerCursor): boolean => [UTC_TIME, GENERALIZED_TIME].includes(cursor.peek()!);

export function readTime(cursor: DerCursor): Time {
  const short = cursor.peek() === UTC_TIME;
  const written = toLatin1(cursor.read(short ? UTC_TIME : GENERALIZED_TIME));
  const text = (short ? (written < '5' ? '20' : '19') : '') + written;
  if (text.length < 15) throw malformed('a time is too short');
  const match = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(?:(\d\d)(\.\d+)?)?(?:Z|([+-](?:0\d|1[0-2]))([0-5]\d))$/.exec(text);
  const [, year, month, day, hour, minute, second = '00', fraction = '', zoneHour, zoneMinute] = match ?? [];
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  // Date would roll 30 February over into March.
  const exists = new Date(`${local}Z`).toJSON()?.startsWith(local) && !(short && fraction);
  return { value: exists ? Date.parse(local + (zoneHour ? `${zoneHour}:${zoneMinute}` : 'Z')) : NaN, fraction };
}
