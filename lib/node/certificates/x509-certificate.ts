import { writePem } from '../../formats/pem.js';
import { readCertificateFile } from '../../formats/x509/certificate-file.js';
import type { Certificate } from '../../formats/x509/certificate.js';
import { mayHaveIssued } from '../../formats/x509/issuance.js';
import { findSignatureScheme, verifySigned } from '../../formats/x509/signature.js';
import { certifies, readSubjectKey } from '../../formats/x509/subject-key.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { SHA256, SHA512 } from '../../primitives/hash/sha2.js';
import type { PublicKey } from '../../primitives/keys.js';
import { publicKeyObject } from '../keys/asymmetric.js';
import { withKeyErrors } from '../keys/errors.js';
import { handleOf } from '../keys/handle.js';
import type { KeyObject } from '../keys/key-object.js';
import { type Buffer, copyToBuffer } from '../support/buffer.js';
import { invalidArgType, taggedError } from '../support/errors.js';
import { type BinaryLike, dataBytes } from '../support/input.js';
import {
  altNamesOf,
  fingerprintOf,
  infoAccessOf,
  isAuthority,
  legacyObjectOf,
  type PeerCertificate,
} from './describe.js';
import { certificateError, undecodableKey } from './errors.js';
import { checkEmail, checkHost, checkIP, type X509CheckOptions } from './matching.js';
import { printName, printSerialNumber, printTime } from './print.js';

const INSPECTED = `subject subjectAltName issuer infoAccess validFrom validTo validFromDate validToDate fingerprint
  fingerprint256 fingerprint512 keyUsage serialNumber signatureAlgorithm signatureAlgorithmOid`;

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

function requireKey(value: unknown, type: 'public' | 'private'): PublicKey {
  const handle = handleOf(value);
  if (!handle) throw invalidArgType('pkey', 'an instance of KeyObject', value);
  if (handle.type === type) return handle.key;
  const received = `${(value as KeyObject).constructor.name} [KeyObject] {}`;
  throw taggedError(TypeError, 'ERR_INVALID_ARG_VALUE', `The argument 'pkey' is invalid. Received ${received}`);
}

export class X509Certificate {
  readonly #certificate: Certificate;
  /** As in Node, each of these is made once. None is read back, so a caller who changes one changes nothing else. */
  #raw?: Buffer;
  #publicKey?: KeyObject;
  #keyUsage?: string[];
  #validFromDate?: Date;
  #validToDate?: Date;

  constructor(buffer: BinaryLike) {
    const bytes = dataBytes(buffer, 'buffer', 'utf8');
    this.#certificate = withKeyErrors(() => readCertificateFile(bytes), certificateError);
  }

  get subject(): string {
    return printName(this.#certificate.subject)!;
  }

  get subjectAltName(): string | undefined {
    return altNamesOf(this.#certificate);
  }

  get issuer(): string {
    return printName(this.#certificate.issuer)!;
  }

  /** Node sets this only on a certificate that it takes from a TLS socket. */
  get issuerCertificate(): X509Certificate | undefined {
    return undefined;
  }

  get infoAccess(): string | undefined {
    return infoAccessOf(this.#certificate)
      ?.map((entry) => entry.join(':'))
      .join('\n');
  }

  get validFrom(): string {
    return printTime(this.#certificate.notBefore);
  }

  get validTo(): string {
    return printTime(this.#certificate.notAfter);
  }

  get validFromDate(): Date {
    return (this.#validFromDate ??= new Date(this.#certificate.notBefore.value));
  }

  get validToDate(): Date {
    return (this.#validToDate ??= new Date(this.#certificate.notAfter.value));
  }

  get fingerprint(): string {
    return fingerprintOf(this.#certificate, SHA1);
  }

  get fingerprint256(): string {
    return fingerprintOf(this.#certificate, SHA256);
  }

  get fingerprint512(): string {
    return fingerprintOf(this.#certificate, SHA512);
  }

  /** Despite its name, the extended key usage. */
  get keyUsage(): string[] {
    return (this.#keyUsage ??= this.#certificate.extendedKeyUsage?.slice())!;
  }

  get serialNumber(): string {
    return printSerialNumber(this.#certificate.serialNumber);
  }

  get signatureAlgorithm(): string | undefined {
    return findSignatureScheme(this.#certificate.algorithm)?.name;
  }

  get signatureAlgorithmOid(): string {
    return this.#certificate.algorithm.oid;
  }

  get raw(): Buffer {
    return (this.#raw ??= copyToBuffer(this.#certificate.der));
  }

  get publicKey(): KeyObject {
    return (this.#publicKey ??= publicKeyObject(
      withKeyErrors(() => readSubjectKey(this.#certificate), undecodableKey),
    ));
  }

  toString(): string {
    return writePem('CERTIFICATE', this.#certificate.der);
  }

  toJSON(): string {
    return this.toString();
  }

  get ca(): boolean {
    return isAuthority(this.#certificate);
  }

  checkHost(name: string, options?: X509CheckOptions): string | undefined {
    return checkHost(this.#certificate, name, options);
  }

  checkEmail(email: string, options?: X509CheckOptions): string | undefined {
    return checkEmail(this.#certificate, email, options);
  }

  checkIP(ip: string, options?: X509CheckOptions): string | undefined {
    return checkIP(this.#certificate, ip, options);
  }

  /** Compares names, key identifiers and key usage. It checks no signature: `verify` does. */
  checkIssued(otherCert: X509Certificate): boolean {
    if (!(#certificate in Object(otherCert))) {
      throw invalidArgType('otherCert', 'an instance of X509Certificate', otherCert);
    }
    return mayHaveIssued(otherCert.#certificate, this.#certificate);
  }

  checkPrivateKey(privateKey: KeyObject): boolean {
    return certifies(this.#certificate, requireKey(privateKey, 'private'));
  }

  /** Checks the signature and nothing else. */
  verify(publicKey: KeyObject): boolean {
    return verifySigned(this.#certificate, requireKey(publicKey, 'public'));
  }

  toLegacyObject(): PeerCertificate {
    return legacyObjectOf(this.#certificate);
  }

  [INSPECT](
    depth: number,
    options: { depth?: number | null },
    inspect: (value: object, options: object) => string,
  ): string | this {
    if (depth < 0) return this;
    const shown = Object.fromEntries(INSPECTED.split(/\s+/).map((name) => [name, this[name as keyof this]]));
    return `X509Certificate ${inspect(shown, { ...options, depth: options.depth == null ? null : options.depth - 1 })}`;
  }
}
