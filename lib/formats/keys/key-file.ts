// Finds the key in a file: under any PEM label that OpenSSL reads, encrypted or not, or in a certificate.
import { wipe } from '../../primitives/bytes.js';
import { Fault, unlessFault } from '../../primitives/fault.js';
import { publicKeyOf, type PrivateKey, type PublicKey } from '../../primitives/keys.js';
import { malformed } from '../der-reader.js';
import { BIT_STRING, explicit, INTEGER, SEQUENCE } from '../der-tags.js';
import { derOctets, derSequence } from '../der-writer.js';
import { decryptDek } from '../password/dek.js';
import { decryptWithPassword } from '../password/pbe.js';
import { encryptPbes2, type Pbes2Settings } from '../password/pbes2.js';
import { badDecrypt, type Ciphers, type Hashes } from '../password/scheme.js';
import { KdfWork } from '../password/work.js';
import { decodePem, findPemBlocks, missingPem, type PemBlock } from '../pem.js';
import { invalidKey, keyCursor, type KeyCodecs } from './codec.js';
import { readPkcs8, readSpki } from './info.js';
import { readPkcs1Public } from './rsa.js';

export interface KeyFileOptions {
  readonly codecs: KeyCodecs;
  readonly ciphers: Ciphers;
  /** For PBKDF2 with other hashes than MD5, SHA-1 and SHA-2. */
  readonly hashes?: Hashes;
  readonly passphrase?: Uint8Array;
}

/** The size of OpenSSL's buffer for one. */
const MAX_PASSPHRASE = 1024;

/** In the order in which Node looks for them. */
const PUBLIC_LABELS = ['PUBLIC KEY', 'RSA PUBLIC KEY', 'CERTIFICATE', 'X509 CERTIFICATE'];

const privateLabels = (codecs: KeyCodecs): string[] => [
  'PRIVATE KEY',
  'ENCRYPTED PRIVATE KEY',
  ...codecs.flatMap((codec) => codec.traditional?.labels ?? []),
];

/** Faults after which nothing else is tried: the key has been found, but may not or cannot be opened. */
const isFinal = (error: unknown): boolean => !(error instanceof Fault) || /^(limit|password-)/.test(error.kind);

/** The first result that `read` gives, or else its first refusal. */
function firstReadable<Item, Key>(items: readonly Item[], read: (item: Item) => Key, stops = isFinal): Key {
  let refusal: unknown;
  for (const item of items) {
    try {
      return read(item);
    } catch (error) {
      if (stops(error)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

function unlock(
  { passphrase }: KeyFileOptions,
  decrypt: (passphrase: Uint8Array) => Uint8Array,
  read: (der: Uint8Array) => PrivateKey,
): PrivateKey {
  if (!passphrase) throw new Fault('password-missing', 'The key is encrypted, and no passphrase was given');
  if (passphrase.length > MAX_PASSPHRASE) {
    throw new Fault('password-too-long', `The passphrase exceeds the limit of ${MAX_PASSPHRASE} bytes`);
  }
  let der: Uint8Array | undefined;
  try {
    return read((der = decrypt(passphrase)));
  } catch (error) {
    if ((error as Fault).kind !== 'der') throw error;
    if (!der) throw Object.assign(error as Fault, { kind: 'password-parameters' });
    // One wrong passphrase in 256 leaves good padding, and some modes have none.
    throw new Fault('password-garbled', badDecrypt().message);
  } finally {
    if (der) wipe(der);
  }
}

/** PrivateKeyInfo or EncryptedPrivateKeyInfo (RFC 5958 §3). */
export function readAnyPkcs8(der: Uint8Array, options: KeyFileOptions, work: KdfWork = new KdfWork()): PrivateKey {
  const { codecs, ciphers, hashes } = options;
  const fields = keyCursor(der).enter();
  if (fields.peek() !== SEQUENCE) return readPkcs8(der, codecs);
  const { encoding } = fields.element();
  if (fields.peek() === BIT_STRING) throw malformed('expected a private key, but found a public key', 'wrong-tag');
  const data = fields.octets();
  return unlock(
    options,
    (passphrase) => decryptWithPassword(work.readAlgorithm(keyCursor(encoding)), data, passphrase, ciphers, hashes),
    (plain) => readPkcs8(plain, codecs),
  );
}

export function encryptPkcs8(der: Uint8Array, passphrase: Uint8Array, settings: Pbes2Settings): Uint8Array {
  const { algorithm, data } = encryptPbes2(der, passphrase, settings);
  return derSequence(algorithm, derOctets(data));
}

/** An unencrypted key of one of these families, in its traditional format or in PKCS#8. */
export function readPlainPrivateKey(der: Uint8Array, codecs: KeyCodecs): PrivateKey {
  const fields = keyCursor(der).enter();
  fields.element();
  if (fields.peek() === SEQUENCE) return readPkcs8(der, codecs);
  const formats = codecs.flatMap((codec) => codec.traditional ?? []);
  if (!formats.length) throw invalidKey('The key is not in PKCS#8');
  return firstReadable(formats, (format) => format.read(der));
}

function readPrivateBlock(block: PemBlock, options: KeyFileOptions, work: KdfWork): PrivateKey {
  const { der, dekInfo } = decodePem(block);
  const family = options.codecs.filter((codec) => codec.traditional?.labels.includes(block.label));
  const read = (plain: Uint8Array): PrivateKey =>
    family.length ? readPlainPrivateKey(plain, family) : readAnyPkcs8(plain, options, work);
  try {
    if (!dekInfo) return read(der);
    return unlock(options, (passphrase) => decryptDek(dekInfo, der, passphrase, options.ciphers), read);
  } finally {
    wipe(der);
  }
}

/**
 * The blocks with one of these labels, at least one. Clean ones come first: of those OpenSSL would take the first.
 * It also finds a private key under the other labels of its family, such as RSA PUBLIC KEY.
 */
function keyBlocks(input: Uint8Array | string, labels: string[], wanted: string, codecs: KeyCodecs): PemBlock[] {
  const all = findPemBlocks(input);
  const blocks = all.filter(({ label }) => labels.includes(label));
  if (blocks.length) return blocks.sort((a, b) => Number(b.clean) - Number(a.clean));
  const other = all.find(({ label }) => /^(RSA|DSA|EC|DH) (PUBLIC KEY|PARAMETERS)$/.test(label));
  const family = other && unlessFault(() => readPlainPrivateKey(decodePem(other).der, codecs).type.toUpperCase());
  if (!family || !other.label.startsWith(family)) throw missingPem(input, wanted);
  return [{ ...other, label: `${family} PRIVATE KEY` }];
}

/** The first private key that can be read. Other blocks, such as certificates and EC PARAMETERS, are passed over. */
export function readPrivateKeyPem(input: Uint8Array | string, options: KeyFileOptions): PrivateKey {
  const [labels, work] = [privateLabels(options.codecs), new KdfWork()];
  const blocks = keyBlocks(input, labels, 'a private key', options.codecs);
  return firstReadable(blocks, (block) => readPrivateBlock(block, options, work));
}

/** RFC 5280 §4.1. */
function subjectKeyInfo(certificate: Uint8Array): Uint8Array {
  const body = keyCursor(certificate).enter().enter();
  body.optional(explicit(0));
  // Serial number, signature algorithm, issuer, validity and subject.
  for (const tag of [INTEGER, SEQUENCE, SEQUENCE, SEQUENCE, SEQUENCE]) body.element(tag);
  return body.element(SEQUENCE).encoding;
}

function readPublicBlock(block: PemBlock, options: KeyFileOptions, work: KdfWork): PublicKey {
  if (!PUBLIC_LABELS.includes(block.label)) return publicKeyOf(readPrivateBlock(block, options, work));
  const { der } = decodePem(block);
  if (block.label === 'RSA PUBLIC KEY') return readPkcs1Public(der);
  return readSpki(block.label === 'PUBLIC KEY' ? der : subjectKeyInfo(der), options.codecs);
}

/** A Fault from `readPublicKeyPem` carries the label of the block that it is about. */
export type LabelledFault = Fault & { label?: string };

/** A public key; failing that, a certificate's key; failing that, the public half of a private key. */
export function readPublicKeyPem(input: Uint8Array | string, options: KeyFileOptions): PublicKey {
  const labels = [...PUBLIC_LABELS, ...privateLabels(options.codecs)];
  const rank = ({ label, clean }: PemBlock): number =>
    (clean ? 0 : labels.length) + Math.min(labels.indexOf(label), PUBLIC_LABELS.length);
  const blocks = keyBlocks(input, labels, 'a key or a certificate', options.codecs).sort((a, b) => rank(a) - rank(b));
  const work = new KdfWork();
  const read = (block: PemBlock): PublicKey => {
    try {
      return readPublicBlock(block, options, work);
    } catch (error) {
      throw Object.assign(error as Error, { label: block.label });
    }
  };
  return firstReadable(blocks, read, (error) => {
    const { kind, label } = error as LabelledFault;
    return isFinal(error) || (PUBLIC_LABELS.includes(label!) && !kind.startsWith('pem-'));
  });
}
