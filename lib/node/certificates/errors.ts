// Node 26's errors for certificates, PKCS#12 files and credentials. The Fault that says why becomes the `cause`.
import type { Fault } from '../../primitives/fault.js';
import { decoderError, openssl, publicKeyError } from '../keys/errors.js';
import { codedError, type CodedError, opensslError, operationFailed } from '../support/errors.js';
import type { CredentialStep } from './credentials.js';

export const unsupportedOperation = (message: string, cause?: Fault): CodedError =>
  codedError(Error, 'ERR_CRYPTO_UNSUPPORTED_OPERATION', message, cause);

/** By kind of Fault: OpenSSL's number and reason. */
const SUMMARIES: Record<string, string | undefined> = {
  'pem-missing': '0480006C no start line',
  'pem-end-line': '04800066 bad end line',
  'pem-base64': '04800064 bad base64 decode',
  'pem-header': '0480006B not proc type',
  'password-wrong': '1C800064 bad decrypt',
  'pkcs12-mac': '11800071 mac verify failure',
  'pkcs12-mac-key': '11800072 parse error',
  'pkcs12-content': '11800079 content type not data',
  'key-mismatch': '05800074 key values mismatch',
  'key-cannot-sign': '0A0000F7 unknown certificate type',
  'weak-key': '0A00018F ee key too small',
  'weak-chain-key': '0A00018D ca key too small',
  'no-cipher': '0A0000B9 no cipher match',
  'cipher-command': '0A000118 invalid command',
};

/** The libraries that keys never meet: the start of the code, and the name. */
const LIBRARIES: Record<string, readonly [string, string] | undefined> = {
  '058': ['OSSL_X509', 'x509 certificate routines'],
  '0A0': ['SSL', 'SSL routines'],
  '118': ['OSSL_PKCS12', 'PKCS12 routines'],
};

export function certificateError(fault: Fault): CodedError {
  const summary = SUMMARIES[fault.kind];
  if (!summary) return publicKeyError(fault);
  const [id, reason, library] = [summary.slice(0, 8), summary.slice(9), LIBRARIES[summary.slice(0, 3)]];
  if (!library) return openssl(summary, fault);
  return opensslError(`ERR_${library[0]}_${reason.toUpperCase().replace(/ /g, '_')}`, id, library[1], reason, fault);
}

export const undecodableKey = (fault: Fault): CodedError => openssl('03000072 decode error', fault);

export const notPkcs12 = (fault: Fault): CodedError => operationFailed('Input is not a valid PKCS#12 structure', fault);

const isUnsupported = ({ kind }: Fault): boolean => /^(password-scheme|(unsupported|invalid)-key)$/.test(kind);

export const pkcs12Error = (fault: Fault): CodedError =>
  isUnsupported(fault)
    ? unsupportedOperation(
        'PKCS#12 bundle uses an unsupported algorithm; it may require the OpenSSL legacy provider',
        fault,
      )
    : certificateError(fault);

/** For a `pfx` option Node gives OpenSSL's bare reason. */
function pfxError(fault: Fault): Error {
  if (isUnsupported(fault)) return unsupportedOperation('Unsupported PKCS12 PFX data', fault);
  if (fault.kind === 'no-key') return operationFailed('Unable to load private key from PFX data', fault);
  if (fault.kind === 'no-certificate') return operationFailed('Unable to load certificate from PFX data', fault);
  const reason = { 'pfx-short': 'not enough data', 'pfx-length': 'too long' }[fault.kind];
  return new Error(reason ?? certificateError(fault).message.split('::')[1], { cause: fault });
}

export function credentialError(fault: Fault, step: CredentialStep): Error {
  if (step === 'crl') return operationFailed('Failed to parse CRL', fault);
  if (step === 'pfx') return pfxError(fault);
  return step === 'key' && !fault.kind.startsWith('key-') ? decoderError(fault) : certificateError(fault);
}
