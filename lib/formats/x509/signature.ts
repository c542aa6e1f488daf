// The signature on a certificate, revocation list or SPKAC.
import { equal } from '../../primitives/bytes.js';
import { unlessFault } from '../../primitives/fault.js';
import { HASHES } from '../../primitives/hash/table.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { PublicKey } from '../../primitives/keys.js';
import { OCTET_SCHEMES } from '../../primitives/octet/table.js';
import { once } from '../../primitives/once.js';
import { isSm2 } from '../../primitives/sm2.js';
import { openSequence } from '../der-reader.js';
import { readPssParameters } from '../keys/pss.js';
import { type MessageOptions, verifyMessage } from '../signature/message.js';
import type { SignatureAlgorithm, Signed } from './signed.js';

export interface SignatureScheme {
  /** OpenSSL's long name. */
  readonly name: string;
  /** Absent for a scheme that is known by name only, as in Node. */
  readonly keyType?: PublicKey['type'];
  readonly hashName?: string;
}

type Row = [oid: string, scheme: SignatureScheme];

const PKCS1 = '1.2.840.113549.1.1';
const X962 = '1.2.840.10045.4';
const NIST = '2.16.840.1.101.3.4.3';

/** Schemes whose identifiers count up from `arc.first`, one for each hash. A "*" in the name stands for the hash. */
const family = (arc: string, first: number, name: string, hashNames: string, keyType?: PublicKey['type']): Row[] =>
  hashNames
    .split(' ')
    .map((hashName, i) => [`${arc}.${first + i}`, { name: name.replace('*', hashName), keyType, hashName }]);

const SHA2 = 'SHA224 SHA256 SHA384 SHA512';
const SHA3 = 'SHA3-224 SHA3-256 SHA3-384 SHA3-512';

const schemes = /* @__PURE__ */ once(
  () =>
    new Map([
      ...family(PKCS1, 2, '*WithRSAEncryption', 'md2 md4 md5 sha1', 'rsa'),
      ...family(PKCS1, 11, '*WithRSAEncryption', 'sha256 sha384 sha512 sha224', 'rsa'),
      ...family(PKCS1, 15, '*WithRSAEncryption', 'sha512-224 sha512-256'),
      ...family(NIST, 13, 'RSA-*', SHA3, 'rsa'),
      ...family('1.3.14.3.2', 29, '*WithRSA', 'sha1', 'rsa'),
      ...family('1.3.36.3.3.1', 2, '*WithRSA', 'ripemd160', 'rsa'),
      [`${PKCS1}.10`, { name: 'rsassaPss', keyType: 'rsa-pss' }],
      ...family('1.2.840.10040.4', 3, 'dsaWith*', 'SHA1', 'dsa'),
      ...family(NIST, 1, 'dsa_with_*', `${SHA2} ${SHA3}`, 'dsa'),
      ...family(X962, 1, 'ecdsa-with-*', 'SHA1', 'ec'),
      ...family(`${X962}.3`, 1, 'ecdsa-with-*', SHA2, 'ec'),
      ...family(NIST, 9, 'ecdsa_with_*', SHA3, 'ec'),
      ...family('1.2.156.10197.1', 501, 'SM2-with-*', 'SM3', 'ec'),
      ...family('1.2.156.10197.1', 504, '*WithRSAEncryption', 'sm3'),
      // These sign under the identifier of their key.
      ...OCTET_SCHEMES.rows()
        .filter((row) => row.verify)
        .map(({ oid, type }): Row => [
          oid,
          { name: type.replace(/.*\d/, (stem) => stem.toUpperCase()), keyType: type },
        ]),
    ]),
);

export const findSignatureScheme = ({ oid }: SignatureAlgorithm): SignatureScheme | undefined => schemes().get(oid);

/** Whether a key of this type can have made the signature. */
export function suitsKey(algorithm: SignatureAlgorithm, key: PublicKey): boolean {
  const { keyType: wanted, hashName } = findSignatureScheme(algorithm) ?? {};
  if (isSm2(key) !== (hashName === 'SM3')) return false;
  return wanted === key.type || (wanted === 'rsa-pss' && key.type === 'rsa');
}

/** Undefined when the algorithm, its hash or its parameters are not ones that we can use. */
function optionsOf(algorithm: SignatureAlgorithm): MessageOptions | undefined {
  const { keyType, hashName } = findSignatureScheme(algorithm) ?? {};
  if (keyType === 'rsa-pss') {
    const fields = openSequence(algorithm.encoding, 'ber');
    fields.oid();
    const pss = readPssParameters(fields);
    return { hash: pss.hash, pss };
  }
  const hash = hashName === undefined ? undefined : HASHES.find(hashName);
  return keyType && (hash || !hashName) ? { hash } : undefined;
}

/** Undefined for a scheme with no separate hash, and for one that `verifySigned` always refuses. */
export const signatureHash = ({ algorithm }: Signed): HashSpec | undefined =>
  unlessFault(() => optionsOf(algorithm))?.hash;

/** The mathematics only: whether the hash and the key are strong enough is the caller's to judge. */
export function verifySigned(
  { body, algorithm, innerAlgorithm = algorithm, signature }: Signed,
  key: PublicKey,
): boolean {
  // RFC 5280 §4.1.1.2: the signature does not cover the outer algorithm, so that must equal the inner one.
  if (!signature || !equal(algorithm.encoding, innerAlgorithm.encoding) || !suitsKey(algorithm, key)) return false;
  return !!unlessFault(() => {
    const options = optionsOf(algorithm);
    return options && verifyMessage(key, body, signature, options);
  });
}
