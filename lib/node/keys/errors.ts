// Node's errors for keys that cannot be read, written or made. The Fault that says why becomes the `cause`.
import type { DerFault, DerFlaw } from '../../formats/der-reader.js';
import { keyCursor } from '../../formats/keys/codec.js';
import type { SchemeFault, SchemePart } from '../../formats/password/scheme.js';
import type { Fault } from '../../primitives/fault.js';
import { codedError, opensslError, taggedError, type CodedError } from '../support/errors.js';
import { translating } from '../support/faults.js';

/** The part of the code that names the library, and the library in words. */
const LIBRARIES: Record<string, readonly [prefix: string, name: string]> = {
  '018': ['BN_', 'bignum routines'],
  '020': ['RSA_', 'rsa routines'],
  '028': ['DH_', 'Diffie-Hellman routines'],
  '030': ['EVP_', 'digital envelope routines'],
  '048': ['PEM_', 'PEM routines'],
  '050': ['DSA_', 'dsa routines'],
  '068': ['ASN1_', 'asn1 encoding routines'],
  '078': ['CRYPTO_', 'common libcrypto routines'],
  '160': ['OSSL_STORE_', 'STORE routines'],
  '1C8': ['', 'Provider routines'],
  '1E0': ['', 'DECODER routines'],
};

/** An error of OpenSSL's, from its number and reason: '1C800064 bad decrypt'. */
export function openssl(summary: string, cause?: unknown): CodedError {
  const [id, reason] = [summary.slice(0, 8), summary.slice(9)];
  const [prefix, library] = LIBRARIES[id.slice(0, 3)];
  return opensslError(`ERR_OSSL_${prefix}${reason.toUpperCase().replace(/ /g, '_')}`, id, library, reason, cause);
}

export const incompatibleOptions = (what: string): CodedError =>
  taggedError(Error, 'ERR_CRYPTO_INCOMPATIBLE_KEY_OPTIONS', `The selected key encoding ${what}`);

export const incompatibleType = (): CodedError => incompatibleOptions('is incompatible with the key type');

function anyKeyError(fault: Fault, toError: (fault: Fault) => Error): Error {
  if (fault.kind === 'limit') return limitError(fault);
  if (fault.kind !== 'unknown-curve') return toError(fault);
  return codedError(TypeError, 'ERR_CRYPTO_INVALID_CURVE', 'Invalid EC curve name', fault);
}

/** Node has none of our limits, and so no error for them. */
export const limitError = (fault: Fault): CodedError =>
  codedError(RangeError, 'ERR_OUT_OF_RANGE', fault.message, fault);

/** `translating`, which also knows the refusals that are the same wherever a key meets them. */
export const withKeyErrors = <Result>(action: () => Result, toError: (fault: Fault) => Error = decoderError): Result =>
  translating((fault) => anyKeyError(fault, toError), action);

const UNSUPPORTED = '1E08010C unsupported';

const ASN1_ERRORS: Record<DerFlaw, string> = {
  'wrong-tag': '068000A8 wrong tag',
  missing: '06800079 field missing',
  trailing: '06800094 sequence length mismatch',
  header: '0680007B header too long',
  truncated: '0680009B too long',
  oversize: '0680009B too long',
  oid: '068000D8 invalid object encoding',
  bits: '068000DC invalid bit string bits left',
};

const asn1Error = (fault: Fault): CodedError => openssl(ASN1_ERRORS[(fault as DerFault).flaw ?? 'wrong-tag'], fault);

const SCHEME_ERRORS: Record<SchemePart, string> = {
  scheme: '03000079 unknown pbe algorithm',
  derivation: '0300007C unsupported key derivation function',
  salt: '0300007E unsupported salt type',
  hmac: '0300007D unsupported prf',
  cipher: '0308010C unsupported',
};

const PRIVATE_KEY_ERRORS: Record<string, string | undefined> = {
  'password-missing': '07880109 interrupted or cancelled',
  'password-too-long': '07880109 interrupted or cancelled',
  'password-wrong': '1C800064 bad decrypt',
  'password-dek-cipher': '04800072 unsupported encryption',
  'password-dek-iv': '04800067 bad iv chars',
  'pem-header': '0480006B not proc type',
  'inconsistent-key': '1C80009E invalid key',
};

/** OpenSSL tries decoder after decoder on most private keys, and then says only that none would do. */
export function decoderError(fault: Fault): CodedError {
  if (fault.kind === 'password-parameters') return asn1Error(fault);
  if (fault.kind === 'password-scheme') return openssl(SCHEME_ERRORS[(fault as SchemeFault).part], fault);
  return openssl(PRIVATE_KEY_ERRORS[fault.kind] ?? UNSUPPORTED, fault);
}

/** For an SPKI or a certificate. */
export const publicKeyError = (fault: Fault): CodedError =>
  fault.kind === 'der' ? asn1Error(fault) : openssl('03000072 decode error', fault);

/** Whether the input ends before its first element does. */
function isCutShort(der: Uint8Array): boolean {
  try {
    keyCursor(der).element();
    return false;
  } catch (error) {
    return ['header', 'truncated'].includes((error as DerFault).flaw!);
  }
}

/** For a private key in DER, of this `type`. */
export function privateDerError(fault: Fault, type: string, der: Uint8Array): Error {
  const { kind } = fault;
  if (!der.length) return new Error('Failed to read private key', { cause: fault });
  if (kind === 'password-missing') {
    return codedError(TypeError, 'ERR_MISSING_PASSPHRASE', 'Passphrase required for encrypted key', fault);
  }
  if (kind === 'password-too-long') return openssl('04800068 bad password read', fault);
  if (isCutShort(der)) return openssl('0680008E not enough data', fault);
  if (kind === 'der' && type === 'pkcs8') return asn1Error(fault);
  return kind === 'pkcs8-version' && type === 'pkcs8' ? openssl('06800064 aux error', fault) : decoderError(fault);
}

/** For a public key in DER, where Node keeps OpenSSL's code but has words of its own. */
export function publicDerError(fault: Fault, type: string, der: Uint8Array): Error {
  const spkiError = der.length ? publicKeyError(fault) : openssl('068000E0 too small');
  const { code } = type === 'spki' ? spkiError : openssl(UNSUPPORTED);
  return codedError(Error, code, 'Failed to read asymmetric key', fault);
}

export const invalidJwk = (message: string, cause?: Fault): CodedError =>
  codedError(TypeError, 'ERR_CRYPTO_INVALID_JWK', message, cause);

export function jwkError(fault: Fault, kty: unknown): CodedError {
  if (typeof kty !== 'string') return invalidJwk('Invalid JWK format', fault);
  if (fault.kind === 'jwk-type') return invalidJwk(`${kty} is not a supported JWK key type`, fault);
  const unknownAlgorithm = fault.kind === 'jwk-algorithm' && kty === 'AKP';
  return invalidJwk(unknownAlgorithm ? 'Unsupported JWK AKP "alg"' : `Invalid JWK ${kty} key`, fault);
}
