import { each } from '../../support/outcome.js';
import { pem } from '../../support/public-key.js';

const RSA = pem('rsa-512');

const under = (title, run) =>
  each(`DEFAULT_ENCODING and ${title}`, ['hex', 'binary', 'base64'], (crypto, encoding) => {
    crypto.DEFAULT_ENCODING = encoding;
    return run(crypto, encoding);
  });

export default {
  ...under('Sign and Verify', (crypto) => {
    const signature = crypto.createSign('sha1').update('c3a9').sign(RSA);
    const asBuffer = crypto.createSign('sha1').update('c3a9', 'utf8').sign(RSA, 'buffer');
    return [signature, asBuffer, crypto.createVerify('sha1').update('c3a9').verify(RSA, signature)];
  }),
  ...under('writing to a Sign', (crypto) => {
    const signer = crypto.createSign('sha1');
    signer.write('c3a9é');
    return signer.sign(RSA);
  }),
  ...under('the one-shot functions', (crypto) => [
    crypto.sign('sha1', 'c3a9', RSA),
    crypto.privateEncrypt(RSA, 'c3a9'),
  ]),
  ...under('DiffieHellman', (crypto) => {
    const party = crypto.createDiffieHellman(crypto.getDiffieHellman('modp1').getPrime());
    party.setPrivateKey('c3a9');
    const key = party.generateKeys();
    return [key, party.getPrivateKey(), party.getGenerator(), party.computeSecret(key), party.getPublicKey('buffer')];
  }),
};
