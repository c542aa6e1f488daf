// Reads a PKCS#12 file (RFC 7292 §4), in BER, under password integrity and privacy.
import { wipe } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { PrivateKey } from '../../primitives/keys.js';
import { DerCursor } from '../der-reader.js';
import { explicit, implicit, SEQUENCE } from '../der-tags.js';
import { readPkcs8 } from '../keys/info.js';
import { KEY_CODECS } from '../keys/table.js';
import { FILE_SIZE, withinLimit } from '../limits.js';
import { decryptWithPassword } from '../password/pbe.js';
import type { Ciphers, Hashes } from '../password/scheme.js';
import { KdfWork } from '../password/work.js';
import { type Certificate, readLeadingCertificate } from '../x509/certificate.js';
import { certifies } from '../x509/subject-key.js';
import { type MacData, type Password, readMacData, verifyMac } from './mac.js';

const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
const KEY_BAG = '1.2.840.113549.1.12.10.1.1';
const SHROUDED_KEY_BAG = '1.2.840.113549.1.12.10.1.2';
const CERTIFICATE_BAG = '1.2.840.113549.1.12.10.1.3';
const NESTED_BAGS = '1.2.840.113549.1.12.10.1.6';
const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';

/** The outer layer, which can be read without the password. */
export interface Pfx {
  /** Undefined when it is not plain data, as under public-key integrity. */
  readonly content: Uint8Array | undefined;
  readonly macData: MacData | undefined;
}

export interface PfxAlgorithms {
  readonly ciphers: Ciphers;
  readonly hashes: Hashes;
}

/** As OpenSSL gives them: the first key, the first certificate for that key, and the other certificates in order. */
export interface PfxContents {
  readonly key: PrivateKey | undefined;
  readonly certificate: Certificate | undefined;
  readonly others: readonly Certificate[];
}

/** The shape that content infos and all bags share: a type, then a value under [0]. */
function readTyped(cursor: DerCursor): [type: string, value: DerCursor] {
  const fields = cursor.enter();
  return [fields.oid(), fields.enter(explicit(0))];
}

export function readPfx(bytes: Uint8Array): Pfx {
  withinLimit(FILE_SIZE, bytes.length);
  const fields = new DerCursor(bytes, 'ber').enter();
  fields.integer();
  const [type, value] = readTyped(fields);
  const macData = fields.done ? undefined : readMacData(fields.enter());
  fields.end();
  return { content: type === DATA ? value.octets() : undefined, macData };
}

/** Collects keys and certificates. Bags and safes of other types are passed over. */
class SafeReader {
  key: PrivateKey | undefined;
  readonly certificates: Certificate[] = [];
  readonly #decrypt: <Value>(fields: DerCursor, read: (plain: Uint8Array) => Value, tag?: number) => Value;

  constructor(password: Password, { ciphers, hashes }: PfxAlgorithms, work: KdfWork) {
    this.#decrypt = (fields, read, tag) => {
      const plain = decryptWithPassword(work.readAlgorithm(fields), fields.octets(tag), password, ciphers, hashes);
      try {
        return read(plain);
      } finally {
        wipe(plain);
      }
    };
  }

  readSafe(cursor: DerCursor): void {
    const [type, value] = readTyped(cursor);
    if (type === DATA) this.#readBags(value.over(value.octets()));
    if (type !== ENCRYPTED_DATA) return;
    // RFC 5652 §8: a version, then the content's type, its algorithm and the content.
    const encrypted = value.enter();
    encrypted.integer();
    const fields = encrypted.enter();
    fields.oid();
    this.#decrypt(fields, (plain) => this.#readBags(fields.over(plain)), implicit(0));
  }

  #readBags(cursor: DerCursor): void {
    const readKey = (der: Uint8Array): PrivateKey => readPkcs8(der, KEY_CODECS);
    for (const [type, value] of cursor.enter().all(readTyped)) {
      if (type === KEY_BAG) this.key ??= readKey(value.element(SEQUENCE).encoding);
      else if (type === SHROUDED_KEY_BAG) this.key ??= this.#decrypt(value.enter(), readKey);
      else if (type === NESTED_BAGS) this.#readBags(value);
      else if (type === CERTIFICATE_BAG) {
        const [format, certificate] = readTyped(value);
        if (format === X509_CERTIFICATE) this.certificates.push(readLeadingCertificate(certificate.octets()));
      }
    }
  }
}

/** Checks the MAC, where there is one, before anything is decrypted. An empty passphrase also stands for none. */
export function openPfx({ content, macData }: Pfx, passphrase: Uint8Array, algorithms: PfxAlgorithms): PfxContents {
  if (!content) throw new Fault('pkcs12-content', 'The PKCS#12 file is not protected by a password');
  const work = new KdfWork();
  const passwords = passphrase.length ? [passphrase] : [null, passphrase];
  const password = macData ? verifyMac(macData, content, passwords, algorithms.hashes, work) : passwords[0];
  const reader = new SafeReader(password, algorithms, work);
  new DerCursor(content, 'ber').enter().all((safes) => reader.readSafe(safes));
  const { key, certificates } = reader;
  const certificate = key && certificates.find((candidate) => certifies(candidate, key));
  return { key, certificate, others: certificates.filter((other) => other !== certificate) };
}
