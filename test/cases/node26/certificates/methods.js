// Reading an X509Certificate, and its methods other than name matching.
import { Buffer } from 'buffer';
import { CERTIFICATES, CRL, KEYS } from '../../../fixtures/certificates.js';
import * as make from '../../../support/certificate-builder.js';
import { attempt, each } from '../../../support/outcome.js';
import { ANY_TYPE, hex } from '../../../support/samples.js';

const { authorityKeyId, commonName, element, fromPem, integer, name, oid, sequence, subjectKeyId, toPem } = make;
const build = (crypto, parts) => new crypto.X509Certificate(make.certificate(parts));
const PEM = CERTIFICATES.p256;
const DER = fromPem(PEM);
const CONTENT = DER.subarray(4);

const INPUTS = {
  ...ANY_TYPE,
  'PEM as bytes': Buffer.from(PEM),
  DER,
  'DER in a DataView': new DataView(new Uint8Array([0, ...DER, 0]).buffer, 1, DER.length),
  'DER in an ArrayBuffer': new Uint8Array(DER).buffer,
  'DER as a binary string': DER.toString('latin1'),
  'DER with bytes after it': Buffer.concat([DER, hex('0102')]),
  'DER cut short': DER.subarray(0, 100),
  'DER that holds PEM': make.certificate({ extensions: [make.extension('1.2.3', `\n${PEM}`)] }),
  'indefinite length': Buffer.concat([hex('3080'), CONTENT, hex('0000')]),
  'padded length': Buffer.concat([hex('308300'), DER.subarray(2)]),
  'padded length in the body': make.certificate({ serial: hex('02810105') }),
  'a fourth element': sequence(CONTENT, integer(1)),
  'version 1 spelled out': make.certificate({ version: element(0xa0, integer(0)) }),
  'version 8': make.certificate({ version: element(0xa0, integer(7)) }),
  'version 1 with extensions': make.certificate({ version: '', extensions: [make.basicConstraints(true)] }),
  'unique identifiers': make.certificate({ uniqueIds: hex('81020001 82020002') }),
  'a key first': KEYS.p256 + PEM,
  'two certificates': PEM + CERTIFICATES.root,
  'a key alone': KEYS.p256,
  'a revocation list': CRL,
  'old label': toPem(DER, 'X509 CERTIFICATE'),
  'trusted label': toPem(Buffer.concat([DER, sequence(sequence(oid('1.3.6.1.5.5.7.3.1')))]), 'TRUSTED CERTIFICATE'),
  'no END line': PEM.slice(0, -26),
  'damaged base64': PEM.replace('MII', 'M!I'),
  'damaged first block': PEM.replace('MII', 'M!I') + CERTIFICATES.root,
  'PEM cut short': toPem(DER.subarray(0, 99)),
  'PEM of a key': toPem(fromPem(KEYS.p256)),
  'PEM of an integer': toPem(integer(1)),
};

const ROOT = name(commonName('Test  Root'), make.organization('Ü'));
const serial = (value) => element(0x82, [value]);
const issuedBy = (...parts) => element(0xa1, make.directory(...parts));
/** Parts of the certificate, then of its would-be issuer. */
const ISSUANCE = {
  plain: [],
  'other name': [{ issuer: name(commonName('Other')) }],
  'other case, spaces and type': [{ issuer: name(commonName(element(19, ' test\tROOT ')), make.organization('Ü')) }],
  'other case beyond ASCII': [{ issuer: name(commonName('Test Root'), make.organization('ü')) }],
  'other order': [{ issuer: name(make.organization('Ü'), commonName('Test Root')) }],
  'other order in one relative name': [
    { issuer: name([commonName('a'), commonName('b')]) },
    { subject: name([commonName('b'), commonName('a')]) },
  ],
  'numeric string': [{ issuer: name(commonName(element(18, '1'))) }, { subject: name(commonName('1')) }],
  'same key identifier': [{ extensions: [authorityKeyId('a')] }, { extensions: [subjectKeyId('a')] }],
  'other key identifier': [{ extensions: [authorityKeyId('a')] }, { extensions: [subjectKeyId('b')] }],
  'key identifier on one side': [{ extensions: [authorityKeyId('a')] }],
  'same serial': [{ extensions: [authorityKeyId('a', issuedBy(commonName('top')), serial(1))] }],
  'other serial': [{ extensions: [authorityKeyId('a', issuedBy(commonName('top')), serial(2))] }],
  "other issuer's issuer": [{ extensions: [authorityKeyId('a', issuedBy(commonName('else')), serial(1))] }],
  'issuer may sign': [{}, { extensions: [make.keyUsage(4)] }],
  'issuer may not sign': [{}, { extensions: [make.keyUsage(0x80)] }],
  'issuer is no authority': [{}, { extensions: [make.basicConstraints(false)] }],
  'damaged extension': [{ extensions: [make.extension('2.5.29.19', 'a')] }],
  'damaged extension in the issuer': [{}, { extensions: [make.extension('2.5.29.19', 'a')] }],
  'algorithm for another key': [{ algorithm: sequence(oid('1.2.840.10045.4.3.2')) }],
  'unknown algorithm': [{ algorithm: sequence(oid('1.2.3')) }],
  'unknown outer algorithm': [{ outerAlgorithm: sequence(oid('1.2.3')) }],
  'unusable key': [{}, { keyInfo: sequence(sequence(oid('1.2.3')), element(3, '\0a')) }],
};

const withRsa = (crypto, algorithm, hash, options, more) => {
  const sign = (body) => crypto.sign(hash, body, { key: KEYS.rsa1024, ...options });
  return build(crypto, { algorithm, sign, ...more }).verify(crypto.createPublicKey(KEYS.rsa1024));
};
const pkcs1 = (arc, parameters) => sequence(oid(`1.2.840.113549.1.1.${arc}`), parameters);

export default {
  ...each('input', INPUTS, (crypto, input) => {
    const { subject, raw, fingerprint, ca } = new crypto.X509Certificate(input);
    return [subject, raw, fingerprint, ca];
  }),
  'input is copied': (crypto) => {
    const input = Buffer.from(DER);
    const certificate = new crypto.X509Certificate(input);
    input.fill(0);
    return [certificate.subject, certificate.toString(), JSON.stringify(certificate), Object.keys(certificate)];
  },
  subclass: (crypto) => {
    class Mine extends crypto.X509Certificate {}
    const mine = new Mine(PEM);
    return [mine instanceof Mine, mine.subject, crypto.X509Certificate.name, crypto.X509Certificate.length];
  },
  prototype: ({ X509Certificate: { prototype } }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).map(([key, { value, enumerable }]) =>
      [key, value?.length, enumerable].join(),
    ),
  inspect: (crypto) => {
    const certificate = new crypto.X509Certificate(PEM);
    const show = certificate[Symbol.for('nodejs.util.inspect.custom')];
    return show.call(certificate, -1, {}) === certificate;
  },
  ...each('issuers', CERTIFICATES, (crypto, pem) => {
    const certificate = new crypto.X509Certificate(pem);
    return [pem, CERTIFICATES.root, CERTIFICATES.intermediate]
      .map((other) => {
        const issuer = new crypto.X509Certificate(other);
        return [certificate.checkIssued(issuer), certificate.verify(issuer.publicKey)];
      })
      .join(' ');
  }),
  ...each('checkIssued', ISSUANCE, (crypto, [parts, issuerParts]) =>
    build(crypto, { issuer: ROOT, ...parts }).checkIssued(
      build(crypto, { subject: ROOT, issuer: name(commonName('top')), key: 2, ...issuerParts }),
    ),
  ),
  ...each('checkPrivateKey', ['rsa', 'pss', 'dsa', 'p256', 'explicit', 'ed25519'], (crypto, type) =>
    ['rsa', 'root', 'pss', 'dsa', 'p256', 'explicit', 'ed25519'].filter((key) =>
      new crypto.X509Certificate(CERTIFICATES[type]).checkPrivateKey(crypto.createPrivateKey(KEYS[key])),
    ),
  ),
  'verify with the parameters of RSA': (crypto) => [
    withRsa(crypto, pkcs1(11), 'sha256'),
    withRsa(crypto, pkcs1(11, integer(1)), 'sha256'),
    withRsa(crypto, pkcs1(12), 'sha256'),
    withRsa(crypto, pkcs1(15), 'sha512-224'),
    withRsa(crypto, pkcs1(1), 'sha256'),
    withRsa(crypto, sequence(oid('1.3.14.3.2.29')), 'sha1'),
    withRsa(crypto, sequence(oid('1.3.36.3.3.1.2')), 'ripemd160'),
    withRsa(crypto, sequence(oid('1.2.156.10197.1.504')), 'sha256'),
    withRsa(crypto, pkcs1(11), 'sha256', {}, { outerAlgorithm: pkcs1(11, hex('0500')) }),
    withRsa(crypto, pkcs1(10, sequence()), 'sha1', { padding: 6, saltLength: 20 }),
    withRsa(crypto, pkcs1(10, sequence()), 'sha1', { padding: 6, saltLength: 21 }),
    withRsa(crypto, pkcs1(10), 'sha1', { padding: 6, saltLength: 20 }),
  ],
  'verify a changed certificate': (crypto) =>
    [20, DER.length - 1].map((at) => {
      const changed = Buffer.from(DER);
      changed[at] ^= 1;
      return new crypto.X509Certificate(changed).verify(crypto.createPublicKey(KEYS.intermediate));
    }),
  'verify ML-DSA': (crypto) => {
    const { publicKey, privateKey } = crypto.generateKeyPairSync('ml-dsa-44');
    const sign = (body) => crypto.sign(null, body, privateKey);
    return [17, 18].map((arc) =>
      build(crypto, { algorithm: sequence(oid(`2.16.840.1.101.3.4.3.${arc}`)), sign }).verify(publicKey),
    );
  },
  ...each('wrong argument', ['checkIssued', 'checkPrivateKey', 'verify'], (crypto, method) =>
    [
      ...[undefined, null, KEYS.p256, {}],
      crypto.createSecretKey(hex('00')),
      crypto.createPublicKey(KEYS.p256),
      crypto.createPrivateKey(KEYS.p256),
    ].map((value) => attempt(() => new crypto.X509Certificate(PEM)[method](value))),
  ),
};
