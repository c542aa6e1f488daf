// Our own certificate and key, from `getCertificate`, `SNICallback`, `getPrivateKey` and `getSignature`.
import nodeForge from 'node-forge';
import { readPrivateKeyPem } from '../../formats/keys/key-file.js';
import { KEY_CODECS } from '../../formats/keys/table.js';
import { digestInfo } from '../../formats/signature/digest-info.js';
import { subjectKey } from '../../formats/x509/subject-key.js';
import { concat, copy, toLatin1 } from '../../primitives/bytes.js';
import { digest } from '../../primitives/hash/digest.js';
import type { PrivateKey } from '../../primitives/keys.js';
import { registry } from '../../primitives/registry.js';
import { messageOf, refuse } from '../../tls/alert.js';
import type { Identity } from '../../tls/config.js';
import type { CertificateRequest } from '../../tls/messages/certificate.js';
import { type Scheme, sign } from '../../tls/signatures.js';
import { vector } from '../../tls/wire.js';
import { ByteBuffer, bytesOf } from '../byte-buffer.js';
import { isPem, pemSource } from '../pem-readers.js';
import { readCertificates, toForgeCertificate } from './certificates.js';
import type { TlsConnection } from './connection.js';
import type { Certificate, CertificateHint, ChainInput, Credentials, PrivateKeyInput } from './types.js';

/** No passphrase can be given, so no key is ever decrypted. */
const NO_CIPHERS = registry<never>(() => []);

function explained<Result>(failure: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    refuse('internal_error', `${failure}: ${messageOf(error)}`, error);
  }
}

function readPrivateKey(input: PrivateKeyInput | undefined): PrivateKey {
  if (!input) throw new Error('No private key set.');
  const pem = isPem(input) ? pemSource(input) : nodeForge.pki.privateKeyToPem(input);
  return readPrivateKeyPem(pem, { codecs: KEY_CODECS, ciphers: NO_CIPHERS });
}

/** What `getSignature` is given: just what the private-key operation takes. */
function bytesToSign({ algorithm, hash }: Scheme, content: Uint8Array): Uint8Array {
  if (!hash) return content;
  return algorithm === 'rsa-pkcs1' ? digestInfo(hash, digest(hash, content)) : digest(hash, content);
}

function identityOf(
  connection: TlsConnection,
  given: ChainInput | Credentials | null | undefined,
): Identity | undefined {
  if (!given) return undefined;
  const credentials: Partial<Credentials> =
    typeof given === 'object' && 'certificate' in given ? given : { certificate: given };
  const chain = [credentials.certificate ?? []].flat().flatMap(readCertificates);
  if (!chain.length) return undefined;
  const publicKey = subjectKey(chain[0]);
  if (!publicKey) throw new Error('Its key is of an unknown type.');
  const leaf = toForgeCertificate(chain[0]);
  if (connection.session) connection.session[connection.isServer ? 'serverCertificate' : 'clientCertificate'] = leaf;

  const privateKey = (): PrivateKey =>
    explained('Could not get private key', () => {
      const key = readPrivateKey(credentials.privateKey ?? connection.getPrivateKey?.(connection, leaf as Certificate));
      if (key.type !== publicKey.type) throw new Error('It does not match the certificate.');
      return key;
    });
  return {
    chain: chain.map(({ der }) => der),
    publicKey,
    privateKey,
    sign(scheme, content, answer) {
      if (!connection.getSignature) return answer(sign(scheme, privateKey(), content));
      const request = { algorithm: scheme.algorithm, hash: scheme.hash?.name, message: copy(content) };
      const bytes = toLatin1(bytesToSign(scheme, content));
      connection.getSignature(connection, bytes, (_, signature) => answer(copy(bytesOf(signature))), request);
    },
  };
}

export function serverIdentity(connection: TlsConnection, host: string | undefined): Identity | undefined {
  connection.serverName = host ?? null;
  const hint = Object.defineProperty(host === undefined ? [] : [host], 'server_name', { value: host });
  return explained('Could not get certificate', () => {
    const named = host === undefined ? undefined : connection.SNICallback?.(host);
    return identityOf(connection, named ?? connection.getCertificate?.(connection, hint));
  });
}

export function clientIdentity(
  connection: TlsConnection,
  { types, authorities }: CertificateRequest,
): Identity | undefined {
  const hint = {
    certificate_types: new ByteBuffer(types),
    certificate_authorities: new ByteBuffer(concat(...authorities.map((name) => vector(2, name)))),
  };
  if (connection.session) connection.session.certificateRequest = hint;
  return explained('Could not get certificate', () =>
    identityOf(connection, connection.getCertificate?.(connection, hint as CertificateHint)),
  );
}
