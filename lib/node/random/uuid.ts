// UUIDs (RFC 9562). Built here, as pages served over plain http lack the platform's `randomUUID`.
import { toHex } from '../../primitives/radix.js';
import { randomBytes } from '../../primitives/random.js';
import { requireBoolean, requireObject } from '../support/validate.js';

export type UUID = `${string}-${string}-${string}-${string}-${string}`;

export interface RandomUUIDOptions {
  /** Holds whatever its value: randomness is never drawn ahead of its use. */
  disableEntropyCache?: boolean | undefined;
}

function checkOptions(options: unknown): void {
  if (options === undefined) return;
  const { disableEntropyCache = false } = requireObject(options, 'options');
  requireBoolean(disableEntropyCache, 'options.disableEntropyCache');
}

/** Sets the variant and version bits (§4.1, §4.2). */
function format(bytes: Uint8Array, version: number): UUID {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = toHex(bytes);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

export function randomUUID(options?: RandomUUIDOptions): UUID {
  checkOptions(options);
  return format(randomBytes(16), 4);
}

/** Starts with the time in milliseconds (§5.7). As in Node, those of one millisecond are in no order. */
export function randomUUIDv7(options?: RandomUUIDOptions): UUID {
  checkOptions(options);
  const bytes = randomBytes(16);
  for (let i = 5, time = Date.now(); i >= 0; i--, time = Math.floor(time / 256)) bytes[i] = time % 256;
  return format(bytes, 7);
}
