import { Buffer } from 'buffer';
import { ENCRYPTED, PASSPHRASE } from '../../../fixtures/key-files.js';
import { KEYS } from '../../../fixtures/keys.js';
import { tryEach } from '../../../support/arguments.js';
import { toPem } from '../../../support/certificate-builder.js';
import { describeKey, fromPem, readBoth } from '../../../support/key-samples.js';
import { attempt, each } from '../../../support/outcome.js';

const PASSPHRASES = [undefined, null, '', 'wrong', 7, 'x'.repeat(1024), 'x'.repeat(1025), Buffer.from(PASSPHRASE)];

const CIPHERS =
  `aes128 aes-192-cbc aes-256-cfb aes-128-cfb1 aes-128-cfb8 aes-128-ofb aes-128-ctr aes-256-ecb aes-128-xts
  aes-128-siv des3 des-ede des-ede-cbc des-ede3-ofb aria-128-cbc aria-192-ctr aria-256-cfb8 camellia-128-cbc camellia-256-ofb
  camellia-192-ecb sm4 sm4-cfb sm4-ctr`.split(/\s+/);

const PKCS8_ONLY_CIPHERS =
  `aes-128-gcm aria-128-gcm aes-128-ccm aes-128-ocb aes-128-cbc-cts aes-128-wrap aes-256-wrap-pad
  chacha20 chacha20-poly1305 sm4-gcm`.split(/\s+/);

function roundTrip(crypto, type, cipher) {
  const key = crypto.createPrivateKey(KEYS.p256.privateKey);
  const pem = key.export({ format: 'pem', type, cipher, passphrase: PASSPHRASE });
  const header = /^[^\n]*(\n.*\nDEK-Info: .*,)?/.exec(pem)[0];
  const size = Math.round(pem.length / 16);
  return [header, size, crypto.createPrivateKey({ key: pem, passphrase: PASSPHRASE }).equals(key)];
}

const dek = ENCRYPTED['DEK-Info aes-128-cbc'];

export default {
  ...each("openssl's file", ENCRYPTED, (crypto, key) => [
    readBoth(crypto, { key, passphrase: PASSPHRASE }, describeKey),
    readBoth(crypto, { key, passphrase: 'wrong' }),
    readBoth(crypto, key),
  ]),
  ...each(
    'passphrases',
    {
      'PKCS#8': { key: ENCRYPTED['aes-128-cbc'] },
      'PKCS#8 in DER': { key: fromPem(ENCRYPTED['aes-128-cbc']), format: 'der', type: 'pkcs8' },
      'PKCS#8 in DER, called SEC1': { key: fromPem(ENCRYPTED['aes-128-cbc']), format: 'der', type: 'sec1' },
      traditional: { key: dek },
      unencrypted: { key: KEYS.p256.privateKey },
    },
    (crypto, input) => PASSPHRASES.map((passphrase) => readBoth(crypto, { ...input, passphrase })),
  ),
  'the encoding applies to key and passphrase': (crypto) => {
    const [key, passphrase] = [dek, PASSPHRASE].map((text) => Buffer.from(text).toString('hex'));
    return readBoth(crypto, { key, passphrase, encoding: 'hex' });
  },
  ...each(
    'a damaged parameter',
    { scheme: 15, derivation: 27, salt: 33, rounds: 43, hmac: 55, cipher: 70 },
    (crypto, at) => {
      const der = fromPem(ENCRYPTED['aes-128-cbc']).fill(0x55, at, at + 1);
      return crypto.createPrivateKey({ key: toPem(der, 'ENCRYPTED PRIVATE KEY'), passphrase: PASSPHRASE }).type;
    },
  ),
  'damaged headers': (crypto) =>
    tryEach(
      [
        dek.replace('AES-128', 'OTHER'),
        dek.replace(/CBC,../, 'CBC,'),
        dek.replace('AES-128-CBC', 'aes128'),
        dek.replace(/Proc-Type.*/, 'Comment: none'),
      ],
      (key) => crypto.createPrivateKey({ key, passphrase: PASSPHRASE }).type,
    ),
  ...each('written and read', CIPHERS, (crypto, cipher) =>
    ['pkcs8', 'sec1'].map((type) => attempt(() => roundTrip(crypto, type, cipher))),
  ),
  ...each('written and read as PKCS#8', PKCS8_ONLY_CIPHERS, (crypto, cipher) => roundTrip(crypto, 'pkcs8', cipher)),
  'the parameters of PBES2': (crypto) => {
    const der = crypto
      .createPrivateKey(KEYS.ed25519.privateKey)
      .export({ format: 'der', type: 'pkcs8', cipher: 'aes256', passphrase: '' });
    const [salt, iv, data] = [[35, 51], [84, 100], [102]];
    return [salt, iv, data].reduce((rest, range) => rest.fill(0, ...range), der);
  },
};
