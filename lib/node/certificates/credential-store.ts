// What a Credentials object holds. Refusals are Faults, which each entry words as its Node does.
import { readPrivateKeyPem } from '../../formats/keys/key-file.js';
import { KEY_CODECS } from '../../formats/keys/table.js';
import { BUNDLE_SIZE, unlessDamaged } from '../../formats/limits.js';
import { decodePem, findPemBlocks, missingPem } from '../../formats/pem.js';
import { openPfx, type Pfx, type PfxAlgorithms } from '../../formats/pkcs12/pfx.js';
import {
  findCertificateBlocks,
  readCertificateBlock,
  readCertificatesPem,
} from '../../formats/x509/certificate-file.js';
import type { Certificate } from '../../formats/x509/certificate.js';
import { readRevocationList, type RevocationList } from '../../formats/x509/crl.js';
import { mayHaveIssued } from '../../formats/x509/issuance.js';
import { certifies, readSubjectKey, securityBits } from '../../formats/x509/subject-key.js';
import { Fault } from '../../primitives/fault.js';
import type { PrivateKey, PublicKey } from '../../primitives/keys.js';

/** The bits of security that each of OpenSSL's levels asks of a key. */
const LEVEL_BITS = [0, 80, 112, 128, 192, 256];

export class CredentialStore {
  securityLevel: number;
  /** The certificate that was set last, and that of its issuer where known. */
  certificate: Certificate | undefined;
  issuer: Certificate | undefined;
  readonly authorities: Certificate[] = [];
  readonly revocationLists: RevocationList[] = [];
  /** As in OpenSSL, there is one certificate and one key for each type of key. */
  readonly #identities = new Map<string, { certificate?: Certificate; key?: PrivateKey }>();
  readonly #algorithms: PfxAlgorithms;

  constructor(algorithms: PfxAlgorithms, securityLevel: number) {
    this.#algorithms = algorithms;
    this.securityLevel = securityLevel;
  }

  /** A certificate, then its chain. */
  setCertificate(pem: Uint8Array): void {
    const [certificate, ...chain] = readCertificatesPem(pem, true);
    this.#useCertificate(certificate, chain);
  }

  setKey(pem: Uint8Array, passphrase: Uint8Array): void {
    this.#useKey(readPrivateKeyPem(pem, { ...this.#algorithms, codecs: KEY_CODECS, passphrase }));
  }

  /** As in Node, reading ends without an error at the first certificate that is damaged. */
  addAuthorities(pem: Uint8Array): void {
    for (const block of findCertificateBlocks(pem)) {
      const certificate = unlessDamaged(() => readCertificateBlock(block));
      if (!certificate) break;
      this.authorities.push(certificate);
    }
  }

  addRevocationLists(pem: Uint8Array): void {
    const blocks = findPemBlocks(pem, BUNDLE_SIZE).filter(({ label }) => label === 'X509 CRL');
    if (!blocks.length) throw missingPem(pem, 'a revocation list');
    for (const block of blocks) this.revocationLists.push(readRevocationList(decodePem(block).der));
  }

  loadPfx(pfx: Pfx, passphrase: Uint8Array): void {
    const { key, certificate, others } = openPfx(pfx, passphrase, this.#algorithms);
    if (!key) throw new Fault('no-key', 'The PKCS#12 file holds no private key');
    if (!certificate) throw new Fault('no-certificate', 'The PKCS#12 file holds no certificate for its key');
    this.#useCertificate(certificate, others);
    this.#useKey(key);
    for (const other of others) this.authorities.push(other);
  }

  #identityFor({ type }: PublicKey): { certificate?: Certificate; key?: PrivateKey } {
    if (/^(x|dh|ml-kem)/.test(type)) throw new Fault('key-cannot-sign', `A key of type ${type} cannot sign`);
    if (!this.#identities.has(type)) this.#identities.set(type, {});
    return this.#identities.get(type)!;
  }

  #requireStrength(certificate: Certificate, kind: 'weak-key' | 'weak-chain-key'): void {
    const [key, least] = [unlessDamaged(() => readSubjectKey(certificate)), LEVEL_BITS[this.securityLevel]];
    if ((key ? securityBits(key) : 0) < least) throw new Fault(kind, `A key has less than ${least} bits of security`);
  }

  #useCertificate(certificate: Certificate, chain: readonly Certificate[]): void {
    this.#requireStrength(certificate, 'weak-key');
    for (const link of chain) this.#requireStrength(link, 'weak-chain-key');
    const identity = this.#identityFor(readSubjectKey(certificate));
    if (identity.key && !certifies(certificate, identity.key)) identity.key = undefined;
    this.certificate = identity.certificate = certificate;
    this.issuer = [...chain, ...this.authorities].find((other) => mayHaveIssued(other, certificate));
  }

  #useKey(key: PrivateKey): void {
    const identity = this.#identityFor(key);
    if (identity.certificate && !certifies(identity.certificate, key)) {
      throw new Fault('key-mismatch', 'The key is not that of the certificate');
    }
    identity.key = key;
  }
}
