import native from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { inspect } from 'node:util';
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import roots from 'crypto-anywhere/roots';
import { CERTIFICATES } from '../fixtures/certificates.js';

function survey({ X509Certificate }, pem) {
  const certificate = new X509Certificate(pem);
  const { publicKey } = certificate;
  return {
    shown: inspect({ certificate }),
    legacy: certificate.toLegacyObject(),
    text: certificate.toString(),
    key: publicKey.export({ type: 'spki', format: 'pem' }),
    selfSigned: [certificate.checkIssued(certificate), certificate.verify(publicKey)],
  };
}

describe('certificates beside Node', () => {
  it('has the roots that Node has', () => {
    const fingerprints = (list) => list.map((pem) => new native.X509Certificate(pem).fingerprint256);
    assert.deepEqual(fingerprints(roots), fingerprints(rootCertificates));
  });

  it('reads, shows and verifies every root, and a leaf, as Node does', () => {
    for (const pem of [...roots, CERTIFICATES.rsa]) assert.deepEqual(survey(crypto, pem), survey(native, pem));
  });
});
