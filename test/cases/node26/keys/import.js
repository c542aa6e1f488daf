import { Buffer } from 'buffer';
import { CURVE_KEYS } from '../../../fixtures/curve-keys.js';
import { ENCRYPTED, PLAIN } from '../../../fixtures/key-files.js';
import { KEYS } from '../../../fixtures/keys.js';
import { withAnyType } from '../../../support/arguments.js';
import { toPem } from '../../../support/certificate-builder.js';
import { bits, describeKey, element, fromPem, octets, readBoth, sequence } from '../../../support/key-samples.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes, hex } from '../../../support/samples.js';

const pkcs8 = fromPem(KEYS['rsa-1024'].privateKey);
const DERS = {
  'PKCS#1': fromPem(PLAIN['RSA, traditional']),
  'PKCS#1 public': fromPem(PLAIN['RSA, PKCS#1 public']),
  'PKCS#8': pkcs8,
  'PKCS#8 of EC': fromPem(KEYS.p256.privateKey),
  'PKCS#8 of Ed25519': fromPem(KEYS.ed25519.privateKey),
  'encrypted PKCS#8': fromPem(ENCRYPTED['aes-128-cbc']),
  SEC1: fromPem(PLAIN['EC, traditional']),
  DSA: fromPem(PLAIN['DSA, traditional']),
  SPKI: fromPem(KEYS.p256.publicKey),
  certificate: fromPem(PLAIN.certificate),
  'with bytes after it': Buffer.concat([pkcs8, bytes(9)]),
  'cut short': pkcs8.subarray(0, 50),
  'an empty sequence': hex('3000'),
  'half a header': hex('3082'),
  text: Buffer.from('hello world'),
  PEM: Buffer.from(KEYS.p256.privateKey),
  empty: hex(''),
};

const LABELS = [
  'PRIVATE KEY',
  'RSA PRIVATE KEY',
  'EC PRIVATE KEY',
  'DSA PRIVATE KEY',
  'ENCRYPTED PRIVATE KEY',
  'PUBLIC KEY',
  'CERTIFICATE',
  'X509 CERTIFICATE',
  'OTHER',
];

const [ec, rsa, edPublic] = [KEYS.p256.privateKey, PLAIN['RSA, traditional'], KEYS.ed25519.publicKey];
const FILES = {
  empty: '',
  'no END line': ec.slice(0, -26),
  'another END line': ec.replace('END PRIVATE', 'END EC PRIVATE'),
  'a control character': ec.replace('\n', '\x1a\n'),
  'a stray character': ec.replace('MIG', 'M*G'),
  'a lost character': ec.replace('MIG', 'MG'),
  'a public key with a stray character': edPublic.replace('MCo', 'M*o'),
  'a certificate with a stray character': PLAIN.certificate.replace('MII', 'M*I'),
  'public, private': edPublic + ec,
  'private, public': ec + edPublic,
  'certificate, private': PLAIN.certificate + ec,
  'private, certificate': ec + PLAIN.certificate,
  'certificate, public': PLAIN.certificate + edPublic,
  "SM2's own label": toPem(
    sequence('020101', octets(bytes(32)), element(0xa0, '06082a811ccf5501822d')),
    'SM2 PRIVATE KEY',
  ),
  'two private keys': ec + rsa,
  'damaged, private': ec.replace('MIG', 'M*G') + rsa,
  'no key, private': toPem(bytes(20), 'PRIVATE KEY') + rsa,
  'no public key, private': toPem(DERS.text, 'PUBLIC KEY') + rsa,
  'encrypted, private': ENCRYPTED['aes-128-cbc'] + rsa,
  'commented out, private': ec.replace(/^(?=.)/gm, '# ') + rsa,
  'indented, private': ec.replace(/^(?=.)/gm, '  ') + rsa,
  'indented public, private': edPublic.replace(/^(?=.)/gm, '  ') + rsa,
  'after a byte-order mark': `\ufeff${ec}${rsa}`,
};

const P256 = '06082a8648ce3d030107';
const [EC, ED25519, RSA] = [
  sequence('06072a8648ce3d0201', P256),
  sequence('06032b6570'),
  sequence('06092a864886f70d010101'),
];
const [ML_DSA, ML_KEM] = [sequence('0609608648016503040311'), sequence('0609608648016503040401')];
const point = DERS.SPKI.subarray(-65);
const sec1 = (...fields) => sequence('020101', ...fields);
const wrap = (algorithm, key, ...rest) => sequence('020100', algorithm, octets(key), ...rest);
const seed = bytes(32);

const PRIVATE_STRUCTURES = {
  'a short scalar': wrap(EC, sec1(octets('05'))),
  'a padded scalar': wrap(EC, sec1(octets('00', seed))),
  "another key's point": wrap(EC, sec1(octets(seed), element(0xa1, bits(point)))),
  'a point off the curve': wrap(EC, sec1(octets(seed), element(0xa1, bits(Buffer.alloc(65, 4))))),
  'another curve inside': wrap(EC, sec1(octets(seed), element(0xa0, '06052b8104000a'))),
  'an unknown curve': wrap(sequence('06072a8648ce3d0201', '06032b6501'), sec1(octets(seed))),
  'an unknown algorithm': wrap(sequence('06032b6501'), octets(seed)),
  attributes: wrap(ED25519, octets(seed), element(0xa0, sequence('0603551d0f', element(0x31, '03020080')))),
  'version 2': sequence('020101', ED25519, octets(octets(seed)), element(0x81, '00', seed)),
  'version 1 with a public key': wrap(ED25519, octets(seed), element(0x81, '00', seed)),
  'version 3': sequence('020102', ED25519, octets(octets(seed))),
  'parameters where none belong': wrap(sequence('06032b6570', '0500'), octets(seed)),
  'a short Ed25519 key': wrap(ED25519, octets('00')),
  BER: Buffer.concat([hex('3080020100'), ED25519, hex('048122'), octets(seed), hex('0000')]),
  'a bare ML-DSA seed': wrap(ML_DSA, seed),
  'a bare ML-KEM seed': wrap(ML_KEM, bytes(64)),
  'a short ML-DSA seed': wrap(ML_DSA, element(0x80, bytes(31))),
  "an ML-DSA seed with another's key": wrap(ML_DSA, sequence(octets(seed), octets(bytes(2560)))),
};

const explicitWithOtherGenerator = fromPem(KEYS['p256-explicit'].publicKey);
point.copy(explicitWithOtherGenerator, explicitWithOtherGenerator.indexOf(hex('046b17d1')));

const changed = (der, at, byte) => Buffer.from(der).fill(byte, at, at + 1);

const PUBLIC_STRUCTURES = {
  "a named curve with another's seed": changed(fromPem(KEYS['p256-explicit'].publicKey), 153, 0),
  'a damaged length': changed(DERS.SPKI, 5, 0xfb),
  'a damaged identifier': changed(DERS.SPKI, 12, 0xb4),
  'a damaged bit string': changed(DERS.SPKI, 25, 0x40),
  'a field too many': sequence(EC, bits(point), '0500'),
  'a point off the curve': sequence(EC, bits(Buffer.alloc(65, 4))),
  'a curve without a name': explicitWithOtherGenerator,
  'an unknown algorithm': sequence(sequence('06032b6501'), bits(point)),
  'RSA without its NULL': sequence(RSA, bits(sequence('020105', '020103'))),
  'RSA with a negative and a padded number': sequence(RSA, bits(sequence('020185', '02020003'))),
  'DSA without parameters': sequence(sequence('06072a8648ce380401'), bits('020105')),
  'a short Ed25519 key': sequence(ED25519, bits(bytes(31))),
  'ML-KEM coefficients out of range': sequence(ML_KEM, bits(Buffer.alloc(800, 255))),
};

const RAW = { key: seed, format: 'raw-private', asymmetricKeyType: 'ec', namedCurve: 'P-256' };
const RAW_TYPES = [
  'rsa',
  'rsa-pss',
  'dsa',
  'dh',
  'ec',
  'ed25519',
  'ED25519',
  'x448',
  'ml-dsa-44',
  'ml-kem-512',
  'slh-dsa-sha2-128f',
  'other',
];
const CURVE_NAMES = ['prime256v1', 'PRIME256V1', 'p-256', 'secp256r1', 'brainpoolP256t1', 'SM2', 'P-384', ''];

function damagedMembers(crypto, jwk) {
  const outcomes = {};
  for (const [name, value] of Object.entries(jwk)) {
    const altered = `${value}`.replace(/(?<=^.{4})./, (letter) => (letter === 'A' ? 'B' : 'A'));
    outcomes[name] = [undefined, 1, '', altered, `AAAA${value}`].map((other) =>
      readBoth(crypto, { key: { ...jwk, [name]: other }, format: 'jwk' })
        .map((outcome) => outcome.thrown?.message ?? outcome)
        .join(' | '),
    );
  }
  return outcomes;
}

const jwkOf = (crypto, text) => crypto.createPrivateKey(text).export({ format: 'jwk' });
const PRINTED_BYTES = ['Buffer', 'ArrayBuffer'];

export default {
  'a key of any type': (crypto) => withAnyType((value) => readBoth(crypto, value)),
  ...each('a property of any type', ['key', 'format', 'type', 'encoding'], (crypto, name) =>
    withAnyType((value) => readBoth(crypto, { key: ec, [name]: value }), name === 'key' ? [] : PRINTED_BYTES),
  ),
  'types for PEM, and none for DER': (crypto) =>
    [{ type: 'spki' }, { type: 'pkcs1' }, { format: 'der' }].map((options) =>
      readBoth(crypto, { key: ec, ...options }),
    ),
  'a URL': (crypto) => [new URL('other:key'), { key: new URL('other:key') }].map((input) => readBoth(crypto, input)),
  ...each('DER of each type', DERS, (crypto, key) =>
    ['pkcs1', 'pkcs8', 'sec1', 'spki'].map((type) => readBoth(crypto, { key, format: 'der', type })),
  ),
  ...each('under each label', DERS, (crypto, der) =>
    LABELS.map((label) =>
      readBoth(crypto, toPem(der, label))
        .map((outcome) => outcome.thrown?.code ?? outcome)
        .join(),
    ),
  ),
  ...each('a file', FILES, (crypto, text) =>
    readBoth(crypto, text, (key) => [key.asymmetricKeyType, key.asymmetricKeyDetails]),
  ),
  ...each('a private structure', PRIVATE_STRUCTURES, (crypto, der) =>
    [{ key: der, format: 'der', type: 'pkcs8' }, toPem(der, 'PRIVATE KEY')].map((input) =>
      readBoth(crypto, input, describeKey),
    ),
  ),
  ...each('a public structure', PUBLIC_STRUCTURES, (crypto, der) =>
    [{ key: der, format: 'der', type: 'spki' }, toPem(der, 'PUBLIC KEY')].map((input) =>
      attempt(() => {
        const key = crypto.createPublicKey(input);
        return [describeKey(key), attempt(() => key.export({ format: 'jwk' }))];
      }),
    ),
  ),

  ...each('a raw property of any type', ['key', 'asymmetricKeyType', 'namedCurve'], (crypto, name) =>
    withAnyType((value) => readBoth(crypto, { ...RAW, [name]: value })),
  ),
  ...each('raw bytes', RAW_TYPES, (crypto, asymmetricKeyType) =>
    ['raw-public', 'raw-private', 'raw-seed'].map((format) =>
      [31, 32, 64].map((length) =>
        attempt(() => crypto.createPublicKey({ ...RAW, key: bytes(length), format, asymmetricKeyType }).type),
      ),
    ),
  ),
  'a raw public key is no private key': (crypto) => readBoth(crypto, { ...RAW, key: point, format: 'raw-public' }),
  'a raw compressed point': (crypto) => {
    const key = crypto.createPublicKey(KEYS.p256.publicKey).export({ format: 'raw-public', type: 'compressed' });
    return describeKey(crypto.createPublicKey({ ...RAW, key, format: 'raw-public' }));
  },
  'names of curves': (crypto) =>
    CURVE_NAMES.map((namedCurve) => attempt(() => describeKey(crypto.createPrivateKey({ ...RAW, namedCurve })))),
  ...each('a key on the curve', CURVE_KEYS, (crypto, base64) => {
    const key = crypto.createPrivateKey({ key: base64, encoding: 'base64', format: 'der', type: 'pkcs8' });
    return [
      key.asymmetricKeyDetails,
      crypto.createPublicKey(key).export({ format: 'der', type: 'spki' }),
      attempt(() => key.export({ format: 'raw-private' }).length),
    ];
  }),
  'a raw key on a curve without an identifier': (crypto) =>
    describeKey(crypto.createPrivateKey({ ...RAW, key: Buffer.alloc(20, 1), namedCurve: 'Oakley-EC2N-3' })),

  'a JWK of any type': (crypto) => withAnyType((key) => readBoth(crypto, { key, format: 'jwk' })),
  ...each(
    'a JWK with a damaged member',
    ['rsa-1024', 'p256', 'ed25519', 'x448', 'ml-dsa-44', 'ml-kem-512', 'slh-dsa-sha2-128f'],
    (crypto, name) => damagedMembers(crypto, jwkOf(crypto, KEYS[name].privateKey)),
  ),
  ...each('a public JWK with a damaged member', ['rsa-1024', 'p256', 'ed25519'], (crypto, name) =>
    damagedMembers(crypto, crypto.createPublicKey(KEYS[name].publicKey).export({ format: 'jwk' })),
  ),
  'names of curves in a JWK': (crypto) =>
    CURVE_NAMES.map((crv) => readBoth(crypto, { key: { ...jwkOf(crypto, ec), crv }, format: 'jwk' })),
  'other primes in a JWK': (crypto) => {
    const jwk = jwkOf(crypto, PLAIN['RSA, three primes']);
    return [undefined, null, [], [null], [{}], jwk.oth[0], [jwk.oth[0], jwk.oth[0]]].map((oth) =>
      readBoth(crypto, { key: { ...jwk, oth }, format: 'jwk' }),
    );
  },
  'odd JWKs': (crypto) =>
    [
      { kty: 'oct', k: 'AA' },
      { kty: 'OKP', crv: 'ed25519', x: seed.toString('base64') },
      { kty: 'OKP', crv: 'Ed25519', x: seed.toString('base64'), alg: 'other', use: 'enc' },
      { kty: 'OKP', crv: 'ML-DSA-44', x: bytes(1312).toString('base64') },
      { kty: 'AKP', alg: 'Ed25519', pub: seed.toString('base64') },
      { kty: 'AKP', alg: 'ml-dsa-44', pub: bytes(1312).toString('base64') },
      Object.create({ kty: 'OKP', crv: 'X25519', x: seed.toString('base64') }),
    ].map((key) => readBoth(crypto, { key, format: 'jwk' })),
};
