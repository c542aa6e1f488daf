import { Buffer } from 'buffer';
import { CERTIFICATES, CRL, ENCRYPTED_KEY, KEYS, PFX, SPKACS } from '../../fixtures/certificates.js';
import { binary, eachArgument, tried, triedEach } from '../../support/node4.js';
import { each } from '../../support/outcome.js';
import { hex } from '../../support/samples.js';

const METHODS = ['verifySpkac', 'exportPublicKey', 'exportChallenge'];
const file = (name) => Buffer.from(PFX[name], 'base64');
const damage = (pem) => pem.replace('\nM', '\n!');
const passphrase = 'secret';
const { rsa, p256, intermediate, root, rsa512 } = CERTIFICATES;

function create(crypto, options) {
  const credentials = crypto.createCredentials(options);
  const tail = (der) => der && der.slice(-4);
  return [Object.keys(credentials), tail(credentials.context.getCertificate())];
}

const OPTIONS = {
  'key and certificate': { key: KEYS.rsa, cert: rsa + intermediate, ca: [root, intermediate], crl: CRL },
  'a weak key': { key: KEYS.rsa512, cert: rsa512 },
  'another key': { cert: rsa, key: KEYS.root },
  'a key on another curve': { cert: p256, key: KEYS.p521 },
  'a key of another type': { cert: rsa, key: KEYS.p256 },
  'two identities': { cert: [rsa, p256], key: [KEYS.p256, KEYS.rsa] },
  'a damaged certificate': { cert: damage(rsa) },
  'a damaged chain': { cert: rsa + damage(root) },
  'a damaged key': { key: damage(KEYS.rsa) },
  'a junk authority': { ca: ['junk', damage(root)] },
  'an encrypted key': { key: ENCRYPTED_KEY, cert: p256, passphrase },
  'a wrong passphrase': { key: ENCRYPTED_KEY, passphrase: 'wrong' },
  'a passphrase as bytes': { key: ENCRYPTED_KEY, passphrase: Buffer.from(passphrase) },
  "a key's own passphrase": { key: [{ pem: ENCRYPTED_KEY, passphrase }], passphrase: 'wrong' },
  "a key's own wrong passphrase": { key: [{ pem: ENCRYPTED_KEY, passphrase: 'wrong' }], passphrase },
  'revocation lists': { crl: [CRL, root + CRL] },
  'a damaged revocation list': { crl: [CRL, damage(CRL)] },
  'retired ciphers': { ciphers: 'RC4-SHA' },
  'a pfx as a binary string': { pfx: binary(file('tripleDes')), passphrase },
  'a pfx with a passphrase as bytes': { pfx: file('aes256'), passphrase: Buffer.from(passphrase) },
  'a pfx with a number as its passphrase': { pfx: file('aes256'), passphrase: 1 },
  'a pfx with a wrong passphrase': { pfx: file('aes256'), passphrase: 'wröng' },
  'a pfx with its passphrase missing': { pfx: file('aes256') },
  'a pfx that needs no passphrase': { pfx: file('emptyPassphraseTripleDes') },
  'a pfx of 4 GiB': { pfx: hex('3084ffffffff') },
  'a pfx cut short': { pfx: file('aes256').slice(0, 99) },
  'a pfx with a field missing': { pfx: hex('3003020101') },
  'a pfx of another type': { pfx: hex('020101') },
  'everything wrong at once': { cert: 'a', key: 'a', crl: 'a', pfx: 'a', ciphers: 1 },
  'wrong ciphers, list and pfx': { crl: 'a', pfx: 'a', ciphers: 1 },
  'wrong list and pfx': { crl: 'a', pfx: 'a' },
  'weak Diffie-Hellman parameters': {
    dhparam: '-----BEGIN DH PARAMETERS-----\nMAYCARcCAQI=\n-----END DH PARAMETERS-----\n',
  },
  'connection settings': { honorCipherOrder: true, singleUse: true, ecdhCurve: 'secp384r1', secureOptions: 4 },
};

const FILES =
  'aes256 chain camellia tripleDes twoKeyDes rc2With40Bits rc4With128Bits singleDes unencrypted noMac md5Mac keyOnly certificatesOnly';
const SETTINGS = [
  'key',
  'cert',
  'ca',
  'crl',
  'pfx',
  'ciphers',
  'passphrase',
  'ecdhCurve',
  'dhparam',
  'secureProtocol',
  'sessionIdContext',
];

export default {
  ...each('an SPKAC', SPKACS, (crypto, spkac) =>
    [Buffer.from(spkac), spkac, Buffer.from(spkac.replace(/....$/, 'AAAA'))].map((input) =>
      triedEach(crypto, METHODS, (name) => new crypto.Certificate()[name](input)),
    ),
  ),
  'an SPKAC in hex': (crypto) => crypto.Certificate().exportChallenge(Buffer.from(SPKACS.rsa).toString('hex'), 'hex'),
  'an empty SPKAC': (crypto) => METHODS.map((name) => crypto.Certificate()[name](Buffer.alloc(0))),
  'Certificate has no static methods': (crypto) => METHODS.map((name) => typeof crypto.Certificate[name]),
  ...eachArgument('Certificate', { spkac: undefined }, (crypto, spkac) =>
    triedEach(crypto, METHODS, (name) => crypto.Certificate()[name](spkac)),
  ),

  'the credentials object': (crypto) => {
    const credentials = crypto.createCredentials();
    const { context } = credentials;
    const methods =
      'setKey setCert addCACert addCRL addRootCerts setCiphers setOptions loadPKCS12 setECDHCurve setDHParam setSessionIdContext';
    return [
      credentials instanceof crypto.Credentials,
      crypto.Credentials() instanceof crypto.Credentials,
      crypto.createCredentials({ cert: 'junk' }, context).context === context,
      triedEach(crypto, methods.split(' '), (name) => context[name]()),
    ];
  },
  ...each('credentials', OPTIONS, (crypto, options) => tried(crypto, () => create(crypto, options))),
  ...each('the pfx', FILES.split(' '), (crypto, name) =>
    tried(crypto, () => create(crypto, { pfx: file(name), passphrase })),
  ),
  secureProtocol: (crypto) =>
    triedEach(
      crypto,
      ['SSLv2_method', 'SSLv3_server_method', 'SSLv23_method', 'TLSv1_2_client_method', 'TLS_method'],
      (secureProtocol) => create(crypto, { secureProtocol }),
    ),
  ...eachArgument('createCredentials', { options: {} }, create),
  ...eachArgument('a list', { item: undefined }, (crypto, item) =>
    triedEach(crypto, ['key', 'cert', 'ca', 'crl'], (name) => create(crypto, { [name]: [item] })),
  ),
  ...SETTINGS.reduce(
    (cases, name) => ({
      ...cases,
      ...eachArgument('the option', { [name]: undefined }, (crypto, value) => create(crypto, { [name]: value })),
    }),
    {},
  ),
};
