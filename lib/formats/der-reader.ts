// Reads ASN.1 (X.690). Refusals are Faults of kind 'der' or 'limit'. Bytes that come out are views of the input.
import { concatAll } from '../primitives/bytes.js';
import { Fault } from '../primitives/fault.js';
import { toHex } from '../primitives/radix.js';
import { BIT_STRING, BOOLEAN, CONSTRUCTED, INTEGER, NULL, OCTET_STRING, OID, SEQUENCE } from './der-tags.js';
import { NESTING, withinLimit } from './limits.js';

export interface DerElement {
  /** The first identifier octet. */
  readonly tag: number;
  readonly content: Uint8Array;
  /** Tag, length and content, as they were read. */
  readonly encoding: Uint8Array;
}

export interface AlgorithmIdentifier {
  readonly oid: string;
  /** At the parameters; `done` when they are absent. */
  readonly parameters: DerCursor;
}

/** 'ber' also takes indefinite and padded lengths and octet strings in pieces. */
export type Rules = 'der' | 'ber';

/** Bounds the work of turning an arc into decimal. OpenSSL prints no longer OID either. */
const LONGEST_OID = 586;

/** The flaws that OpenSSL, and so Node, has codes of its own for. */
export type DerFlaw = 'wrong-tag' | 'missing' | 'trailing' | 'header' | 'truncated' | 'oversize' | 'oid' | 'bits';
export type DerFault = Fault<'der'> & { readonly flaw?: DerFlaw };

export const malformed = (why: string, flaw?: DerFlaw): DerFault =>
  Object.assign(new Fault('der', `Malformed ASN.1: ${why}`), { flaw });

/** The dotted form of an OBJECT IDENTIFIER's content (§8.19). */
export function decodeOid(content: Uint8Array): string {
  if (!(content[content.length - 1] < 0x80) || content.length > LONGEST_OID)
    throw malformed('bad object identifier', 'oid');
  const arcs: bigint[] = [];
  let arc = 0n;
  for (const byte of content) {
    if (byte === 0x80 && !arc) throw malformed('padded object identifier', 'oid');
    arc = (arc << 7n) | BigInt(byte & 0x7f);
    if (byte & 0x80) continue;
    if (arcs.length) arcs.push(arc);
    else if (arc < 80n) arcs.push(arc / 40n, arc % 40n);
    else arcs.push(2n, arc - 80n);
    arc = 0n;
  }
  return arcs.join('.');
}

/** Steps through a run of elements. A cursor from `enter` cannot see past its element. */
export class DerCursor {
  #at = 0;
  readonly #bytes: Uint8Array;
  readonly #rules: Rules;
  readonly #depth: number;

  constructor(bytes: Uint8Array, rules: Rules = 'der', depth: number = 0) {
    this.#bytes = bytes;
    this.#rules = rules;
    this.#depth = withinLimit(NESTING, depth);
  }

  get done(): boolean {
    return this.#at === this.#bytes.length;
  }

  /** The next element's tag; undefined at the end. */
  peek(): number | undefined {
    return this.#bytes[this.#at];
  }

  end(): void {
    if (!this.done) throw malformed('trailing bytes', 'trailing');
  }

  /** The next element, which must have `tag` if one is given. */
  element(tag?: number): DerElement {
    if (this.done) throw malformed('an element is missing', 'missing');
    const start = this.#at;
    const found = this.#byte();
    if ((found & 0x1f) === 0x1f) while (this.#byte() & 0x80); // A tag number above 30 (§8.1.2.4).
    const content = this.#content(found);
    if (tag !== undefined && found !== tag) throw malformed(`an element lacks the expected tag ${tag}`, 'wrong-tag');
    return { tag: found, content, encoding: this.#bytes.subarray(start, this.#at) };
  }

  /** The content of the next element. */
  read(tag: number): Uint8Array {
    return this.element(tag).content;
  }

  enter(tag: number = SEQUENCE): DerCursor {
    return this.over(this.read(tag));
  }

  /** `enter`, if the next element has this tag. */
  optional(tag: number): DerCursor | undefined {
    return this.peek() === tag ? this.enter(tag) : undefined;
  }

  /** A cursor one level down, with the same rules: for an encoding inside a string. */
  over(bytes: Uint8Array): DerCursor {
    return new DerCursor(bytes, this.#rules, this.#depth + 1);
  }

  /** Calls `readItem`, which must consume an element, until none is left. */
  all<Item>(readItem: (cursor: DerCursor) => Item): Item[] {
    const items: Item[] = [];
    while (!this.done) items.push(readItem(this));
    return items;
  }

  /** An INTEGER of either sign, which both rules want in its shortest form (§8.3.2). */
  integer(tag: number = INTEGER): bigint {
    const content = this.read(tag);
    const leadingNineBits = (content[0] << 1) | (content[1] >> 7);
    if (!content.length || (content.length > 1 && leadingNineBits % 0x1ff === 0)) throw malformed('bad integer');
    return BigInt.asIntN(8 * content.length, BigInt(`0x${toHex(content)}`));
  }

  unsigned(tag: number = INTEGER): bigint {
    const value = this.integer(tag);
    if (value < 0n) throw malformed('negative integer');
    return value;
  }

  /** A version, count or size. One beyond 2^53 comes out rounded, and fails any limit. */
  number(tag: number = INTEGER): number {
    return Number(this.unsigned(tag));
  }

  boolean(tag: number = BOOLEAN): boolean {
    const content = this.read(tag);
    if (content.length !== 1 || (this.#rules === 'der' && content[0] % 0xff)) throw malformed('bad boolean');
    return content[0] !== 0;
  }

  null(): void {
    if (this.read(NULL).length) throw malformed('bad null');
  }

  oid(): string {
    return decodeOid(this.read(OID));
  }

  octets(tag: number = OCTET_STRING): Uint8Array {
    if (this.#rules === 'der' || this.peek() !== (tag | CONSTRUCTED)) return this.read(tag);
    return concatAll(this.enter(tag | CONSTRUCTED).all((pieces) => pieces.octets()));
  }

  /** The bytes of a BIT STRING. One that ends inside a byte is refused, unless it is a set of `flags`. */
  bits(tag: number = BIT_STRING, flags: boolean = false): Uint8Array {
    const content = this.read(tag);
    if (!(content[0] < (flags ? 8 : 1))) throw malformed('bad bit string', 'bits');
    return content.subarray(1);
  }

  /** RFC 5280 §4.1.1.2. */
  algorithm(tag: number = SEQUENCE): AlgorithmIdentifier {
    const parameters = this.enter(tag);
    return { oid: parameters.oid(), parameters };
  }

  /** The one bounds check. Gives the position before the step. */
  #advance(count: number, flaw: DerFlaw = 'header'): number {
    if (!(count <= this.#bytes.length - this.#at)) throw malformed('the data ends too soon', flaw);
    return (this.#at += count) - count;
  }

  #byte(): number {
    return this.#bytes[this.#advance(1)];
  }

  /** Reads a length (§8.1.3, §10.1) and takes what it spans. */
  #content(tag: number): Uint8Array {
    const first = this.#byte();
    if (first === 0x80 && this.#rules === 'ber' && tag & CONSTRUCTED) return this.#indefiniteContent();
    let length = first;
    if (first & 0x80) {
      const size = first & 0x7f;
      length = 0;
      for (let i = 0; i < size; i++) length = length * 256 + this.#byte();
      const shortest = length >= Math.max(0x80, 256 ** (size - 1));
      if (!size || (!shortest && this.#rules === 'der')) throw malformed('a length is indefinite or padded', 'header');
    }
    const flaw = length < 2 ** 31 ? 'truncated' : length < 2 ** 63 ? 'oversize' : 'header';
    return this.#bytes.subarray(this.#advance(length, flaw), this.#at);
  }

  #indefiniteContent(): Uint8Array {
    const inner = this.over(this.#bytes.subarray(this.#at));
    while (inner.peek() !== 0) inner.element();
    const content = this.#bytes.subarray(this.#advance(inner.#at), this.#at);
    if (this.#byte() | this.#byte()) throw malformed('bad end of contents');
    return content;
  }
}

/** A cursor inside the SEQUENCE that makes up the whole of `bytes`. */
export function openSequence(bytes: Uint8Array, rules: Rules = 'der'): DerCursor {
  const outer = new DerCursor(bytes, rules);
  const inner = outer.enter();
  outer.end();
  return inner;
}
