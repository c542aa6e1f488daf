// Password encryption at a tiny cost, so that mutated contents can be encrypted anew for each input.
import { createCipheriv, pbkdf2Sync, scryptSync } from 'node:crypto';
import { element, integer, oid, sequence } from '../support/certificate-builder.js';
import { bytes } from '../support/samples.js';

const [SALT, IV] = [bytes(8), bytes(16)];
const octets = (data) => element(4, data);

/** PBES2 with AES-128-CBC. Gives the AlgorithmIdentifier and the ciphertext. */
export function encrypt(plain, password, withScrypt) {
  const key = withScrypt ? scryptSync(password, SALT, 16, { N: 4, r: 1 }) : pbkdf2Sync(password, SALT, 2, 16, 'sha1');
  const derivation = withScrypt
    ? sequence(oid('1.3.6.1.4.1.11591.4.11'), sequence(octets(SALT), ...[4, 1, 1].map(integer)))
    : sequence(oid('1.2.840.113549.1.5.12'), sequence(octets(SALT), integer(2), integer(16)));
  const scheme = sequence(oid('2.16.840.1.101.3.4.1.2'), octets(IV));
  const cipher = createCipheriv('aes-128-cbc', key, IV);
  const algorithm = sequence(oid('1.2.840.113549.1.5.13'), sequence(derivation, scheme));
  return { algorithm, data: Buffer.concat([cipher.update(plain), cipher.final()]) };
}

/** An EncryptedPrivateKeyInfo. */
export function encryptKey(...args) {
  const { algorithm, data } = encrypt(...args);
  return sequence(algorithm, octets(data));
}
