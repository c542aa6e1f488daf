import { CIPHERS } from '../../primitives/cipher/table.js';
import { HASHES } from '../../primitives/hash/table.js';
import {
  type Credentials as CredentialsInstance,
  defineCreateCredentials,
  defineCredentials,
} from '../certificates/credentials.js';
import { modernCredentialRules } from '../certificates/modern-credentials.js';
import { defineParsePKCS12 } from '../certificates/pkcs12.js';
import { type Certificate as CertificateInstance, defineModernCertificate } from '../certificates/spkac.js';

export type { CredentialOptions } from '../certificates/credentials.js';
export type { PeerCertificate } from '../certificates/describe.js';
export type { X509CheckOptions } from '../certificates/matching.js';
export type { ParsePKCS12Options, ParsePKCS12Result } from '../certificates/pkcs12.js';
export { X509Certificate } from '../certificates/x509-certificate.js';

const ALGORITHMS = { ciphers: CIPHERS, hashes: HASHES };
const CREDENTIAL_RULES = /* @__PURE__ */ modernCredentialRules(ALGORITHMS);

export const Certificate = /* @__PURE__ */ defineModernCertificate();
export type Certificate = CertificateInstance;

export const parsePKCS12 = /* @__PURE__ */ defineParsePKCS12(ALGORITHMS);

export const Credentials = /* @__PURE__ */ defineCredentials(CREDENTIAL_RULES);
export type Credentials = CredentialsInstance;
export const createCredentials = /* @__PURE__ */ defineCreateCredentials(Credentials, CREDENTIAL_RULES);
