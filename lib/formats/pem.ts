// PEM (RFC 7468, and the encryption headers of RFC 1421), also as editors, .env files, JSON and web forms leave it.
import { toLatin1 } from '../primitives/bytes.js';
import { Fault } from '../primitives/fault.js';
import { fromBase64, fromHex, toBase64, toHex } from '../primitives/radix.js';
import { SEQUENCE } from './der-tags.js';
import { FILE_SIZE, type Limit, withinLimit } from './limits.js';

/** 'pem-missing': no block of the wanted kind. The others are a block that is there but cannot be read. */
export type PemFaultKind = 'pem-missing' | 'pem-end-line' | 'pem-header' | 'pem-base64';

export interface DekInfo {
  readonly cipherName: string;
  readonly iv: Uint8Array;
}

/** A block as found. `decodePem` reads it, so that a damaged block troubles only those who want it. */
export interface PemBlock {
  readonly label: string;
  /** Undefined when the END line is missing. */
  readonly body: string | undefined;
  /** Whether the BEGIN line stands alone on its line, as OpenSSL demands. */
  readonly clean: boolean;
}

export interface PemContent {
  readonly der: Uint8Array;
  /** Present when `der` is encrypted in OpenSSL's traditional way. */
  readonly dekInfo?: DekInfo;
}

const pemFault = (kind: PemFaultKind, message: string): Fault => new Fault(kind, message);

/** All that counts in PEM is ASCII, so dropping zero bytes decodes UTF-16 in either byte order. */
const textOf = (input: Uint8Array | string): string =>
  typeof input === 'string' ? input.replace(/\0/g, '') : toLatin1(input.includes(0) ? input.filter(Boolean) : input);

/** Every block, in order, in time linear in the input. */
export function findPemBlocks(input: Uint8Array | string, limit: Limit = FILE_SIZE): PemBlock[] {
  withinLimit(limit, input.length);
  const text = textOf(input);
  const lines = text.matchAll(/-----(BEGIN|END)\s([\w\s.#]{1,64})-----/g);
  const labelOf = (line: RegExpMatchArray): string => line[2].replace(/\s+/g, ' ');
  const blocks: PemBlock[] = [];
  for (let line = lines.next().value, next; line; line = next) {
    next = lines.next().value;
    if (line[1] === 'END') continue;
    const [label, bodyStart] = [labelOf(line), line.index + line[0].length];
    const body = next?.[1] === 'END' && labelOf(next) === label ? text.slice(bodyStart, next.index) : undefined;
    // A byte-order mark may come first: up to six characters, where UTF-16 was misread as UTF-8.
    const startsLine = /(^|\n)[\x80-\uffff]{0,6}$/.test(text.slice(Math.max(0, line.index - 7), line.index));
    blocks.push({ label, body, clean: startsLine && /^[\r\t ]*\n/.test(body ?? '') });
  }
  return blocks;
}

export function decodePem({ label, body }: PemBlock): PemContent {
  if (body === undefined) throw pemFault('pem-end-line', `The line "-----END ${label}-----" is missing`);
  // JSON's escapes, however often applied; a backslash that continues a line; spaces and marks beyond ASCII.
  const text = body.replace(/\\+([nrt]?)/g, (_, letter) => (letter ? ' ' : '')).replace(/[^\0-~]+/g, ' ');
  // As in OpenSSL, any headers after these two are passed over, and a hyphen ends the base64.
  const headers = /^\s*Proc-Type:\s*4,\s*ENCRYPTED\s+DEK-Info:\s*([\w-]+),([\dA-Fa-f]*)(?:[^]*:.*)?/.exec(text);
  if (!headers && /^\s*[\w-]+: /.test(text)) {
    throw pemFault('pem-header', `The ${label} block has headers other than Proc-Type and DEK-Info`);
  }
  const base64 = text.slice(headers?.[0].length).replace(/[^!-~]+|-[^]*/g, '');
  if (base64.length % 4 || !base64 || /[^A-Za-z\d+/]/.test(base64.replace(/==?$/, ''))) {
    throw pemFault('pem-base64', `The base64 of the ${label} block is damaged`);
  }
  return {
    der: fromBase64(base64),
    dekInfo: headers ? { cipherName: headers[1], iv: fromHex(headers[2]) } : undefined,
  };
}

/** Says what the input holds in place of `wanted`, such as 'a certificate'. */
export function missingPem(input: Uint8Array | string, wanted: string): Fault {
  const text = textOf(input);
  const labels = [...new Set(findPemBlocks(text, { ...FILE_SIZE, most: Infinity }).map((block) => block.label))];
  let found = labels.length ? `PEM labelled ${labels.slice(0, 4).join(', ')}` : 'no PEM BEGIN line';
  if (!text) found = 'empty input';
  else if (text.includes('PuTTY-User-Key-File')) found = 'a PuTTY key; export it as PEM with puttygen';
  else if (/BEGIN (OPENSSH|SSH2) |(ssh-|ecdsa-sha2-)[\w-]{1,20} AAAA/.test(text)) {
    found = 'an OpenSSH key; convert it with ssh-keygen -m PKCS8';
  } else if (!labels.length) {
    if (text.charCodeAt(0) === SEQUENCE && /[^\s -~]/.test(text)) found = 'what looks like DER, not PEM';
    else if (/^\s*M[A-I][\w+/]{30}/.test(text)) found = 'what looks like base64 without its PEM BEGIN and END lines';
    else if (text.includes('"kty"')) found = 'what looks like a JWK as text, not PEM';
  }
  return pemFault('pem-missing', `Expected ${wanted}, but found ${found}`);
}

export function writePem(label: string, der: Uint8Array, dekInfo?: DekInfo): string {
  const headers = dekInfo
    ? `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${`${dekInfo.cipherName},${toHex(dekInfo.iv)}`.toUpperCase()}\n\n`
    : '';
  return `-----BEGIN ${label}-----\n${headers}${toBase64(der).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}
