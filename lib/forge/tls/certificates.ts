// Between the engine's certificates and forge's objects.
import nodeForge from 'node-forge';
import { writePem } from '../../formats/pem.js';
import { readCertificatesPem } from '../../formats/x509/certificate-file.js';
import { type Certificate as Parsed, readCertificate } from '../../formats/x509/certificate.js';
import { toLatin1 } from '../../primitives/bytes.js';
import { bytesOf } from '../byte-buffer.js';
import { isPem, pemSource } from '../pem-readers.js';
import type { Certificate, CertificateInput } from './types.js';

type Asn1 = nodeForge.asn1.Asn1;

const { asn1, pki, jsbn } = nodeForge;

const childrenOf = (node: Asn1): Asn1[] => node.value as Asn1[];

/** The place of a TBSCertificate's field, counted as if the optional version were there. */
function fieldIndex(body: Asn1, index: number): number {
  return childrenOf(body)[0].tagClass === asn1.Class.CONTEXT_SPECIFIC ? index : index - 1;
}

const [SIGNATURE_ALGORITHM, KEY_INFO] = [2, 6];

const parsedForms = new WeakMap<object, Parsed>();

/** forge reads only certificates with RSA keys, so any other is read with a stand-in key that is then taken out. */
function readWithForge(der: Uint8Array): nodeForge.pki.Certificate {
  const tree = asn1.fromDer(toLatin1(der));
  const [body] = childrenOf(tree);
  const fields = childrenOf(body);
  const at = fieldIndex(body, KEY_INFO);
  const keyInfo = fields[at];
  const [algorithm] = childrenOf(childrenOf(keyInfo)[0]);
  if (asn1.derToOid(algorithm.value as string) === pki.oids.rsaEncryption) return pki.certificateFromAsn1(tree);
  fields[at] = pki.publicKeyToAsn1(pki.rsa.setPublicKey(jsbn.BigInteger.ONE, jsbn.BigInteger.ONE));
  const certificate = pki.certificateFromAsn1(tree);
  fields[at] = keyInfo;
  return Object.assign(certificate, { publicKey: null });
}

/** Null for the rare certificate that is sound, and yet beyond forge's reader. */
export function toForgeCertificate(parsed: Parsed): Certificate | null {
  let certificate;
  try {
    certificate = readWithForge(parsed.der);
  } catch {
    return null;
  }
  parsedForms.set(certificate, parsed);
  return Object.assign(certificate, { pem: writePem('CERTIFICATE', parsed.der) });
}

/** forge writes the outer algorithm with a NULL parameter that ECDSA and EdDSA do not have; the signed one is right. */
function derOf(certificate: nodeForge.pki.Certificate): Uint8Array {
  const tree = pki.certificateToAsn1(certificate);
  const parts = childrenOf(tree);
  parts[1] = childrenOf(parts[0])[fieldIndex(parts[0], SIGNATURE_ALGORITHM)];
  return bytesOf(asn1.toDer(tree));
}

export function readCertificates(input: CertificateInput): Parsed[] {
  if (isPem(input)) return readCertificatesPem(pemSource(input));
  if (!input?.subject) throw new TypeError('A certificate must be PEM or a forge certificate object.');
  return [parsedForms.get(input) ?? readCertificate(derOf(input))];
}
