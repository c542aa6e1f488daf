import { Buffer } from 'buffer';
import { SPKACS } from '../../fixtures/certificates.js';
import { KEYS } from '../../fixtures/keys.js';
import { triedEach } from '../../support/node4.js';
import { each, viaCallback } from '../../support/outcome.js';
import { bytes, hex } from '../../support/samples.js';

const { privateKey, publicKey } = KEYS['rsa-1024'];
/** Reads as hex, as base64, as binary and as UTF-8, and differently each time. */
const TEXT = 'c0ffee00éÿŁ€ab00';
const POINT = hex('0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798');

const underEachSetting = (title, run) =>
  each(title, ['buffer', 'binary', 'hex', 'base64', 'utf8', 'none'], (crypto, setting) => {
    crypto.DEFAULT_ENCODING = setting;
    const encode = (data) => data.toString(/hex|base64/.test(setting) ? setting : 'binary');
    return triedEach(crypto, run(crypto, encode));
  });

function streamed(stream) {
  stream.write(TEXT);
  stream.end(TEXT);
  return stream;
}

export default {
  'the property': (crypto) => [crypto.DEFAULT_ENCODING, Object.keys(crypto).indexOf('DEFAULT_ENCODING')],
  ...underEachSetting('digests', (crypto) => [
    () => crypto.createHash('md5').update(TEXT).digest(),
    () => crypto.createHash('md5').update(TEXT, 'buffer').digest('buffer'),
    () => crypto.createHash('md5').update('abc').digest('hex'),
    () => crypto.createHmac('md5', TEXT).update(TEXT).digest(),
    () => streamed(crypto.createHash('md5')).read(),
    () => streamed(crypto.createHmac('md5', TEXT)).read(),
    () => crypto.pbkdf2Sync(TEXT, TEXT, 1, 8, 'sha1'),
  ]),
  ...underEachSetting('ciphers', (crypto) => [
    () => crypto.createCipher('aes-128-ofb', TEXT).update(TEXT, null, 'hex'),
    () => crypto.createDecipheriv('aes-128-ctr', TEXT, TEXT).update(TEXT, null, 'buffer'),
    () => streamed(crypto.createCipher('aes128', TEXT)).read(),
    () => {
      const cipher = crypto.createCipher('aes-128-gcm', TEXT);
      return [[].concat(cipher.update(bytes(4)), cipher.final()), cipher.getAuthTag()];
    },
  ]),
  ...underEachSetting('signatures', (crypto, encode) => [
    () => crypto.createSign('md5').update(TEXT).sign(privateKey),
    () => streamed(crypto.createSign('md5')).sign(privateKey, 'buffer').slice(0, 8),
    () =>
      crypto
        .createVerify('md5')
        .update(TEXT)
        .verify(publicKey, encode(crypto.createSign('md5').update(TEXT).sign(privateKey, 'buffer'))),
  ]),
  ...underEachSetting('key exchange', (crypto, encode) => [
    () => {
      const dh = crypto
        .createDiffieHellman(encode(crypto.getDiffieHellman('modp1').getPrime('buffer')), encode(hex('85')))
        .setPrivateKey(TEXT);
      return [
        dh.getPrime(),
        dh.getGenerator(),
        dh.generateKeys(),
        dh.getPrivateKey(),
        dh.computeSecret(encode(bytes(2))),
        dh.setPublicKey(TEXT).getPublicKey(),
      ];
    },
    () => crypto.getDiffieHellman('modp1').getGenerator(),
    () => {
      const ecdh = crypto.createECDH('secp256k1');
      const type = typeof ecdh.generateKeys();
      return [
        type,
        ecdh.setPrivateKey(TEXT).getPrivateKey(),
        ecdh.computeSecret(encode(POINT)),
        ecdh.setPublicKey(encode(POINT)).getPublicKey(),
      ];
    },
  ]),
  ...underEachSetting('what it leaves alone', (crypto) => [
    () => Buffer.isBuffer(crypto.randomBytes(4)),
    () => crypto.privateDecrypt(privateKey, crypto.publicEncrypt(publicKey, bytes(3))),
    () => crypto.Certificate().exportChallenge(SPKACS.rsa),
  ]),
  'a callback uses the setting at the time of the call': (crypto) => {
    crypto.DEFAULT_ENCODING = 'hex';
    const outcome = viaCallback((done) => crypto.pbkdf2(TEXT, TEXT, 1, 8, 'sha1', done));
    crypto.DEFAULT_ENCODING = 'base64';
    return outcome;
  },
};
