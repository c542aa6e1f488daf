// The errors for files that cannot be read, at each place that reads PEM; and the odd files that can.
import { Buffer } from 'buffer';
import { CERTIFICATES } from '../../../fixtures/certificates.js';
import { ENCRYPTED, PASSPHRASE, PLAIN } from '../../../fixtures/key-files.js';
import { KEYS } from '../../../fixtures/keys.js';
import { toPem } from '../../../support/certificate-builder.js';
import { describeKey, fromPem, readBoth } from '../../../support/key-samples.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const { privateKey, publicKey } = KEYS['rsa-1024'];
const DATA = Buffer.alloc(16);

const flawsOf = (pem) => ({
  'no END line': pem.replace(/-----END.*/, ''),
  'damaged base64': pem.replace(/\nM/, '\n*'),
  'an OpenSSH key': toPem(bytes(90), 'OPENSSH PRIVATE KEY'),
  'a PuTTY key': 'PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n',
  'DER as PEM': fromPem(privateKey),
  'no passphrase': ENCRYPTED['aes-128-cbc'],
  'no passphrase, traditional': ENCRYPTED['DEK-Info RSA'],
});

const ODD_FILES = {
  'marks at line ends': KEYS.p256.privateKey.replace(/(?<!-)\n/g, '\u200b\n'),
  'a mark after the BEGIN line': KEYS.p256.privateKey.replace('\n', '\ufeff\n'),
  'hyphens after the base64': KEYS.p256.privateKey.replace('\n-----END', '--\n-----END'),
  'a third header': ENCRYPTED['DEK-Info aes-128-cbc'].replace('\n\n', '\nComment: my key\n\n'),
};

const CONTENTS = {
  'RSA, PKCS#8': privateKey,
  'RSA, traditional': PLAIN['RSA, traditional'],
  'RSA, public': PLAIN['RSA, PKCS#1 public'],
  'DSA, traditional': PLAIN['DSA, traditional'],
  'EC, PKCS#8': KEYS.p256.privateKey,
  'EC, traditional': PLAIN['EC, traditional'],
  DH: KEYS['dh-512'].privateKey,
};

export default {
  ...each(
    'for a private key',
    { ...flawsOf(privateKey), 'a public key': publicKey, 'a certificate': CERTIFICATES.rsa },
    async (crypto, key) => [
      attempt(() => crypto.createPrivateKey(key)),
      attempt(() => crypto.sign('sha256', DATA, key)),
      await viaCallback((done) => crypto.sign('sha256', DATA, key, done)),
      attempt(() => crypto.createSign('sha256').sign(key)),
      attempt(() => crypto.privateEncrypt(key, DATA)),
      attempt(() => crypto.privateDecrypt(key, DATA)),
      attempt(() => crypto.decapsulate(key, DATA)),
    ],
  ),
  ...each('for a public key', flawsOf(publicKey), async (crypto, key) => [
    attempt(() => crypto.createPublicKey(key)),
    attempt(() => crypto.verify('sha256', DATA, key, DATA)),
    await viaCallback((done) => crypto.verify('sha256', DATA, key, DATA, done)),
    attempt(() => crypto.createVerify('sha256').verify(key, DATA)),
    attempt(() => crypto.publicEncrypt(key, DATA)),
    attempt(() => crypto.publicDecrypt(key, DATA)),
    attempt(() => crypto.encapsulate(key)),
  ]),
  ...each('for a certificate', flawsOf(CERTIFICATES.p256), (crypto, pem) => new crypto.X509Certificate(pem)),
  ...each('an odd file', ODD_FILES, (crypto, key) => readBoth(crypto, { key, passphrase: PASSPHRASE }, describeKey)),
  ...each('under the label of another part', CONTENTS, (crypto, pem) =>
    ['RSA PUBLIC KEY', 'DSA PUBLIC KEY', 'DSA PARAMETERS', 'EC PARAMETERS', 'DH PARAMETERS'].map((label) =>
      readBoth(crypto, toPem(fromPem(pem), label)),
    ),
  ),
};
