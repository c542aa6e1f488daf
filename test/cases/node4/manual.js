// The uses that the manuals of Node 0.12 and 4 show by example.
import { Buffer } from 'buffer';
import { KEYS } from '../../fixtures/keys.js';
import { TEXT } from '../../support/node4.js';
import { viaCallback } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

function agree(make) {
  const [ours, theirs] = [make(), make()];
  ours.generateKeys();
  theirs.generateKeys();
  const secret = ours.computeSecret(theirs.getPublicKey(), null, 'hex');
  return [secret.length, secret === theirs.computeSecret(ours.getPublicKey(), null, 'hex')];
}

export default {
  'lists the algorithms': (crypto) =>
    [crypto.getCiphers(), crypto.getHashes(), crypto.getCurves()].map((names) => names.length),
  'sums the chunks of a readable stream': (crypto) => {
    const sum = crypto.createHash('sha1');
    const source = crypto.createCipher('rc4', 'a source of chunks');
    source.on('data', (chunk) => sum.update(chunk));
    [1000, 1, 3000].forEach((length) => source.write(bytes(length)));
    source.end();
    return new Promise((resolve) => source.on('end', () => resolve(`${sum.digest('hex')}  report.bin`)));
  },
  'agrees on a secret in a named group': (crypto) => agree(() => crypto.getDiffieHellman('modp5')),
  'agrees on a secret on a curve': (crypto) => agree(() => crypto.createECDH('secp256k1')),
  'stretches a password': (crypto) =>
    viaCallback((done) => crypto.pbkdf2('hunter2', 'pepper', 4096, 64, 'sha256', done)),
  'stretches a password into a long key': (crypto) =>
    viaCallback((done) => crypto.pbkdf2('hunter2', 'pepper', 4096, 512, 'sha256', done)),
  'draws random bytes, now and later': (crypto) =>
    viaCallback((done) =>
      crypto.randomBytes(256, (error, later) => done(error, later.length, later.equals(crypto.randomBytes(256)))),
    ),
  'passes a signature on without looking at it': (crypto) =>
    ['buffer', 'binary'].map((setting) => {
      crypto.DEFAULT_ENCODING = setting;
      const signature = crypto.createSign('RSA-SHA256').update(TEXT).sign(KEYS['rsa-1024'].privateKey);
      return [
        Buffer.isBuffer(signature),
        crypto.createVerify('RSA-SHA256').update(TEXT).verify(KEYS['rsa-1024'].publicKey, signature),
      ];
    }),
  'joins results as strings': (crypto) => {
    crypto.DEFAULT_ENCODING = 'binary';
    const [cipher, decipher] = [crypto.createCipher('aes192', TEXT), crypto.createDecipher('aes192', TEXT)];
    const stored = cipher.update(TEXT) + cipher.final();
    return [stored, decipher.update(stored) + decipher.final()];
  },
};
