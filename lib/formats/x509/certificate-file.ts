// Certificates in PEM.
import { BUNDLE_SIZE } from '../limits.js';
import { decodePem, findPemBlocks, missingPem, type PemBlock } from '../pem.js';
import { type Certificate, readLeadingCertificate } from './certificate.js';

/** OpenSSL's "trusted certificate" is a certificate followed by its owner's trust settings. */
export const isCertificateBlock = ({ label }: PemBlock): boolean => /^(X509 |TRUSTED )?CERTIFICATE$/.test(label);

export const readCertificateBlock = (block: PemBlock): Certificate => readLeadingCertificate(decodePem(block).der);

/** The certificate blocks of a bundle, in order: at least one. */
export function findCertificateBlocks(input: Uint8Array | string): PemBlock[] {
  const blocks = findPemBlocks(input, BUNDLE_SIZE).filter(isCertificateBlock);
  if (!blocks.length) throw missingPem(input, 'a certificate');
  return blocks;
}

/** Every certificate of a bundle, in order: at least one. */
export const readCertificatesPem = (input: Uint8Array | string): Certificate[] =>
  findCertificateBlocks(input).map(readCertificateBlock);
