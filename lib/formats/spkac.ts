// SignedPublicKeyAndChallenge, which the <keygen> element of HTML 5.0 (§4.10.12) sent in base64.
import { toLatin1 } from '../primitives/bytes.js';
import { fromBase64 } from '../primitives/radix.js';
import { DerCursor, malformed } from './der-reader.js';
import { IA5_STRING } from './x509/name.js';
import { readKeyInfo, readSigned, type Signed } from './x509/signed.js';

export interface Spkac extends Signed {
  readonly keyInfo: Uint8Array;
  readonly challenge: Uint8Array;
}

/** As in OpenSSL, the base64 stands on one line. */
export function readSpkac(text: Uint8Array): Spkac {
  const base64 = /^[\t ]*([A-Za-z\d+/=]+)[\t\n\r -]*$/.exec(toLatin1(text))?.[1];
  if (!base64 || base64.length % 4) throw malformed('the SPKAC is not base64');
  return readSigned(new DerCursor(fromBase64(base64), 'ber'), (fields) => ({
    keyInfo: readKeyInfo(fields),
    challenge: fields.read(IA5_STRING),
  }));
}
