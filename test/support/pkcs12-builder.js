// Builds PKCS#12 files that the `openssl` command cannot, with the `crypto` that is passed in.
import { Buffer } from 'buffer';
import { element, fromPem, integer, oid, sequence } from './certificate-builder.js';
import { bytes, hex } from './samples.js';

const DATA = '1.2.840.113549.1.7.1';
const HMAC_SHA256 = sequence(oid('1.2.840.113549.2.9'), hex('0500'));
const SALT = bytes(8);
const octets = (...parts) => element(4, ...parts);

/** BER as Windows and Java write it: no stated lengths, and strings in pieces. */
export const indefinite = (tag, ...parts) => Buffer.concat([Buffer.from([tag, 0x80]), ...parts, hex('0000')]);
export const inPieces = (data) => indefinite(0x24, octets(data.subarray(0, 9)), octets(data.subarray(9)));

export const bag = (type, value, ...attributes) =>
  sequence(oid(`1.2.840.113549.1.12.10.1.${type}`), element(0xa0, value), element(0x31, ...attributes));
export const keyBag = (pem, ...attributes) => bag(1, fromPem(pem), ...attributes);
export const certificateBag = (pem, ...attributes) =>
  bag(3, sequence(oid('1.2.840.113549.1.9.22.1'), element(0xa0, octets(fromPem(pem)))), ...attributes);
export const localKeyId = (id) => sequence(oid('1.2.840.113549.1.9.21'), element(0x31, octets(id)));

export const data = (content, type = DATA) => sequence(oid(type), element(0xa0, octets(content)));
export const safe = (...bags) => data(sequence(...bags));
export const pfx = (safes, mac) => sequence(integer(3), data(sequence(...safes)), mac?.(sequence(...safes)));

/** RFC 9579. `length` and `rounds` are encoded integers. */
export const pbmac1 =
  (crypto, password, { length = integer(32), keyLength = 32, rounds = integer(2) } = {}) =>
  (content) => {
    const key = crypto.pbkdf2Sync(password, SALT, 2, keyLength, 'sha256');
    const derivation = sequence(oid('1.2.840.113549.1.5.12'), sequence(octets(SALT), rounds, length, HMAC_SHA256));
    const algorithm = sequence(oid('1.2.840.113549.1.5.14'), sequence(derivation, HMAC_SHA256));
    return sequence(
      sequence(algorithm, octets(crypto.createHmac('sha256', key).update(content).digest())),
      octets('-'),
    );
  };

/** RFC 7292 appendix B with SHA-256 and one round. `password` is already a BMPString. */
export const classicMac =
  (crypto, password, { hash = '2.16.840.1.101.3.4.2.1', rounds } = {}) =>
  (content) => {
    const blocks = [[3], SALT, password]
      .filter(({ length }) => length)
      .map((part) => Buffer.alloc(64, Buffer.from(part)));
    const key = crypto.createHash('sha256').update(Buffer.concat(blocks)).digest();
    const mac = crypto.createHmac('sha256', key).update(content).digest();
    return sequence(sequence(sequence(oid(hash)), octets(mac)), octets(SALT), rounds);
  };
