// The two containers that name their key's algorithm: SubjectPublicKeyInfo (RFC 5280 §4.1.2.7) and PKCS#8 (RFC 5958).
import { wipe } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { PrivateKey, PublicKey } from '../../primitives/keys.js';
import { explicit, implicit } from '../der-tags.js';
import { derBits, derInteger, derOctets, derSequence } from '../der-writer.js';
import { invalidKey, keyCursor, type KeyCodec, type KeyCodecs } from './codec.js';

function findCodec(codecs: KeyCodecs, matches: (codec: KeyCodec) => boolean, name: string): KeyCodec {
  const codec = codecs.find(matches);
  if (!codec) throw new Fault('unsupported-key', `Keys of the algorithm ${name} are not supported`);
  return codec;
}

const codecOfOid = (codecs: KeyCodecs, oid: string): KeyCodec => findCodec(codecs, (codec) => codec.knows(oid), oid);

const codecOfKey = (codecs: KeyCodecs, key: PublicKey): KeyCodec =>
  findCodec(codecs, (codec) => codec.holds(key), key.type);

/** Whatever is wrong inside a well-formed container is an 'invalid-key', so that callers can tell the two apart. */
function readInside<Key>(read: () => Key): Key {
  try {
    return read();
  } catch (error) {
    const kept = !(error instanceof Fault) || error.kind === 'limit' || error.kind === 'inconsistent-key';
    throw kept ? error : invalidKey(error.message);
  }
}

export function readSpki(der: Uint8Array, codecs: KeyCodecs): PublicKey {
  const info = keyCursor(der).enter();
  const [algorithm, bytes] = [info.algorithm(), info.bits()];
  info.end();
  const codec = codecOfOid(codecs, algorithm.oid);
  return readInside(() => codec.readPublic(algorithm, bytes));
}

export function writeSpki(key: PublicKey, codecs: KeyCodecs): Uint8Array {
  const codec = codecOfKey(codecs, key);
  return derSequence(codec.writeAlgorithm(key), derBits(codec.writePublic(key)));
}

/** Attributes, and the public key of a version 2 structure, are passed over. */
export function readPkcs8(der: Uint8Array, codecs: KeyCodecs): PrivateKey {
  const info = keyCursor(der).enter();
  const [version, algorithm, bytes] = [info.integer(), info.algorithm(), info.octets()];
  info.optional(explicit(0));
  const hasPublicKey = info.optional(implicit(1));
  info.end();
  if (version !== 1n && (version || hasPublicKey)) throw new Fault('pkcs8-version', 'The PKCS#8 version is wrong');
  const codec = codecOfOid(codecs, algorithm.oid);
  return readInside(() => codec.readPrivate(algorithm, bytes));
}

export function writePkcs8(key: PrivateKey, codecs: KeyCodecs): Uint8Array {
  const codec = codecOfKey(codecs, key);
  const bytes = codec.writePrivate(key);
  const octets = derOctets(bytes);
  const der = derSequence(derInteger(0), codec.writeAlgorithm(key), octets);
  wipe(bytes, octets);
  return der;
}
