import { Buffer } from 'buffer';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { ENCRYPTED, PASSPHRASE, PLAIN } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { toPem } from '../../support/certificate-builder.js';
import { fromPem } from '../../support/key-samples.js';
import { attempt } from '../../support/outcome.js';
import { FORMS } from '../../support/pasted-forms.js';
import { bytes } from '../../support/samples.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');

const FILES = {
  'PKCS#8': [crypto.createPrivateKey, KEYS['rsa-1024'].privateKey],
  'EC after its parameters': [crypto.createPrivateKey, PLAIN['EC, after its parameters']],
  'DEK-Info': [crypto.createPrivateKey, ENCRYPTED['DEK-Info aes-128-cbc']],
  'encrypted PKCS#8': [crypto.createPrivateKey, ENCRYPTED['aes-128-cbc']],
  'a key between certificates': [crypto.createPrivateKey, PLAIN.certificate + KEYS.p256.privateKey + PLAIN.certificate],
  SPKI: [crypto.createPublicKey, KEYS.p256.publicKey],
  certificate: [crypto.createPublicKey, PLAIN.certificate],
};

describe('keys as people paste them', () => {
  for (const [form, change] of Object.entries(FORMS)) {
    it(`reads them with ${form}, as a string and as bytes`, () => {
      for (const [name, [create, pem]] of Object.entries(FILES)) {
        const read = (key) => create({ key, passphrase: PASSPHRASE });
        for (const key of [change(pem), Buffer.from(change(pem))]) assert.isTrue(read(key).equals(read(pem)), name);
      }
    });
  }

  it('takes the first of two keys also after the mark of UTF-16', () => {
    const text = utf16(`\ufeff${KEYS.x25519.privateKey}${KEYS.ed25519.privateKey}`);
    for (const key of [text, text.toString()]) assert.equal(crypto.createPrivateKey(key).asymmetricKeyType, 'x25519');
  });

  const pem = KEYS.p256.privateKey;
  const der = fromPem(pem);
  const UNREADABLE = {
    'no END line': [pem.slice(0, -26), /"-----END PRIVATE KEY-----" is missing/],
    'damaged base64': [pem.replace('MIG', 'M*G'), /base64 of the PRIVATE KEY block is damaged/],
    'a lost line': [pem.replace(/\n.{64}\n(?=.{1,60}\n-)/, '\n'), /ends too soon/],
    'a public key': [KEYS.p256.publicKey, /Expected a private key, but found PEM labelled PUBLIC KEY/],
    'a certificate': [PLAIN.certificate, /found PEM labelled CERTIFICATE/],
    'an OpenSSH private key': [toPem(bytes(90), 'OPENSSH PRIVATE KEY'), /OpenSSH key/],
    'an OpenSSH public key': [`ssh-ed25519 AAAAC3Nz${bytes(45).toString('base64')} user`, /OpenSSH key/],
    'a PuTTY key': ['PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n', /PuTTY key/],
    DER: [der, /looks like DER/],
    'bare base64': [der.toString('base64'), /without its PEM BEGIN and END lines/],
    'a JWK as text': ['{"kty":"EC"}', /JWK as text/],
    'a file name': ['keys/private.pem', /no PEM BEGIN line/],
    nothing: ['', /empty input/],
    'no passphrase': [ENCRYPTED['aes-128-cbc'], /no passphrase was given/, 'ERR_OSSL_CRYPTO_INTERRUPTED_OR_CANCELLED'],
    'a wrong passphrase': [{ key: ENCRYPTED['aria-256-ctr'], passphrase: 'other' }, /passphrase is wrong/],
    'PEM as DER': [{ key: pem, format: 'der', type: 'sec1' }, /looks like PEM/],
    'a public key as DER': [
      { key: fromPem(KEYS.p256.publicKey), format: 'der', type: 'pkcs8' },
      /found a public key/,
      'ERR_OSSL_ASN1_WRONG_TAG',
    ],
    'a public JWK': [
      { key: { kty: 'RSA', n: 'AQAB', e: 'AQAB' }, format: 'jwk' },
      /found a public key/,
      'ERR_CRYPTO_INVALID_JWK',
    ],
  };
  for (const [name, [input, why, code = 'ERR_OSSL_UNSUPPORTED']] of Object.entries(UNREADABLE)) {
    it(`says why it cannot read ${name}`, () => {
      const { thrown } = attempt(() => crypto.createPrivateKey(input));
      assert.equal(thrown.code, code);
      assert.match(thrown.cause.message, why);
      assert.notMatch(`${thrown.message} ${thrown.cause.message}`, /[A-Za-z\d+/]{16}/);
    });
  }
});
