// IP addresses as certificates hold them: 4 or 16 bytes.
import { equal } from '../../primitives/bytes.js';
import { fromHex, toHex } from '../../primitives/radix.js';
import type { Certificate } from './certificate.js';

/** A leading zero is refused, since some programs read it as octal. */
function parseIpv4(text: string): Uint8Array | undefined {
  const parts = text.split('.');
  const valid = parts.length === 4 && parts.every((part) => /^(0|[1-9]\d*)$/.test(part) && Number(part) < 256);
  return valid ? Uint8Array.from(parts, Number) : undefined;
}

/** RFC 4291 §2.2. */
function parseIpv6(text: string): Uint8Array | undefined {
  const lastAt = text.lastIndexOf(':') + 1;
  const embedded = parseIpv4(text.slice(lastAt));
  const inHex = embedded ? text.slice(0, lastAt) + toHex(embedded).replace(/..../, '$&:') : text;
  const [head, tail, surplus] = inHex.split('::').map((half) => (half ? half.split(':') : []));
  const gap = tail ? Array<string>(Math.max(1, 8 - head.length - tail.length)).fill('0') : [];
  const groups = head.concat(gap, tail ?? []);
  const valid = !surplus && groups.length === 8 && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
  return valid ? fromHex(groups.map((group) => group.padStart(4, '0')).join('')) : undefined;
}

/** Undefined for text that is no address. */
export const parseIpAddress = (text: string): Uint8Array | undefined => parseIpv4(text) ?? parseIpv6(text);

export const hasIpAddress = ({ altNames = [] }: Certificate, address: Uint8Array): boolean =>
  altNames.some((name) => name.type === 'ip' && equal(name.bytes, address));
