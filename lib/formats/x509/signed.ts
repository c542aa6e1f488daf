// The envelope that certificates, revocation lists and SPKACs share: a body, an algorithm and a signature.
import type { DerCursor } from '../der-reader.js';
import { BIT_STRING, SEQUENCE } from '../der-tags.js';
import { derSequence } from '../der-writer.js';

export interface SignatureAlgorithm {
  readonly oid: string;
  readonly encoding: Uint8Array;
}

export interface Signed {
  /** The whole, in a fresh array. */
  readonly der: Uint8Array;
  /** What the signature covers, as it was read. */
  readonly body: Uint8Array;
  readonly algorithm: SignatureAlgorithm;
  /** The algorithm as the body names it, where it does. */
  readonly innerAlgorithm?: SignatureAlgorithm;
  /** Undefined when it is not a whole number of bytes, which no algorithm makes. */
  readonly signature: Uint8Array | undefined;
}

export function readSignatureAlgorithm(cursor: DerCursor): SignatureAlgorithm {
  const { content, encoding } = cursor.element(SEQUENCE);
  const fields = cursor.over(content);
  const oid = fields.oid();
  if (!fields.done) fields.element();
  fields.end();
  return { oid, encoding };
}

/** `readBody` must consume the body. What it gives and the envelope are views of one copy of the input. */
export function readSigned<Body>(cursor: DerCursor, readBody: (fields: DerCursor) => Body): Signed & Body {
  const der = derSequence(cursor.read(SEQUENCE));
  const envelope = cursor.over(der).enter();
  const { content, encoding: body } = envelope.element(SEQUENCE);
  const fields = envelope.over(content);
  const parsed = readBody(fields);
  fields.end();
  const algorithm = readSignatureAlgorithm(envelope);
  const bits = envelope.element(BIT_STRING);
  envelope.end();
  const signature = envelope.over(bits.encoding).bits(BIT_STRING, true);
  return { ...parsed, der, body, algorithm, signature: bits.content[0] ? undefined : signature };
}

/** Checks the outline of a SubjectPublicKeyInfo (§4.1.2.7), whatever its algorithm, and gives its encoding. */
export function readKeyInfo(cursor: DerCursor): Uint8Array {
  const { content, encoding } = cursor.element(SEQUENCE);
  const fields = cursor.over(content);
  fields.algorithm();
  fields.bits(BIT_STRING, true);
  fields.end();
  return encoding;
}
