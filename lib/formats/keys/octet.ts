// Keys that are strings of bytes: RFC 8410's curves, ML-DSA (RFC 9881), SLH-DSA (RFC 9909) and ML-KEM (RFC 9935).
import { copy, equal } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { OctetPrivateKey, OctetPublicKey } from '../../primitives/keys.js';
import { requireKeySize, type OctetScheme } from '../../primitives/octet/scheme.js';
import type { AlgorithmIdentifier } from '../der-reader.js';
import { implicit, SEQUENCE } from '../der-tags.js';
import { derAlgorithm, derElement, derOctets } from '../der-writer.js';
import { invalidKey, keyCursor, type KeyCodec } from './codec.js';

const ML_KEM_MODULUS = 3329;

/** FIPS 203 §7.2: pairs of 12-bit coefficients, then a seed of 32 bytes. */
function checkMlKemCoefficients(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length - 32; at += 3) {
    const pair = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
    if (Math.max(pair & 0xfff, pair >> 12) >= ML_KEM_MODULUS) throw invalidKey('An ML-KEM coefficient is out of range');
  }
}

export function octetPublicKey({ type, publicSize }: OctetScheme, bytes: Uint8Array): OctetPublicKey {
  const publicBytes = copy(requireKeySize(type, bytes, publicSize));
  if (type.startsWith('ml-kem')) checkMlKemCoefficients(publicBytes);
  return { type, publicBytes };
}

export const octetPrivateKey = (scheme: OctetScheme, bytes: Uint8Array): OctetPrivateKey =>
  scheme.fromSecret(requireKeySize(scheme.type, bytes, scheme.secretSize));

/** The seed, the expanded key or both; also the forms of earlier drafts, which OpenSSL reads. */
function readSeeded(scheme: OctetScheme, bytes: Uint8Array): OctetPrivateKey {
  const { seedSize, secretSize, publicSize } = scheme;
  if (bytes.length === seedSize) return scheme.fromSeed!(bytes);
  if (bytes.length === secretSize) return scheme.fromSecret(bytes);
  const choice = keyCursor(bytes);
  if (choice.peek() === implicit(0)) return scheme.fromSeed!(choice.read(implicit(0)));
  const both = choice.optional(SEQUENCE);
  if (!both) {
    const expanded = choice.octets();
    return octetPrivateKey(
      scheme,
      expanded.length === secretSize + publicSize ? expanded.subarray(0, secretSize) : expanded,
    );
  }
  const key = scheme.fromSeed!(both.octets());
  if (equal(key.secret.bytes, both.octets())) return key;
  throw new Fault('inconsistent-key', 'The expanded key is not that of the seed');
}

/** Only RFC 8410's keys have an OCTET STRING of their own inside PKCS#8's. */
const isBare = (type: string): boolean => type.startsWith('slh-dsa');

export function octetCodec(schemes: () => readonly OctetScheme[]): KeyCodec<OctetPublicKey, OctetPrivateKey> {
  const byOid = (oid: string): OctetScheme | undefined => schemes().find((scheme) => scheme.oid === oid);
  const byType = (type: string): OctetScheme | undefined => schemes().find((scheme) => scheme.type === type);
  function schemeOf({ oid, parameters }: AlgorithmIdentifier): OctetScheme {
    parameters.end();
    return byOid(oid)!;
  }
  return {
    knows: (oid) => !!byOid(oid),
    holds: ({ type }) => !!byType(type),
    readPublic: (algorithm, bytes) => octetPublicKey(schemeOf(algorithm), bytes),
    readPrivate(algorithm, bytes) {
      const scheme = schemeOf(algorithm);
      if (scheme.fromSeed) return readSeeded(scheme, bytes);
      return octetPrivateKey(scheme, isBare(scheme.type) ? bytes : keyCursor(bytes).octets());
    },
    writeAlgorithm: ({ type }) => derAlgorithm(byType(type)!.oid),
    writePublic: ({ publicBytes }) => copy(publicBytes),
    writePrivate: ({ type, secret: { bytes, seed } }) =>
      seed ? derElement(implicit(0), seed) : isBare(type) ? copy(bytes) : derOctets(bytes),
  };
}
