// The text of PEM files, as strings and as bytes, wherever it is read.
import crypto from 'crypto-anywhere';
import legacy from 'crypto-anywhere/legacy';
import { keys } from 'crypto-anywhere/libp2p';
import { CERTIFICATES, CRL } from '../../fixtures/certificates.js';
import { PASSPHRASE as passphrase } from '../../fixtures/key-files.js';
import { mutateText } from '../mutators/text.js';
import { requireDeliberate, unlessRefused } from '../oracle.js';
import { KEY_FILES } from '../samples.js';

const FILES = [...KEY_FILES, ...Object.values(CERTIFICATES), CRL, CERTIFICATES.p256 + CERTIFICATES.intermediate];

const READERS = [
  (key) => crypto.createPrivateKey({ key, passphrase }),
  (key) => crypto.createPublicKey(key),
  (pem) => new crypto.X509Certificate(pem),
  (cert) => crypto.createCredentials({ ca: cert, cert }),
  (crl) => crypto.createCredentials({ crl }),
];

const MESSAGE = Buffer.from('message');

/** One of these is tried for each input, as they also use the key. */
const OTHER_READERS = [
  (key) => crypto.createCredentials({ key, passphrase }),
  (key) => legacy.createCredentials({ key, passphrase }),
  (cert) => legacy.createCredentials({ dhparam: cert, ca: cert, cert }),
  (key) => legacy.createSign('sha1').sign({ key, passphrase }),
  (key) => legacy.createVerify('sha1').verify(key, MESSAGE),
  (key) => legacy.publicEncrypt({ key, passphrase }, MESSAGE),
];

export default async function tryPem(random) {
  const text = mutateText(random.pick(FILES), random, FILES);
  const input = random.oneIn(2) ? text : Buffer.from(text, random.pick(['utf8', 'latin1', 'utf16le']));
  // Without a hyphen, libp2p takes the text for its own format, whose key derivation is slow.
  if (text.includes('-') && random.oneIn(4)) await keys.import(input, passphrase).catch(requireDeliberate);
  // As in Node 4, an empty string in the legacy entry's `{ key }` is a TypeError.
  if (text) unlessRefused(() => random.pick(OTHER_READERS)(input));
  return READERS.filter((read) => unlessRefused(() => read(input))).length > 0;
}
