// Finds certificates in files.
import { Fault, unlessFault } from '../../primitives/fault.js';
import { SEQUENCE } from '../der-tags.js';
import { BUNDLE_SIZE } from '../limits.js';
import { decodePem, findPemBlocks, missingPem, type PemBlock } from '../pem.js';
import { type Certificate, readLeadingCertificate } from './certificate.js';

/** OpenSSL's "trusted certificate" is a certificate followed by its owner's trust settings. */
export const findCertificateBlocks = (input: Uint8Array | string): PemBlock[] =>
  findPemBlocks(input, BUNDLE_SIZE).filter(({ label }) => /^(X509 |TRUSTED )?CERTIFICATE$/.test(label));

export const readCertificateBlock = (block: PemBlock): Certificate => readLeadingCertificate(decodePem(block).der);

/**
 * Every certificate of a bundle, in order: at least one. Trust settings may say "do not trust", and we do not read
 * them, so certificates that have them are left out unless asked for.
 */
export function readCertificatesPem(input: Uint8Array | string, withTrustSettings: boolean = false): Certificate[] {
  const blocks = findCertificateBlocks(input).filter(({ label }) => withTrustSettings || !label.startsWith('TRUSTED'));
  if (!blocks.length) throw missingPem(input, 'a certificate');
  return blocks.map(readCertificateBlock);
}

/**
 * The first certificate of a file in PEM or DER. What OpenSSL would read comes first: a clean block, then DER. So text
 * inside a DER certificate that only looks like pasted PEM is never taken for the certificate.
 */
export function readCertificateFile(input: Uint8Array): Certificate {
  const blocks = findCertificateBlocks(input);
  const block = blocks.find(({ clean }) => clean) ?? blocks[0];
  const [fromPem, fromDer] = [() => readCertificateBlock(block), () => readLeadingCertificate(input)];
  if (block) return (block.clean ? unlessFault(fromPem) : undefined) ?? unlessFault(fromDer) ?? fromPem();
  try {
    return fromDer();
  } catch (error) {
    if ((error as Fault).kind !== 'der') throw error;
    if (input[0] !== SEQUENCE) throw missingPem(input, 'a certificate');
    throw new Fault('pem-missing', `The input is not PEM, nor a certificate in DER. ${(error as Fault).message}`);
  }
}
