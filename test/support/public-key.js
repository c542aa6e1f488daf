// What the cases and tests of signatures, RSA and key exchange share.
import { Buffer } from 'buffer';
import { KEYS } from '../fixtures/keys.js';
import { ODD_KEYS } from '../fixtures/public-key.js';
import { attempt } from './outcome.js';
import { hex } from './samples.js';

export const MESSAGE = Buffer.from('a message');

/** The private key of either fixture, as PEM. */
export const pem = (name) => ODD_KEYS[name] ?? KEYS[name].privateKey;

/** One key of each kind that behaves in a way of its own. */
export const KINDS = [
  ...['rsa-1024', 'rsa-pss', 'rsa-pss-sha256', 'dsa-1024', 'dh-512', 'p256', 'sm2'],
  ...['ed25519', 'ed448', 'x25519', 'ml-dsa-44', 'ml-kem-512'],
];

export const toBigInt = (data) => BigInt(`0x0${Buffer.from(data).toString('hex')}`);

export function fromBigInt(value, length = 0) {
  const digits = value.toString(16).padStart(2 * length, '0');
  return hex(digits.length % 2 ? `0${digits}` : digits);
}

/** What `call(item)` gives or throws, by item. */
export const byItem = (items, call) => Object.fromEntries(items.map((item) => [item, attempt(() => call(item))]));

export function withBitFlipped(data, at) {
  const damaged = Buffer.from(data);
  damaged[at] ^= 1;
  return damaged;
}

/** A fixture's rows, labelled for `each`. */
export const labelled = (rows) =>
  Object.fromEntries(
    rows.map(({ key, options, base64 }) => [
      `${key} ${JSON.stringify(options)}`,
      { key: { key: pem(key), ...options }, data: Buffer.from(base64, 'base64') },
    ]),
  );

/** The parts of a function or class that callers can see. */
export const shapeOf = (fn) => [
  fn.name,
  fn.length,
  Object.entries(fn.prototype ?? {}).map(([key, method]) => `${key}: ${method.name}/${method.length}`),
];
