// Builds certificates that no tool would issue, part by part. It shares no code with the parser under test.
import { ed25519 } from '@noble/curves/ed25519.js';
import { Buffer } from 'buffer';
import { bytes, hex } from './samples.js';

/** A DER element. A part is bytes, or a string of one byte per character; an undefined part is left out. */
export function element(tag, ...parts) {
  const content = Buffer.concat(parts.filter((part) => part !== undefined).map((part) => Buffer.from(part, 'latin1')));
  const length = [];
  for (let rest = content.length; rest; rest >>= 8) length.unshift(rest & 255);
  const header = content.length < 128 ? [tag, content.length] : [tag, 0x80 | length.length, ...length];
  return Buffer.concat([Buffer.from(header), content]);
}

export function oid(text) {
  const [first, second, ...rest] = text.split('.').map(BigInt);
  const digits = [first * 40n + second, ...rest].flatMap((arc) => {
    const septets = [Number(arc & 127n)];
    while ((arc >>= 7n)) septets.unshift(Number(arc & 127n) | 128);
    return septets;
  });
  return element(6, digits);
}

export const sequence = (...parts) => element(0x30, ...parts);
export const integer = (value) => element(2, [value]);
export const utf8 = (text) => element(12, Buffer.from(text));
const TRUE = hex('0101ff');

export const attribute = (type, value) => sequence(oid(type), typeof value === 'string' ? utf8(value) : value);
export const commonName = (value) => attribute('2.5.4.3', value);
export const organization = (value) => attribute('2.5.4.10', value);
export const emailAddress = (value) => attribute('1.2.840.113549.1.9.1', element(22, value));
/** Each argument is an attribute, or a list of those that share one relative name. */
export const name = (...parts) => sequence(...parts.map((part) => element(0x31, ...[part].flat())));

export const email = (text) => element(0x81, text);
export const dns = (text) => element(0x82, text);
export const directory = (...parts) => element(0xa4, name(...parts));
export const uri = (text) => element(0x86, text);
export const ip = (digits) => element(0x87, hex(digits));
export const otherName = (type, value) => element(0xa0, oid(type), element(0xa0, value));

export const extension = (type, value, critical) => sequence(oid(type), critical ? TRUE : undefined, element(4, value));
export const altNames = (...names) => extension('2.5.29.17', sequence(...names));
export const basicConstraints = (ca, pathLength) =>
  extension('2.5.29.19', sequence(ca ? TRUE : undefined, pathLength === undefined ? '' : integer(pathLength)), true);
export const keyUsage = (firstByte) => extension('2.5.29.15', element(3, [0, firstByte]), true);
export const extendedKeyUsage = (...purposes) => extension('2.5.29.37', sequence(...purposes.map(oid)));
export const subjectKeyId = (id) => extension('2.5.29.14', element(4, id));
export const authorityKeyId = (id, ...rest) => extension('2.5.29.35', sequence(id && element(0x80, id), ...rest));

export function nameConstraints({ permitted, excluded }) {
  const subtrees = (tag, bases) => bases && element(tag, ...bases.map((base) => sequence(base)));
  return extension('2.5.29.30', sequence(subtrees(0xa0, permitted), subtrees(0xa1, excluded)), true);
}

export const time = (text) => element(text.length > 13 ? 24 : 23, text);

const ED25519 = sequence(oid('1.3.101.112'));
const publicKeys = new Map();

/** Keys are Ed25519, and go by a number. */
export function publicKeyInfo(key) {
  if (!publicKeys.has(key)) publicKeys.set(key, ed25519.getPublicKey(new Uint8Array(bytes(32, key))));
  return sequence(ED25519, element(3, [0], publicKeys.get(key)));
}

/** The DER of a certificate. With no `signer` the signature is a filler, which saves the time of signing. */
export function certificate({
  version = element(0xa0, integer(2)),
  serial = integer(1),
  algorithm = ED25519,
  outerAlgorithm = algorithm,
  subject = name(commonName('subject')),
  issuer = subject,
  notBefore = time('200101000000Z'),
  notAfter = time('21200101000000Z'),
  key = 1,
  keyInfo = publicKeyInfo(key),
  uniqueIds,
  extensions,
  signer,
  sign = (body) => (signer ? ed25519.sign(new Uint8Array(body), new Uint8Array(bytes(32, signer))) : bytes(64)),
} = {}) {
  const validity = sequence(notBefore, notAfter);
  const tail = extensions && element(0xa3, sequence(...extensions));
  const body = sequence(version, serial, algorithm, issuer, validity, subject, keyInfo, uniqueIds, tail);
  return sequence(body, outerAlgorithm, element(3, [0], sign(body)));
}

export const toPem = (der, label = 'CERTIFICATE') =>
  `-----BEGIN ${label}-----\n${der.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
export const fromPem = (pem) => Buffer.from(pem.replace(/-----.*-----/g, ''), 'base64');
