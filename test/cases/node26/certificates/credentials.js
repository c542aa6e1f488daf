// Node 26 has createCredentials only under its later name, tls.createSecureContext, so that is what is recorded.
import { Buffer } from 'buffer';
import { CERTIFICATES, CRL, ENCRYPTED_KEY, KEYS, PFX } from '../../../fixtures/certificates.js';
import * as make from '../../../support/certificate-builder.js';
import { attempt, each } from '../../../support/outcome.js';
import { ANY_TYPE, bytes, hex } from '../../../support/samples.js';

const { commonName, element, extension, fromPem, integer, name, oid, sequence, time, toPem } = make;

function listWithExtensions() {
  const [algorithm, when] = [sequence(oid('1.3.101.112')), time('200101000000Z')];
  const entry = sequence(integer(7), when, sequence(extension('2.5.29.21', element(10, [1]))));
  const number = element(0xa0, sequence(extension('2.5.29.20', integer(1))));
  const body = sequence(integer(1), algorithm, name(commonName('issuer')), when, sequence(entry), number);
  return toPem(sequence(body, algorithm, element(3, [0], bytes(64))), 'X509 CRL');
}

const creator = (crypto) => crypto.createCredentials ?? globalThis.process.getBuiltinModule('tls').createSecureContext;

function create(crypto, options) {
  return attempt(() => {
    const credentials = creator(crypto)(options);
    const { context } = credentials;
    const nameOf = (der) => der && new crypto.X509Certificate(der).subject.split('=').pop();
    return [Object.keys(credentials), nameOf(context.getCertificate()), nameOf(context.getIssuer())].join(' ');
  });
}

const file = (name) => Buffer.from(PFX[name], 'base64');
const damage = (pem) => pem.replace('\nM', '\n!');
const passphrase = 'secret';
const { rsa, p256, intermediate, root, rsa512, rsa1024 } = CERTIFICATES;
const X25519_KEY = toPem(Buffer.concat([hex('302e020100300506032b656e04220420'), bytes(32)]), 'PRIVATE KEY');

const OPTIONS = {
  'key and certificate': { key: KEYS.rsa, cert: rsa },
  'both from one file': { key: Buffer.from(rsa + KEYS.rsa), cert: Buffer.from(KEYS.rsa + rsa) },
  'a chain': { cert: rsa + root + intermediate },
  'an issuer among the authorities': { cert: rsa, ca: [root, intermediate] },
  'an issuer after a damaged authority': { cert: rsa, ca: damage(root) + intermediate },
  'an issuer before a damaged authority': { cert: rsa, ca: intermediate + damage(root) },
  'a damaged chain': { cert: rsa + damage(root) },
  'a weak key in the chain': { cert: rsa + rsa512 },
  'a certificate with trust settings': { cert: toPem(fromPem(rsa), 'TRUSTED CERTIFICATE') },
  'a certificate in DER': { cert: fromPem(rsa) },
  'another key': { cert: rsa, key: KEYS.root },
  'a key on another curve': { cert: p256, key: KEYS.p521 },
  'a key of another type': { cert: rsa, key: KEYS.p256 },
  'two identities': { cert: [rsa, p256], key: [KEYS.p256, { pem: KEYS.rsa }] },
  'two identities, one wrong': { cert: [rsa, p256], key: [KEYS.p256, KEYS.root] },
  'a key that cannot sign': { key: X25519_KEY },
  'a certificate as the key': { key: rsa },
  'a damaged key': { key: damage(KEYS.rsa) },
  'a key object outside a list': { key: { pem: KEYS.rsa } },
  'an encrypted key': { key: ENCRYPTED_KEY, cert: p256, passphrase },
  'a wrong passphrase': { key: ENCRYPTED_KEY, passphrase: 'wrong' },
  'no passphrase': { key: ENCRYPTED_KEY },
  'a passphrase as bytes': { key: ENCRYPTED_KEY, passphrase: Buffer.from(passphrase) },
  "a key's own passphrase": { key: [{ pem: ENCRYPTED_KEY, passphrase }], passphrase: 'wrong' },
  'revocation lists': { crl: [CRL, root + CRL + CRL] },
  'a revocation list of version 2, with extensions': { crl: listWithExtensions() },
  'a damaged second revocation list': { crl: CRL + damage(CRL) },
  'a certificate as the revocation list': { crl: toPem(fromPem(root), 'X509 CRL') },
  'security level 0': { cert: rsa512, ciphers: 'DEFAULT@SECLEVEL=0' },
  'security level 1': { cert: rsa1024 + rsa512, ciphers: 'DEFAULT:@SECLEVEL=1' },
  'security level 3': { cert: p256 + root, ciphers: 'HIGH:@SECLEVEL=3' },
  'security level 4': { cert: p256, ciphers: 'HIGH:@SECLEVEL=4' },
  'a pfx below the security level': { pfx: file('chain'), passphrase, ciphers: 'HIGH:@SECLEVEL=3' },
  'a pfx after another identity': { cert: CERTIFICATES.p521, key: KEYS.p521, pfx: file('aes256'), passphrase },
  'a pfx with a passphrase as bytes': { pfx: file('aes256'), passphrase: Buffer.from(passphrase) },
  'a pfx with a number as its passphrase': { pfx: file('aes256'), passphrase: 1 },
  'a list of pfx files': { pfx: [file('emptyPassphrase'), { buf: file('chain'), passphrase }] },
  'a pfx as a binary string': { pfx: file('aes256').toString('latin1'), passphrase },
  'a pfx of 4 GiB': { pfx: hex('3084ffffffff') },
  'a pfx cut short': { pfx: file('aes256').subarray(0, 99) },
  'a pfx with a field missing': { pfx: hex('3003020101') },
  'a pfx of another type': { pfx: hex('020101') },
  'everything wrong at once': { ca: 1, cert: 1, key: 1, crl: 1, pfx: 1, ciphers: 'none' },
  'everything but the ciphers wrong': { cert: 'a', key: 'a', crl: 'a', pfx: 'a' },
  'a version beside a method': { secureProtocol: 'TLS_method', maxVersion: 'TLSv1.2' },
  'connection settings': { honorCipherOrder: true, singleUse: true, ecdhCurve: 'auto', dhparam: 'auto' },
};

const SETTINGS = {
  secureProtocol: ['TLSv1_method', 'TLSv1_2_server_method', 'SSLv23_method', 'SSLv3_method', 'TLSv1_3_method', '', 1],
  minVersion: ['TLSv1', 'TLSv1.3', 'TLSv1.4', '', 1, null],
  maxVersion: ['TLSv1.2', 'text'],
  secureOptions: [0, 4, 1.5, 'text'],
  sessionIdContext: ['text', 1, null],
  sessionTimeout: [0, -1, 1.5, 'text'],
  ticketKeys: [bytes(48), bytes(47), 'text'],
};

const CIPHER_LISTS = [
  ...`HIGH high DEFAULT DEFAULTx a:DEFAULT RC4-SHA DES-CBC3-SHA AES128-SHA aes128-sha ECDHE-RSA-AES128-GCM-SHA256 : +HIGH
  HIGH:!aNULL:!MD5 HIGH:!AES:!ARIA:!CAMELLIA HIGH:!AES:!ARIA:!CAMELLIA:!CHACHA20 HIGH:-ALL HIGH:-ALL:AES !ALL:AES HIGH!ALL
  HIGH-ALL HIGH,a;b ECDHE+AESGCM ECDHE+MD5 a+HIGH HIGH+ HIGH:! HIGH:$ HIGH:a_b AES128-SHA+RSA AES128-SHA+AES256-SHA
  HIGH@STRENGTH HIGH:@X HIGH:@SECLEVEL=6 @SECLEVEL=0 SUITEB128 eNULL LOW EXPORT TLS_AES_128_GCM_SHA256 TLS_X TLS_X:HIGH
  TLS_X:TLS_AES_128_CCM_8_SHA256 !TLS_AES_128_GCM_SHA256:HIGH TLS_AES_128_GCM_SHA256:a TLS_RSA_WITH_AES_128_CBC_SHA`.split(
    /\s+/,
  ),
  ...[' ', 'a HIGH', 'HIGH\n'],
];

const KEYWORDS =
  `ALL COMPLEMENTOFALL COMPLEMENTOFDEFAULT HIGH MEDIUM FIPS kRSA aRSA RSA kDHE kEDH DH DHE EDH ADH kECDHE kEECDH
  ECDH ECDHE EECDH AECDH kPSK kRSAPSK kDHEPSK kECDHEPSK PSK aPSK kSRP aSRP SRP aDSS DSS aECDSA ECDSA aNULL eNULL NULL AES
  AES128 AES256 AESGCM AESCCM AESCCM8 ARIA ARIAGCM ARIA128 CAMELLIA CAMELLIA256 CHACHA20 CBC MD5 SHA SHA1 SHA256 SHA384
  SSLv3 TLSv1 TLSv1.0 TLSv1.2`.split(/\s+/);
const SUITES = `AES128-SHA NULL-MD5 DHE-RSA-AES256-CCM8 DHE-DSS-CAMELLIA256-SHA256 ADH-AES128-GCM-SHA256 AECDH-NULL-SHA
  ECDHE-ARIA128-GCM-SHA256 ECDHE-ECDSA-AES256-SHA384 ECDHE-RSA-CHACHA20-POLY1305 PSK-AES128-CBC-SHA256 DHE-PSK-AES128-CCM
  RSA-PSK-NULL-SHA ECDHE-PSK-AES256-CBC-SHA SRP-AES-128-CBC-SHA SRP-RSA-AES-256-CBC-SHA`.split(/\s+/);

export default {
  ...each('options', OPTIONS, create),
  ...each('certificate', CERTIFICATES, (crypto, cert) => create(crypto, { cert })),
  ...each('pfx', ['aes256', 'chain', 'tripleDes', 'noMac', 'keyOnly', 'certificatesOnly'], (crypto, name) =>
    [passphrase, 'wrong', undefined].map((given) => create(crypto, { pfx: file(name), passphrase: given })),
  ),
  ...each('any type', ANY_TYPE, (crypto, value) => [
    create(crypto, value),
    ...['ca', 'cert', 'key', 'crl', 'pfx', 'ciphers', 'passphrase'].map((name) => create(crypto, { [name]: value })),
    ...['ca', 'cert', 'key', 'crl'].map((name) => create(crypto, { [name]: [value] })),
  ]),
  ...each('setting', Object.keys(SETTINGS), (crypto, name) =>
    SETTINGS[name].map((value) => create(crypto, { [name]: value })),
  ),
  ...each(
    'ciphers',
    CIPHER_LISTS.map((list) => JSON.stringify(list)),
    (crypto, list) => create(crypto, { ciphers: JSON.parse(list) }),
  ),
  ...each('keywords that select', SUITES, (crypto, suite) =>
    KEYWORDS.filter((keyword) => !create(crypto, { ciphers: `${suite}+${keyword}` }).thrown).join(' '),
  ),
  result: (crypto) => {
    const credentials = creator(crypto)();
    const Class = credentials.constructor;
    return [
      Class.name,
      creator(crypto).length,
      Class() instanceof Class,
      Object.keys(new Class()),
      Class.length,
      attempt(() => new Class('text')),
    ];
  },
};
