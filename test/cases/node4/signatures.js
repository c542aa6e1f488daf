import { Buffer } from 'buffer';
import { CERTIFICATES, KEYS as CERTIFIED_KEYS } from '../../fixtures/certificates.js';
import { ENCRYPTED, ENCRYPTED_WITH_RETIRED_CIPHERS, PASSPHRASE, PLAIN } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { binary, eachArgument, ENCODINGS, HASH_NAMES, TEXT, tried, triedEach } from '../../support/node4.js';
import { each } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

const RSA = KEYS['rsa-1024'];
const sign = (crypto, key, hash = 'sha1', encoding = undefined) =>
  crypto.createSign(hash).update(TEXT).sign(key, encoding);
const verify = (crypto, key, signature, hash = 'sha1', encoding = undefined) =>
  crypto.createVerify(hash).update(TEXT).verify(key, signature, encoding);
const pem = (label, body) => `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----\n`;

/** The RSA key in OpenSSL's traditional encryption, under a passphrase that is UTF-8. */
function encryptedWith(crypto, name, ivLength) {
  const iv = bytes(ivLength);
  const key = crypto.createHash('md5').update(TEXT, 'utf8').update(iv.slice(0, 8)).digest();
  const cipher = crypto.createCipheriv(name, key, iv);
  const body =
    cipher.update(PLAIN['RSA, traditional'].replace(/-.*-|\s/g, ''), 'base64', 'base64') + cipher.final('base64');
  const headers = `Proc-Type: 4,ENCRYPTED\nDEK-Info: ${name},${iv.toString('hex').toUpperCase()}\n\n`;
  return pem('RSA PRIVATE KEY', headers + body.match(/.{1,64}/g).join('\n'));
}

const FILES = { ...ENCRYPTED, ...ENCRYPTED_WITH_RETIRED_CIPHERS };
const FILE_NAMES = [
  'aes-256-cbc',
  'camellia-192-cbc',
  'hmacWithSHA512',
  'MD5-DES',
  'rc2-40-cbc',
  'DEK-Info RSA',
  'DEK-Info DSA',
];

export default {
  ...each('the name', [...HASH_NAMES, 'DSS1'], (crypto, name) =>
    ['rsa-1024', 'dsa-1024', 'p256'].map((type) => {
      const { privateKey, publicKey } = KEYS[type];
      const signature = tried(crypto, () => sign(crypto, privateKey, name));
      if (signature.thrown) return [signature, verify(crypto, publicKey, sign(crypto, privateKey), name)];
      return [type === 'rsa-1024' && signature.slice(0, 12), verify(crypto, publicKey, signature, name)];
    }),
  ),
  ...each(
    'the key',
    ['rsa-1025-e3', 'rsa-pss', 'dsa', 'dh-512', 'secp256k1', 'sect233k1', 'p256-explicit', 'ed25519', 'x25519'],
    (crypto, type) => {
      const { privateKey, publicKey } = KEYS[type];
      return triedEach(crypto, [
        () => verify(crypto, publicKey, sign(crypto, privateKey, 'sha256'), 'sha256'),
        () => verify(crypto, publicKey, bytes(8)),
      ]);
    },
  ),
  'forms of key': (crypto) =>
    [
      'RSA, traditional',
      'RSA, PKCS#1 public',
      'DSA, traditional',
      'EC, after its parameters',
      'EC, compressed public',
      'SM2',
      'certificate',
    ].map((name) =>
      triedEach(crypto, [
        () => Buffer.isBuffer(sign(crypto, PLAIN[name])),
        () => verify(crypto, PLAIN[name], bytes(8)),
      ]),
    ),
  'a certificate verifies': (crypto) =>
    verify(crypto, Buffer.from(CERTIFICATES.rsa1024), sign(crypto, Buffer.from(CERTIFIED_KEYS.rsa1024))),
  'a private key does not verify': (crypto) => verify(crypto, RSA.privateKey, sign(crypto, RSA.privateKey)),
  'damaged keys': (crypto) =>
    [
      pem('PRIVATE KEY', 'AAAA'),
      pem('PUBLIC KEY', 'AAAA'),
      RSA.privateKey.slice(0, 200),
      RSA.privateKey.replace(/\n..../, '\n****'),
    ].map((key) => triedEach(crypto, [() => sign(crypto, key), () => verify(crypto, key, '')])),
  'a digest too long for the key': (crypto) => sign(crypto, CERTIFIED_KEYS.rsa512, 'sha512'),
  ...each('an encrypted key', FILE_NAMES, (crypto, name) =>
    triedEach(crypto, [PASSPHRASE, Buffer.from(PASSPHRASE), binary(PASSPHRASE), 'wrong'], (passphrase) =>
      Buffer.isBuffer(sign(crypto, { key: FILES[name], passphrase })),
    ),
  ),
  ...each(
    'a key under a retired cipher',
    {
      'BF-CBC': ['BF-CBC', 8],
      'CAST5-CBC': ['CAST5-CBC', 8],
      'IDEA-CBC': ['IDEA-CBC', 8],
      'SEED-CBC': ['SEED-CBC', 16],
    },
    (crypto, cipher) => sign(crypto, { key: encryptedWith(crypto, ...cipher), passphrase: TEXT }).slice(0, 12),
  ),
  'options of later versions are not read': (crypto) =>
    sign(crypto, { key: RSA.privateKey, padding: 6, saltLength: 1 }).slice(0, 12),
  'encodings of a signature': (crypto) =>
    triedEach(
      crypto,
      ENCODINGS.filter((name) => name !== 'BUFFER'),
      (encoding) => {
        const signature = sign(crypto, RSA.privateKey, 'md5', encoding);
        return [signature.slice(0, 40), verify(crypto, RSA.publicKey, signature, 'md5', encoding)];
      },
    ),
  'a signature as a string with no encoding': (crypto) =>
    verify(crypto, RSA.publicKey, binary(sign(crypto, RSA.privateKey))),
  'a signature as odd hex': (crypto) => verify(crypto, RSA.publicKey, 'abc', 'md5', 'hex'),
  'Verify reads update as binary and write as UTF-8': (crypto) =>
    [TEXT, Buffer.from(TEXT)].map((data) => {
      const verifier = crypto.createVerify('sha1');
      verifier.write(TEXT);
      return verifier.verify(RSA.publicKey, crypto.createSign('sha1').update(data).sign(RSA.privateKey));
    }),
  'a second sign': (crypto) => {
    const signer = crypto.createSign('sha1');
    signer.sign(RSA.privateKey);
    return triedEach(crypto, [
      () => signer.sign(RSA.privateKey),
      () => signer.sign('none'),
      () => signer.update('a'),
      () => signer.write('a'),
    ]);
  },
  'sign after a failure': (crypto) => {
    const signer = crypto.createSign('sha1');
    return triedEach(crypto, ['none', RSA.privateKey], (key) => signer.sign(key));
  },
  'a second verify': (crypto) =>
    [RSA.publicKey, 'none'].map((first) => {
      const verifier = crypto.createVerify('sha1');
      return triedEach(crypto, [
        () => verifier.verify(first, ''),
        () => verifier.verify(RSA.publicKey, ''),
        () => verifier.update('a'),
      ]);
    }),
  ...eachArgument(
    'Sign',
    { algorithm: 'md5', data: TEXT, key: RSA.privateKey, encoding: 'hex' },
    (crypto, algorithm, data, ...rest) =>
      crypto
        .createSign(algorithm)
        .update(data)
        .sign(...rest)
        .slice(0, 8),
    { encoding: ['Buffer', 'Uint8Array'] },
  ),
  ...eachArgument('sign', { key: RSA.privateKey, passphrase: '' }, (crypto, key, passphrase) =>
    sign(crypto, { key, passphrase }).slice(0, 8),
  ),
  ...eachArgument(
    'Verify',
    { algorithm: 'md5', key: RSA.publicKey, signature: 'ab', encoding: 'hex' },
    (crypto, algorithm, ...rest) => crypto.createVerify(algorithm).verify(...rest),
  ),
};
