// RSA keys: PKCS#1 (RFC 8017 §A.1), and their place in SPKI and PKCS#8 (RFC 3279 §2.3.1, RFC 4055 §1.2).
import type { RsaPrivateKey, RsaPublicKey } from '../../primitives/keys.js';
import type { AlgorithmIdentifier } from '../der-reader.js';
import { SEQUENCE } from '../der-tags.js';
import { derAlgorithm, derInteger, derIntegers, derNull, derSequence } from '../der-writer.js';
import { RSA_MODULUS } from '../limits.js';
import { invalidKey, keyCursor, keyNumbers, type KeyCodec } from './codec.js';
import { readPssParameters, writePssParameters } from './pss.js';

const RSA_ENCRYPTION = '1.2.840.113549.1.1.1';
const RSASSA_PSS = '1.2.840.113549.1.1.10';

/** With p and q, the five that OpenSSL allows. */
export const MAX_OTHER_PRIMES = 3;

export function readPkcs1Public(der: Uint8Array): RsaPublicKey {
  const fields = keyCursor(der).enter();
  const [n, e] = keyNumbers(fields, 2, RSA_MODULUS);
  fields.end();
  return { type: 'rsa', n, e };
}

export const writePkcs1Public = ({ n, e }: RsaPublicKey): Uint8Array => derIntegers(n, e);

export function readPkcs1Private(der: Uint8Array): RsaPrivateKey {
  const fields = keyCursor(der).enter();
  const [version, n, e, d, p, q, dP, dQ, qInv] = keyNumbers(fields, 9, RSA_MODULUS);
  const others = fields.optional(SEQUENCE)?.all((list) => keyNumbers(list.enter(), 3, RSA_MODULUS)) ?? [];
  fields.end();
  if ((version === 1n) !== others.length > 0 || others.length > MAX_OTHER_PRIMES) {
    throw invalidKey('The RSA key has a wrong number of primes');
  }
  const otherPrimes = others.length ? others.map(([r, d, t]) => ({ r, d, t })) : undefined;
  return { type: 'rsa', n, e, secret: { d, p, q, dP, dQ, qInv, otherPrimes } };
}

export function writePkcs1Private({ n, e, secret }: RsaPrivateKey): Uint8Array {
  const { d, p, q, dP, dQ, qInv, otherPrimes } = secret;
  return derSequence(
    ...[otherPrimes ? 1 : 0, n, e, d, p, q, dP, dQ, qInv].map(derInteger),
    otherPrimes && derSequence(...otherPrimes.map(({ r, d, t }) => derIntegers(r, d, t))),
  );
}

function restrict<Key extends RsaPublicKey>(key: Key, { oid, parameters }: AlgorithmIdentifier): Key {
  if (oid === RSA_ENCRYPTION) return key;
  return { ...key, type: 'rsa-pss', pss: parameters.done ? undefined : readPssParameters(parameters) };
}

export const RSA_CODEC: KeyCodec<RsaPublicKey, RsaPrivateKey> = {
  knows: (oid) => oid === RSA_ENCRYPTION || oid === RSASSA_PSS,
  holds: ({ type }) => type === 'rsa' || type === 'rsa-pss',
  readPublic: (algorithm, bytes) => restrict(readPkcs1Public(bytes), algorithm),
  readPrivate: (algorithm, bytes) => restrict(readPkcs1Private(bytes), algorithm),
  writeAlgorithm: ({ type, pss }) =>
    type === 'rsa' ? derAlgorithm(RSA_ENCRYPTION, derNull()) : derAlgorithm(RSASSA_PSS, pss && writePssParameters(pss)),
  writePublic: writePkcs1Public,
  writePrivate: writePkcs1Private,
  traditional: { labels: ['RSA PRIVATE KEY'], read: readPkcs1Private },
};
