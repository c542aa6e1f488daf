// Every place where an entry reads PEM. `kind` is what it wants; `read` gives, or promises, data that shows what it got.
import { Buffer } from 'buffer';
import crypto from 'crypto-anywhere';
import forge from 'crypto-anywhere/forge';
import legacy from 'crypto-anywhere/legacy';
import { keys } from 'crypto-anywhere/libp2p';
import { CERTIFICATES, CRL, KEYS } from '../fixtures/certificates.js';
import { IDENTITIES, ROOT } from '../fixtures/tls.js';
import { attempt } from './outcome.js';
import { connect, identity } from './tls-pair.js';

const { pki } = forge;
const MESSAGE = Buffer.from('message');
const WEAK_DH = '-----BEGIN DH PARAMETERS-----\nMAYCARcCAQI=\n-----END DH PARAMETERS-----\n';
export const PASSPHRASE = 'secret';

const privateKey = crypto.createPrivateKey(KEYS.rsa1024);
const publicKey = crypto.createPublicKey(privateKey);
const encrypted = (type) => privateKey.export({ format: 'pem', type, cipher: 'aes-128-cbc', passphrase: PASSPHRASE });
const signature = crypto.sign('sha256', MESSAGE, privateKey);
const sealed = crypto.publicEncrypt(publicKey, MESSAGE);
const signed = crypto.privateEncrypt(privateKey, MESSAGE);
const { ciphertext } = crypto.encapsulate(publicKey);
const jwkOf = (key) => key.export({ format: 'jwk' });

function request() {
  const csr = Object.assign(pki.createCertificationRequest(), { publicKey: pki.publicKeyFromPem(FILES.public[0]) });
  csr.sign(pki.privateKeyFromPem(KEYS.rsa1024));
  return pki.certificationRequestToPem(csr);
}

function message() {
  const content = forge.pkcs7.createSignedData();
  content.addCertificate(CERTIFICATES.root);
  return forge.pkcs7.messageToPem(content);
}

/** By kind: clean files. The first three kinds hold one RSA key. */
export const FILES = {
  private: [KEYS.rsa1024, privateKey.export({ format: 'pem', type: 'pkcs1' })],
  encrypted: [encrypted('pkcs8'), encrypted('pkcs1')],
  public: ['spki', 'pkcs1'].map((type) => publicKey.export({ format: 'pem', type })),
  certificate: [CERTIFICATES.rsa],
  crl: [CRL],
};

/** Throws what ended the handshake, if anything did. */
function handshake(options) {
  const { client, server } = connect(options);
  const error = [...client.errors, ...server.errors].find(({ send }) => send);
  if (error) throw error;
  return [client.isConnected, server.isConnected, client.peerCertificate.pem, server.peerCertificate?.pem];
}

const { cert, key } = IDENTITIES.ed25519;
const asClient = (credentials) => handshake({ server: { verifyClient: true }, client: identity(credentials) });
const byName = (certificate, privateKey) => handshake({ server: { SNICallback: () => ({ certificate, privateKey }) } });

const place = (kind, read, files = FILES[kind]) => ({ kind, read, files });
const withPassphrase = (key) => ({ key, passphrase: PASSPHRASE });

/** What the main and legacy entries share. */
const nodePlaces = (crypto) => ({
  'Sign.sign': place('private', (key) => crypto.createSign('sha256').update(MESSAGE).sign(key)),
  'Sign.sign, encrypted': place('encrypted', (key) => crypto.createSign('sha256').sign(withPassphrase(key))),
  'Verify.verify': place('public', (key) => crypto.createVerify('sha256').update(MESSAGE).verify(key, signature)),
  publicEncrypt: place('public', (key) => crypto.privateDecrypt(KEYS.rsa1024, crypto.publicEncrypt(key, MESSAGE))),
  publicDecrypt: place('public', (key) => crypto.publicDecrypt(key, signed)),
  privateEncrypt: place('private', (key) => crypto.privateEncrypt(key, MESSAGE)),
  privateDecrypt: place('private', (key) => crypto.privateDecrypt(key, sealed)),
  'privateDecrypt, encrypted': place('encrypted', (key) => crypto.privateDecrypt(withPassphrase(key), sealed)),
  'createCredentials, cert': place('certificate', (cert) =>
    crypto.createCredentials({ cert }).context.getCertificate(),
  ),
  'createCredentials, ca': place(
    'authority',
    (ca) => crypto.createCredentials({ ca, cert: CERTIFICATES.p256 }).context.getIssuer().length,
    [CERTIFICATES.root + CERTIFICATES.intermediate],
  ),
  // These two show nothing, but throw unless they can read the file, and the key is that of the certificate.
  'createCredentials, key': place('private', (key) => !!crypto.createCredentials({ key, cert: CERTIFICATES.p256 }), [
    KEYS.p256,
  ]),
  'createCredentials, crl': place('crl', (crl) => !!crypto.createCredentials({ crl })),
});

const withStore = (pem) => {
  const store = pki.createCaStore([pem]);
  return [store.hasCertificate(pem), store.removeCertificate(pem).serialNumber, store.addCertificate(pem)];
};

/** By entry, then by place. */
export const PLACES = {
  main: {
    createPrivateKey: place('private', (key) => jwkOf(crypto.createPrivateKey(key))),
    'createPrivateKey, encrypted': place('encrypted', (key) => jwkOf(crypto.createPrivateKey(withPassphrase(key)))),
    createPublicKey: place('public', (key) => jwkOf(crypto.createPublicKey(key))),
    'createPublicKey, certificate': place('key holder', (key) => jwkOf(crypto.createPublicKey(key)), FILES.certificate),
    sign: place('private', (key) => crypto.sign('sha256', MESSAGE, key)),
    verify: place('public', (key) => crypto.verify('sha256', MESSAGE, key, signature)),
    encapsulate: place('public', (key) => {
      const { sharedKey, ciphertext } = crypto.encapsulate(key);
      return sharedKey.equals(crypto.decapsulate(privateKey, ciphertext));
    }),
    decapsulate: place('private', (key) => crypto.decapsulate(key, ciphertext)),
    X509Certificate: place('certificate', (pem) => new crypto.X509Certificate(pem).fingerprint),
    ...nodePlaces(crypto),
  },
  legacy: {
    ...nodePlaces(legacy),
    // Parameters that cannot be read are passed over, so it is the refusal of these weak ones that shows them read.
    'createCredentials, dhparam': place(
      'any',
      (dhparam) => attempt(() => legacy.createCredentials({ dhparam })).thrown?.message,
      [WEAK_DH],
    ),
  },
  libp2p: {
    import: place('private', async (pem) => (await keys.import(pem)).bytes),
    'import, encrypted': place('encrypted', async (pem) => (await keys.import(pem, PASSPHRASE)).bytes),
  },
  'forge TLS': {
    caStore: place('certificate', (pem) => handshake({ client: { caStore: [pem] } }), [ROOT]),
    'getCertificate of a server': place('certificate', (cert) => handshake({ server: identity({ cert, key }) }), [
      cert,
    ]),
    'getPrivateKey of a client': place('private', (key) => asClient({ cert, key }), [key]),
    SNICallback: place('private', (pem) => byName(cert, pem), [key]),
  },
  'forge pki': {
    certificateFromPem: place('certificate', (pem) => pki.certificateToPem(pki.certificateFromPem(pem))),
    createCaStore: place('certificate', withStore),
    publicKeyFromPem: place('public', (pem) => pki.publicKeyToPem(pki.publicKeyFromPem(pem))),
    privateKeyFromPem: place('private', (pem) => pki.privateKeyToPem(pki.privateKeyFromPem(pem))),
    // node-forge takes a while over 2,048 rounds of PBKDF2, so the traditional format stands for both.
    decryptRsaPrivateKey: place('encrypted', (pem) => pki.privateKeyToPem(pki.decryptRsaPrivateKey(pem, PASSPHRASE)), [
      FILES.encrypted[1],
    ]),
    encryptedPrivateKeyFromPem: place(
      'encrypted',
      (pem) => pki.encryptedPrivateKeyToPem(pki.encryptedPrivateKeyFromPem(pem)),
      [FILES.encrypted[0]],
    ),
    certificationRequestFromPem: place('request', (pem) => pki.certificationRequestFromPem(pem).signature, [request()]),
    pemToDer: place('any', (pem) => pki.pemToDer(pem).toHex(), FILES.public),
    'pem.decode': place('any', forge.pem.decode, [FILES.encrypted[1] + CRL]),
    'pkcs7.messageFromPem': place('message', (pem) => forge.pkcs7.messageFromPem(pem).certificates[0].signature, [
      message(),
    ]),
  },
};
