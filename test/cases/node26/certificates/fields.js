// The properties of X509Certificate.
import { Buffer } from 'buffer';
import { CERTIFICATES } from '../../../fixtures/certificates.js';
import * as make from '../../../support/certificate-builder.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes, hex } from '../../../support/samples.js';

const { altNames, attribute, commonName, element, extension, name, oid, otherName, sequence, utf8 } = make;
const build = (crypto, parts) => new crypto.X509Certificate(make.certificate(parts));
const pick = (object, ...keys) => keys.map((key) => attempt(() => object[key]));

const PROPERTIES = `subject subjectAltName issuer issuerCertificate infoAccess validFrom validTo validFromDate validToDate
  fingerprint fingerprint256 fingerprint512 keyUsage serialNumber signatureAlgorithm signatureAlgorithmOid raw ca`;

const SUBJECTS = {
  empty: name(),
  'empty relative name': name([], commonName('a')),
  'empty value': name(commonName('')),
  specials: name(commonName('a,b+c"d\\e<f>g;h=i/j\'k#l')),
  edges: name(...['#a#', ' a ', ' ', '#', '  a  '].map(commonName)),
  controls: name(commonName('a\0b\nc\x1fd\x7fe\x80f')),
  unicode: name(commonName('ü€😀'), commonName('\ufeffa')),
  'several values': name([commonName('b'), make.organization('a')], commonName('c'), commonName('d')),
  'unknown type': name(attribute('1.2.3.4', 'a'), attribute('2.25.329800735698586629295641978511506172918', 'b')),
  'long type': name(attribute(`1.2${'.12345'.repeat(20)}`, 'a')),
  printable: name(commonName(element(19, 'a*\xe9'))),
  teletex: name(commonName(element(20, 'a\xe9'))),
  ia5: name(commonName(element(22, 'a\xe9'))),
  numeric: name(commonName(element(18, '12 a'))),
  bmp: name(commonName(element(30, hex('006120ac002c')))),
  'bmp of odd length': name(commonName(element(30, hex('006120')))),
  'bmp with surrogates': name(commonName(element(30, hex('d83dde00')))),
  universal: name(commonName(element(28, hex('000000610001f600')))),
  'universal out of range': name(commonName(element(28, hex('00110000')))),
  'invalid UTF-8': name(commonName(element(12, 'a\xff'))),
  visible: name(commonName(element(26, 'a'))),
  'bit string': name(attribute('2.5.4.45', element(3, '\0a,\xe9'))),
  'bit string among others': name(commonName('a'), commonName(element(3, '\0b')), make.organization('c')),
  'octet string': name(commonName(element(4, 'a'))),
  integer: name(commonName(make.integer(1))),
  sequence: name(attribute('2.5.4.16', sequence(utf8('a')))),
};

const ALT_NAMES = {
  none: [],
  plain: [make.dns('a.test'), make.email('a@b.test'), make.uri('https://a.test/?a=b c'), make.dns('')],
  escaped: ['a,b', 'a"b', "a'b", 'a\\b', 'a\0\n\x7fb', 'a\xe9'].flatMap((text) => [make.dns(text), make.uri(text)]),
  addresses: ['7f000001', '20010db8000000000000000000000a01', '0102030405', ''].map(make.ip),
  directory: [make.directory(make.organization('a'), [commonName('b'), commonName('c')]), make.directory()],
  'directory with one part': [make.directory(commonName('ü a'))],
  'directory with specials': [make.directory(commonName(' ü,"\n\x7f'), attribute('1.2.3', 'x'))],
  'directory with other types': [make.directory(commonName(element(3, '\0a')), commonName(sequence()))],
  registered: [element(0x88, hex('2a0304')), element(0x88, hex('550403'))],
  'other names': ['5', '7', '8', '9', '3'].flatMap((arc) => [
    otherName(`1.3.6.1.5.5.7.8.${arc}`, utf8('ü')),
    otherName(`1.3.6.1.5.5.7.8.${arc}`, element(22, 'a,b')),
  ]),
  'principal names': ['a@b', 'ü,\n'].map((text) => otherName('1.3.6.1.4.1.311.20.2.3', utf8(text))),
  'X.400 and EDI': [element(0xa3, sequence()), element(0xa5, element(0xa1, utf8('a')))],
  'unknown tag': [make.dns('a'), element(0x89, 'a')],
};

const access = (method, location) => sequence(oid(`1.3.6.1.5.5.7.48.${method}`), location);
const infoAccess = (...items) => extension('1.3.6.1.5.5.7.1.1', sequence(...items));
const EXTENSIONS = {
  none: [],
  'info access': [infoAccess(...[1, 1, 2, 3, 4, 5, 99].map((method) => access(method, make.uri(`a:${method}`))))],
  'escaped info access': [infoAccess(access(1, make.uri('a\nb')), access(2, make.directory(commonName('a'))))],
  'empty info access': [infoAccess()],
  'damaged info access': [infoAccess(utf8('a'))],
  'damaged alt names': [extension('2.5.29.17', 'a'), make.basicConstraints(true)],
  'bytes after alt names': [extension('2.5.29.17', Buffer.concat([sequence(make.dns('a')), hex('0500')]))],
  'alt names twice': [altNames(make.dns('a')), altNames(make.dns('b')), make.basicConstraints(true)],
  purposes: [make.extendedKeyUsage('1.3.6.1.5.5.7.3.1', '1.2.3')],
  'no purposes': [make.extendedKeyUsage()],
  'damaged purposes': [extension('2.5.29.37', 'a'), make.basicConstraints(true)],
  'purposes twice': [make.extendedKeyUsage('1.2.3'), make.extendedKeyUsage('1.2.4')],
  authority: [make.basicConstraints(true, 0)],
  'authority that may not sign': [make.basicConstraints(true), make.keyUsage(0x80)],
  'authority with no usage': [make.basicConstraints(true), make.keyUsage(0)],
  'signing usage alone': [make.keyUsage(4)],
  'negative path length': [make.basicConstraints(true, 255)],
  'authority twice': [make.basicConstraints(true), make.basicConstraints(true)],
  'authority with TRUE as 1': [extension('2.5.29.19', sequence(hex('010101')))],
  'authority with FALSE spelled out': [extension('2.5.29.19', sequence(hex('010100')))],
  'unknown critical': [make.basicConstraints(true), extension('1.2.3', 'a', true)],
  'unknown twice': [make.basicConstraints(true), extension('1.2.3', 'a'), extension('1.2.3', 'a')],
  'damaged key identifier': [make.basicConstraints(true), extension('2.5.29.14', 'a')],
  'damaged name constraints': [make.basicConstraints(true), extension('2.5.29.30', 'a')],
};

const TIMES = [
  ...['491231235959Z', '500101000000Z', '240229010203Z', '230229010203Z', '241301000000Z', '240101240000Z'],
  ...['240101000060Z', '2401010000Z', '240101000000', 'nonsense', '99991231235959Z', '00010101000000Z'],
  ...['20240101000000.25Z', '20240101000000+0130', '202401010000-0100', '20240101000000+1300'],
];

const range = (prefix, first, last) => Array.from({ length: last - first + 1 }, (_, i) => `${prefix}.${first + i}`);
const ATTRIBUTE_TYPES = [
  ...range('2.5.4', 3, 20),
  ...range('2.5.4', 41, 46),
  ...[23, 49, 50, 51, 54, 65, 72, 97, 98, 99, 100].map((arc) => `2.5.4.${arc}`),
  ...range('1.3.6.1.5.5.7.9', 1, 5),
  ...['1', '3', '6', '9', '25', '44'].map((arc) => `0.9.2342.19200300.100.1.${arc}`),
  ...['1', '2', '7', '8', '20'].map((arc) => `1.2.840.113549.1.9.${arc}`),
  ...range('1.3.6.1.4.1.311.60.2.1', 1, 3),
  ...['1.2.643.3.131.1.1', '1.2.643.100.1', '1.2.643.100.3', '1.2.643.100.5'],
];
const SIGNATURE_TYPES = [
  ...['2', '3', '4', '5', '10', '11', '12', '13', '14', '15', '16'].map((arc) => `1.2.840.113549.1.1.${arc}`),
  ...['1.2.840.10045.4.1', ...range('1.2.840.10045.4.3', 1, 4), '1.2.840.10040.4.3', '1.3.14.3.2.29'],
  ...[...range('2.16.840.1.101.3.4.3', 1, 31), '1.3.101.112', '1.3.101.113', '1.3.36.3.3.1.2'],
  ...['1.2.156.10197.1.501', '1.2.156.10197.1.504', '1.2.3.4'],
];

/** Node crashes on the legacy object of a certificate whose curve has no NIST name. */
const LEGACY_SAFE = Object.keys(CERTIFICATES).filter((label) => label !== 'secp256k1');

export default {
  ...each('properties', CERTIFICATES, (crypto, pem) =>
    pick(new crypto.X509Certificate(pem), ...PROPERTIES.split(/\s+/)),
  ),
  ...each('legacy object', LEGACY_SAFE, (crypto, label) =>
    new crypto.X509Certificate(CERTIFICATES[label]).toLegacyObject(),
  ),
  ...each('public key', CERTIFICATES, (crypto, pem) => {
    const certificate = new crypto.X509Certificate(pem);
    const { publicKey } = certificate;
    return [publicKey.type, publicKey === certificate.publicKey, publicKey.export({ type: 'spki', format: 'der' })];
  }),
  ...each('subject', SUBJECTS, (crypto, subject) => {
    const certificate = build(crypto, { subject });
    return [...pick(certificate, 'subject'), attempt(() => certificate.toLegacyObject().subject)];
  }),
  ...each('alt names', ALT_NAMES, (crypto, names) =>
    pick(build(crypto, { extensions: [altNames(...names)] }), 'subjectAltName'),
  ),
  ...each('extensions', EXTENSIONS, (crypto, extensions) => {
    const certificate = build(crypto, { extensions });
    return [
      pick(certificate, 'subjectAltName', 'infoAccess', 'keyUsage', 'ca'),
      attempt(() => pick(certificate.toLegacyObject(), 'subjectaltname', 'infoAccess', 'ext_key_usage', 'ca')),
    ];
  }),
  ...each('time', TIMES, (crypto, text) =>
    pick(build(crypto, { notBefore: make.time(text) }), 'validFrom', 'validFromDate'),
  ),
  ...each(
    'serial number',
    ['00', '01', '0080', 'ff', '80', 'ff7f', '0001', 'ffff', '', '7f'.repeat(40)],
    (crypto, text) => pick(build(crypto, { serial: element(2, hex(text)) }), 'serialNumber'),
  ),
  'attribute types': (crypto) =>
    ATTRIBUTE_TYPES.map((type) => build(crypto, { subject: name(attribute(type, type)) }).subject),
  'signature algorithms': (crypto) =>
    SIGNATURE_TYPES.map((type) =>
      pick(build(crypto, { outerAlgorithm: sequence(oid(type)) }), 'signatureAlgorithm', 'signatureAlgorithmOid'),
    ),
  ...each(
    'unusable key',
    {
      unknown: sequence(sequence(oid('1.2.3')), element(3, '\0a')),
      damaged: sequence(sequence(oid('1.3.101.112')), element(3, [0], bytes(31))),
    },
    (crypto, keyInfo) => {
      const certificate = build(crypto, { keyInfo });
      return [pick(certificate, 'subject', 'publicKey'), attempt(() => certificate.toLegacyObject())];
    },
  ),
  'legacy object of a compressed point': (crypto) => {
    const point = crypto.ECDH.convertKey(
      new crypto.X509Certificate(CERTIFICATES.p256).toLegacyObject().pubkey,
      'prime256v1',
      undefined,
      undefined,
      'compressed',
    );
    const keyInfo = sequence(sequence(oid('1.2.840.10045.2.1'), oid('1.2.840.10045.3.1.7')), element(3, [0], point));
    return build(crypto, { keyInfo }).toLegacyObject().pubkey;
  },
  'repeated reads': (crypto) => {
    const certificate = new crypto.X509Certificate(CERTIFICATES.rsa);
    const same = ['raw', 'keyUsage', 'validFromDate', 'validToDate'].map(
      (key) => certificate[key] === certificate[key],
    );
    certificate.raw.fill(0);
    const { subject, infoAccess } = certificate.toLegacyObject();
    return [same, certificate.fingerprint, Object.getPrototypeOf(subject), Object.getPrototypeOf(infoAccess)];
  },
};
