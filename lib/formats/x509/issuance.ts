// What a certificate's own fields say about who issued it, and about whether it may issue others.
import { equal } from '../../primitives/bytes.js';
import type { Certificate } from './certificate.js';
import { allowsUsage, KEY_CERT_SIGN } from './extensions.js';
import { suitsKey } from './signature.js';
import { subjectKey } from './subject-key.js';

/** By name and by authority key identifier (RFC 5280 §4.2.1.1). No signature is checked. */
export function namesIssuer(certificate: Certificate, issuer: Certificate): boolean {
  const { keyId, serialNumber = issuer.serialNumber, issuer: names } = certificate.authorityKeyId ?? {};
  const above = names?.find((name) => name.type === 'directory')?.name ?? issuer.issuer;
  return (
    certificate.issuer.key === issuer.subject.key &&
    (!keyId || !issuer.subjectKeyId || equal(keyId, issuer.subjectKeyId)) &&
    serialNumber === issuer.serialNumber &&
    above.key === issuer.issuer.key
  );
}

/** `namesIssuer`, and the issuer's key is of the right type and may sign certificates. No signature is checked. */
export function mayHaveIssued(issuer: Certificate, certificate: Certificate): boolean {
  if (!namesIssuer(certificate, issuer) || certificate.hasDamagedExtension || issuer.hasDamagedExtension) return false;
  const key = subjectKey(issuer);
  return !!key && suitsKey(certificate.innerAlgorithm, key) && allowsUsage(issuer, KEY_CERT_SIGN);
}

export const isSelfIssued = ({ subject, issuer }: Certificate): boolean => subject.key === issuer.key;
