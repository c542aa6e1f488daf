// Identifier octets (X.690 §8.1.2).
export const BOOLEAN = 0x01;
export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OID = 0x06;
export const SEQUENCE = 0x30;
export const SET = 0x31;

/** The bit that marks an element made of further elements. */
export const CONSTRUCTED = 0x20;

/** `[number]` around further elements: EXPLICIT, or IMPLICIT on a SEQUENCE or SET. */
export const explicit = (number: number): number => 0xa0 | number;

/** `[number] IMPLICIT` on a primitive type. */
export const implicit = (number: number): number => 0x80 | number;
