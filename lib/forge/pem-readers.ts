// node-forge's readers of PEM, behind ours: they get each block as a clean file, and only within our limits.
import nodeForge from 'node-forge';
import { keyCursor } from '../formats/keys/codec.js';
import { BUNDLE_SIZE, FILE_SIZE, type Limit, RSA_MODULUS, unlessDamaged, withinLimit } from '../formats/limits.js';
import { KdfWork } from '../formats/password/work.js';
import { decodePem, findPemBlocks, missingPem, type PemBlock, writePem } from '../formats/pem.js';
import { viewBytes } from '../node/support/input.js';
import { toLatin1 } from '../primitives/bytes.js';
import { Fault, unlessFault } from '../primitives/fault.js';

export type Pem = string | ArrayBufferView;
type Source = string | Uint8Array;
type Certificate = nodeForge.pki.Certificate;

const { pem, pkcs7, pki } = nodeForge;

/** A signed or enveloped message may be of any size. */
const ANY_SIZE: Limit = { ...FILE_SIZE, most: Infinity };

export const isPem = (value: unknown): value is Pem => typeof value === 'string' || ArrayBuffer.isView(value);
export const pemSource = (input: Pem): Source => (ArrayBuffer.isView(input) ? viewBytes(input) : String(input));
const textOf = (source: Source): string => (typeof source === 'string' ? source : toLatin1(source));

function cleanFile(block: PemBlock, limit: Limit): string {
  const { der, dekInfo } = decodePem(block);
  if (limit !== ANY_SIZE) withinLimit(FILE_SIZE, der.length);
  if (block.label === 'ENCRYPTED PRIVATE KEY') unlessDamaged(() => new KdfWork().readAlgorithm(keyCursor(der).enter()));
  return writePem(block.label, der, dekInfo);
}

/** `read` on the first block whose label fits. Input that we cannot clean is left to node-forge to read or refuse. */
function reading<Rest extends unknown[], Result>(
  read: (text: string, ...rest: Rest) => Result,
  labels: RegExp,
  wanted: string,
  limit: Limit = FILE_SIZE,
): (input: Pem, ...rest: Rest) => Result {
  return (input, ...rest) => {
    const source = pemSource(input);
    let text: string, cause: Fault | undefined;
    try {
      const block = findPemBlocks(source, limit).find(({ label }) => labels.test(label));
      if (!block) throw missingPem(source, wanted);
      text = cleanFile(block, limit);
    } catch (error) {
      if (!(error instanceof Fault) || error.kind === 'limit') throw error;
      [text, cause] = [textOf(source), error];
    }
    let result: Result;
    try {
      result = read(text, ...rest);
    } catch (error) {
      throw cause ? Object.assign(error as Error, { cause }) : error;
    }
    const holder = result as (Partial<nodeForge.pki.rsa.PublicKey> & { publicKey?: typeof holder }) | null;
    withinLimit(RSA_MODULUS, (holder?.publicKey ?? holder)?.n?.bitLength() ?? 0);
    return result;
  };
}

const certificateFromPem = reading(
  pki.certificateFromPem,
  /^(X509 |TRUSTED )?CERTIFICATE$/,
  'a certificate',
  BUNDLE_SIZE,
);

function createCaStore(certificates: readonly (Certificate | Pem)[] = []): nodeForge.pki.CAStore {
  const store = pki.createCaStore();
  const parsed = (item: Certificate | Pem): Certificate => (isPem(item) ? certificateFromPem(item) : item);
  for (const name of ['addCertificate', 'hasCertificate', 'removeCertificate'] as const) {
    const method = store[name];
    Object.assign(store, { [name]: (item: Certificate | Pem) => method(parsed(item)) });
  }
  for (const item of certificates ?? []) store.addCertificate(parsed(item));
  return store;
}

/** The first block, whatever its label. */
function pemToDer(input: Pem): nodeForge.util.ByteStringBuffer {
  // node-forge's typings leave it out.
  return (pki as unknown as { pemToDer: typeof pemToDer }).pemToDer(cleanBlocks(input));
}

export const PKI_READERS = {
  certificateFromPem,
  certificationRequestFromPem: reading(pki.certificationRequestFromPem, /CERTIFICATE REQUEST$/, 'a request'),
  publicKeyFromPem: reading(pki.publicKeyFromPem, /^(RSA )?PUBLIC KEY$/, 'a public key'),
  privateKeyFromPem: reading(pki.privateKeyFromPem, /^(RSA )?PRIVATE KEY$/, 'an unencrypted private key'),
  encryptedPrivateKeyFromPem: reading(pki.encryptedPrivateKeyFromPem, /^ENCRYPTED PRIVATE KEY$/, 'an encrypted key'),
  decryptRsaPrivateKey: reading(
    (text, password?: string) => pki.decryptRsaPrivateKey(text, password),
    /^(RSA |ENCRYPTED )?PRIVATE KEY$/,
    'a private key',
  ),
  pemToDer,
  createCaStore,
};

export const messageFromPem = reading(pkcs7.messageFromPem, /^PKCS7$/, 'a PKCS#7 message', ANY_SIZE);

const hasOtherHeaders = ({ body = '' }: PemBlock): boolean => /(?<!Proc-Type|DEK-Info):/.test(body);

/** Every block. node-forge knows headers and labels that we do not, so a file with any of those is left to it. */
function cleanBlocks(input: Pem): string {
  const source = pemSource(input);
  const text = textOf(source);
  const blocks = findPemBlocks(source, ANY_SIZE);
  const isPlain = blocks.length >= text.split('-----BEGIN ').length - 1 && !blocks.some(hasOtherHeaders);
  const clean = isPlain && unlessFault(() => blocks.map((block) => cleanFile(block, ANY_SIZE)).join(''));
  return clean || text;
}

export const decode = (input: Pem): nodeForge.pem.ObjectPEM[] => pem.decode(cleanBlocks(input));
