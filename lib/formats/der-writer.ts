// Writes DER (X.690 §10). Each function gives a fresh array.
import { concat, concatAll } from '../primitives/bytes.js';
import { fromHex } from '../primitives/radix.js';
import { BIT_STRING, INTEGER, NULL, OCTET_STRING, OID, SEQUENCE } from './der-tags.js';

/** An absent OPTIONAL field is written as `undefined` or `false`. */
export type DerPart = Uint8Array | undefined | false;

function shortestBytes(value: bigint | number): Uint8Array {
  const digits = value.toString(16);
  return fromHex(digits.length % 2 ? `0${digits}` : digits);
}

export function derElement(tag: number, ...parts: readonly DerPart[]): Uint8Array {
  const present = parts.filter((part) => !!part);
  const length = present.reduce((sum, part) => sum + part.length, 0);
  const digits = shortestBytes(length);
  const header = length < 0x80 ? Uint8Array.of(tag, length) : Uint8Array.of(tag, 0x80 | digits.length, ...digits);
  return concatAll([header, ...present]);
}

export const derSequence = (...parts: readonly DerPart[]): Uint8Array => derElement(SEQUENCE, ...parts);
export const derOctets = (bytes: Uint8Array): Uint8Array => derElement(OCTET_STRING, bytes);
export const derBits = (bytes: Uint8Array): Uint8Array => derElement(BIT_STRING, Uint8Array.of(0), bytes);
export const derNull = (): Uint8Array => derElement(NULL);

/** `value` is not negative. */
export function derInteger(value: bigint | number): Uint8Array {
  const bytes = shortestBytes(value);
  return derElement(INTEGER, bytes[0] & 0x80 ? concat(Uint8Array.of(0), bytes) : bytes);
}

/** A SEQUENCE of INTEGERs. */
export const derIntegers = (...values: readonly (bigint | number)[]): Uint8Array =>
  derSequence(...values.map(derInteger));

export function derOid(dotted: string): Uint8Array {
  const [first, second, ...rest] = dotted.split('.').map(BigInt);
  const content = [40n * first + second, ...rest].flatMap((arc) => {
    const septets = [Number(arc & 0x7fn)];
    while ((arc >>= 7n)) septets.unshift(Number(arc & 0x7fn) | 0x80);
    return septets;
  });
  return derElement(OID, Uint8Array.from(content));
}

/** An AlgorithmIdentifier (RFC 5280 §4.1.1.2). */
export const derAlgorithm = (oid: string, parameters?: DerPart): Uint8Array => derSequence(derOid(oid), parameters);
