// RFC 6520 §4.
import { concat } from '../primitives/bytes.js';
import { MAX_FRAGMENT } from './protocol.js';
import { number, vector } from './wire.js';

export const HEARTBEAT = { heartbeat_request: 1, heartbeat_response: 2 } as const;

const HEADER_SIZE = 3;
const PADDING_SIZE = 16;
export const MAX_HEARTBEAT_PAYLOAD = MAX_FRAGMENT - HEADER_SIZE - PADDING_SIZE;

export function writeHeartbeat(type: number, payload: Uint8Array, random: (length: number) => Uint8Array): Uint8Array {
  return concat(number(1, type), vector(2, payload), random(PADDING_SIZE));
}

/** Undefined for a message that claims more payload than it has, which must be dropped in silence. */
export function readHeartbeat(content: Uint8Array): { type: number; payload: Uint8Array } | undefined {
  const end = HEADER_SIZE + ((content[1] << 8) | content[2]);
  if (end + PADDING_SIZE > content.length) return undefined;
  return { type: content[0], payload: content.subarray(HEADER_SIZE, end) };
}
