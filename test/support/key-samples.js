// What the cases and tests of keys share.
import { Buffer } from 'buffer';
import { element as elementOfBytes } from './certificate-builder.js';
import { attempt } from './outcome.js';

const toBytes = (part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part);

/** An ASN.1 element of parts, each bytes or hex. */
export const element = (tag, ...parts) => elementOfBytes(tag, ...parts.map(toBytes));
export const sequence = (...parts) => element(0x30, ...parts);
export const octets = (...parts) => element(4, ...parts);
export const bits = (...parts) => element(3, '00', ...parts);

export const fromPem = (text) => Buffer.from(/-\n([^-]*)-----END[^\n]*\n$/.exec(text)[1], 'base64');

/** A key's main encoding, and all that it tells of itself. */
export function describeKey(key) {
  const pem = key.export({ format: 'pem', type: key.type === 'public' ? 'spki' : 'pkcs8' });
  return [key.type, key.asymmetricKeyType, key.asymmetricKeyDetails, pem];
}

/** What `createPrivateKey` and `createPublicKey` make of an input. `show` keeps recordings short. */
export function readBoth(crypto, input, show = (key) => key.asymmetricKeyType) {
  return [crypto.createPrivateKey, crypto.createPublicKey].map((create) => attempt(() => show(create(input))));
}
