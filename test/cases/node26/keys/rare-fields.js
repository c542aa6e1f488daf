// Keys with fields that tools seldom write, built element by element.
import { oid } from '../../../support/certificate-builder.js';
import { element, octets, sequence } from '../../../support/key-samples.js';
import { each } from '../../../support/outcome.js';
import { pem } from '../../../support/public-key.js';
import { bytes } from '../../../support/samples.js';

const SALT = octets(bytes(8));
const PRIME = element(2, '7f'.repeat(128));
const pkcs8 = (algorithm, key) => sequence('020100', algorithm, octets(key));
const dh = (...parameters) => pkcs8(sequence(oid('1.2.840.113549.1.3.1'), sequence(...parameters)), '020105');

function pbes2(cipher) {
  const derivation = sequence(oid('1.2.840.113549.1.5.12'), sequence(SALT, '020101'));
  return sequence(sequence(oid('1.2.840.113549.1.5.13'), sequence(derivation, cipher)), octets(bytes(32)));
}

const PRIVATE_KEYS = {
  'SEC 1 with no curve': { type: 'sec1', key: sequence('020101', octets(bytes(32))) },
  'DH with an even modulus': { key: dh(element(2, '7e'.repeat(128)), '020102') },
  'DH with a private length': { key: dh(PRIME, '020102', '02020100') },
  'an unknown cipher': { key: pbes2(sequence(oid('1.2.3.4'), octets(bytes(16)))) },
  'an unknown version of RC2': { key: pbes2(sequence(oid('1.2.840.113549.3.2'), sequence('020101', SALT))) },
};

export default {
  ...each('reads', PRIVATE_KEYS, (crypto, input) => {
    const key = crypto.createPrivateKey({ format: 'der', type: 'pkcs8', passphrase: 'a', ...input });
    return key.export({ format: 'der', type: 'pkcs8' });
  }),

  'reads RSA-PSS that spells out its trailer': (crypto) => {
    const algorithm = sequence(oid('1.2.840.113549.1.1.10'), sequence(element(0xa3, '020101')));
    const key = sequence(algorithm, element(3, '00', sequence(PRIME, '020103')));
    return crypto.createPublicKey({ key, format: 'der', type: 'spki' }).asymmetricKeyDetails;
  },

  ...each('exports PKCS#8 under', ['des-ede3-cfb', 'des-ede3-cfb8', 'des3-wrap'], (crypto, cipher) =>
    crypto.createPrivateKey(pem('p256')).export({ format: 'pem', type: 'pkcs8', cipher, passphrase: 'a' }),
  ),
};
