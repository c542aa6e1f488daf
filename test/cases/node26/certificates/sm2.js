// Certificates that an SM2 key has signed.
import { certificate, oid, sequence } from '../../../support/certificate-builder.js';
import { each } from '../../../support/outcome.js';

const SM2_WITH_SM3 = '1.2.156.10197.1.501';
const SIGNERS = {
  'SM2, as it says': ['SM2', SM2_WITH_SM3],
  'SM2, called ECDSA': ['SM2', '1.2.840.10045.4.3.2'],
  'ECDSA, called SM2': ['P-256', SM2_WITH_SM3],
};

export default each('signed by', SIGNERS, (crypto, [namedCurve, algorithm]) => {
  const { publicKey, privateKey } = crypto.generateKeyPairSync('ec', {
    namedCurve,
    publicKeyEncoding: { type: 'spki', format: 'der' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  return ['the body', 'something else'].map((signed) => {
    const sign = (body) => crypto.sign('sm3', signed === 'the body' ? body : signed, privateKey);
    const made = new crypto.X509Certificate(
      certificate({ algorithm: sequence(oid(algorithm)), keyInfo: publicKey, sign }),
    );
    return [made.verify(made.publicKey), made.checkIssued(made)];
  });
});
