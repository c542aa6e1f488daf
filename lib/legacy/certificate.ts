import { type CertificateConstructor, defineCertificate } from '../node/certificates/spkac.js';
import { exposeClass, type Unchecked } from './support/expose.js';
import { decodeString, requireBuffer } from './support/text.js';

export function defineOldCertificate(): CertificateConstructor {
  const Shared = defineCertificate((spkac, encoding) => requireBuffer(decodeString(spkac, 'spkac', encoding)));
  class Certificate extends (Shared as Unchecked<{ verifySpkac(spkac: unknown): boolean }>) {
    /** Unlike the other two methods it takes no string, and it answers false for empty input. */
    override verifySpkac(spkac: unknown): boolean {
      return super.verifySpkac(requireBuffer(spkac)) || false;
    }
  }
  return exposeClass(Certificate, {
    name: 'Certificate',
    length: 0,
    methods: 'verifySpkac exportPublicKey exportChallenge',
  });
}
