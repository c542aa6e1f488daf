import { Buffer } from 'buffer';
import { CERTIFICATES, CRL, ENCRYPTED_KEY, KEYS, PFX } from '../../../fixtures/certificates.js';
import { element, fromPem, integer, oid, sequence, toPem } from '../../../support/certificate-builder.js';
import { attempt, each } from '../../../support/outcome.js';
import * as make from '../../../support/pkcs12-builder.js';
import { ANY_TYPE, hex } from '../../../support/samples.js';

const { bag, certificateBag, classicMac, indefinite, keyBag, localKeyId, pbmac1, pfx, safe } = make;
const file = (name) => Buffer.from(PFX[name], 'base64');
const commonName = (certificate) => certificate && certificate.subject.split('=').pop();

function open(crypto, ...args) {
  return attempt(() => {
    const { privateKey, certificate, additionalCertificates } = crypto.parsePKCS12(...args);
    const key = privateKey && crypto.hash('md5', privateKey.export({ type: 'pkcs8', format: 'der' }));
    return [key, commonName(certificate), additionalCertificates.map(commonName)];
  });
}

/** Node leaves these to OpenSSL's legacy provider and refuses them; we have the ciphers, and read them. */
const RETIRED = /^(rc2|rc4|singleDes)/;
const [KEY, CERTIFICATE, ROOT] = [
  keyBag(KEYS.p256),
  certificateBag(CERTIFICATES.p256),
  certificateBag(CERTIFICATES.root),
];
const PAIR = [safe(KEY, CERTIFICATE)];
const SECRET = Buffer.from('\0s\0e\0c\0r\0e\0t\0\0');
const shrouded = bag(2, fromPem(ENCRYPTED_KEY));

const BUILT = {
  'no safes': () => pfx([]),
  'an empty safe': () => pfx([safe()]),
  'certificate last': () => pfx([safe(ROOT, certificateBag(CERTIFICATES.intermediate)), safe(CERTIFICATE, KEY)]),
  'no certificate for the key': () => pfx([safe(KEY, ROOT)]),
  'two certificates for the key': () => pfx([safe(KEY, certificateBag(CERTIFICATES.sha1), CERTIFICATE)]),
  'two keys': () => pfx([safe(keyBag(KEYS.root), KEY, CERTIFICATE, ROOT)]),
  'a damaged second key': () => pfx([safe(KEY, bag(1, sequence(integer(0), sequence(oid('1.2.3')), element(4))))]),
  'misleading key identifiers': () =>
    pfx([safe(keyBag(KEYS.p256, localKeyId('a')), certificateBag(CERTIFICATES.root, localKeyId('a')), CERTIFICATE)]),
  'nested bags': () => pfx([safe(ROOT, bag(6, sequence(KEY, bag(6, sequence(CERTIFICATE)))))]),
  'other bags': () =>
    pfx([
      safe(
        bag(4, sequence(oid('1.2.840.113549.1.9.23.1'), element(0xa0, element(4, fromPem(CRL))))),
        bag(3, sequence(oid('1.2.840.113549.1.9.22.2'), element(0xa0, element(22, 'a')))),
        bag(99, integer(1)),
        ROOT,
      ),
    ]),
  'other safes': () => pfx([make.data(hex('00'), '1.2.3'), ...PAIR]),
  'damaged certificate': () => pfx([safe(KEY, certificateBag(toPem(sequence(integer(1)))))]),
  'unknown key': () => pfx([safe(bag(1, sequence(integer(0), sequence(oid('1.2.3')), element(4))))]),
  'damaged safe': () => pfx([make.data(integer(1))]),
  'damaged list of safes': () => sequence(integer(3), make.data(integer(1))),
  'content of another type': () => sequence(integer(3), make.data(sequence(), '1.2.3')),
  'version 2': () => sequence(integer(2), make.data(sequence(...PAIR))),
  'bytes after it': () => Buffer.concat([pfx(PAIR), hex('01')]),
  'encrypted key with no MAC': () => pfx([safe(shrouded)]),
  'encrypted key under another passphrase': (crypto) => pfx([safe(shrouded)], classicMac(crypto, hex('0000'))),
  'BER throughout': (crypto) => {
    const data = (content) => indefinite(0x30, oid('1.2.840.113549.1.7.1'), indefinite(0xa0, make.inPieces(content)));
    const content = indefinite(0x30, data(indefinite(0x30, shrouded, CERTIFICATE)));
    return indefinite(0x30, integer(3), data(content), classicMac(crypto, SECRET)(content));
  },
  'MAC with no password': (crypto) => pfx(PAIR, classicMac(crypto, [])),
  'MAC with an unknown hash': (crypto) => pfx(PAIR, classicMac(crypto, SECRET, { hash: '1.2.3' })),
  'MAC with zero rounds': (crypto) => pfx(PAIR, classicMac(crypto, SECRET, { rounds: integer(0) })),
  'MAC of other content': (crypto) => pfx(PAIR, () => classicMac(crypto, SECRET)(sequence())),
  'damaged MAC': () => pfx(PAIR, () => sequence(integer(1))),
  PBMAC1: (crypto) => pfx([safe(shrouded, CERTIFICATE)], pbmac1(crypto, 'secret')),
  'PBMAC1 with an empty password': (crypto) => pfx(PAIR, pbmac1(crypto, '')),
  'PBMAC1 with no key length': (crypto) => pfx(PAIR, pbmac1(crypto, 'secret', { length: '' })),
  ...Object.fromEntries(
    [0, 1, 19, 20, 64, 65].map((keyLength) => [
      `PBMAC1 with a key of ${keyLength} bytes`,
      (crypto) => pfx(PAIR, pbmac1(crypto, 'secret', { length: integer(keyLength), keyLength: keyLength || 1 })),
    ]),
  ),
};

export default {
  ...each(
    'made by openssl',
    Object.keys(PFX).filter((name) => !RETIRED.test(name)),
    (crypto, name) => ['secret', 'pä€😀', '', undefined].map((passphrase) => open(crypto, file(name), { passphrase })),
  ),
  ...each('built', BUILT, (crypto, build) =>
    ['secret', '', undefined].map((passphrase) => open(crypto, build(crypto), { passphrase })),
  ),
  ...each('any type', ANY_TYPE, (crypto, value) => [
    open(crypto, value, 1),
    open(crypto, value),
    open(crypto, file('emptyPassphrase'), value),
    open(crypto, file('emptyPassphrase'), { passphrase: value instanceof ArrayBuffer ? new ArrayBuffer(0) : value }),
  ]),
  'passphrase as bytes': (crypto) =>
    [Buffer.from('secret'), new Uint8Array(Buffer.from('secret')).buffer].map((passphrase) =>
      open(crypto, new Uint8Array(file('aes256')).buffer, { passphrase }),
    ),
  result: (crypto) => {
    const result = crypto.parsePKCS12(file('chain'), { passphrase: 'secret' });
    const { privateKey, certificate, additionalCertificates } = result;
    return [
      [Object.keys(result), Object.getPrototypeOf(result) === Object.prototype, privateKey.type],
      [certificate instanceof crypto.X509Certificate, certificate.checkPrivateKey(privateKey)],
      [certificate.issuerCertificate, certificate.checkIssued(additionalCertificates[0]), certificate.fingerprint],
      [crypto.parsePKCS12.name, crypto.parsePKCS12.length],
    ];
  },
};
