// Compiled, never run. It imports the sources, from which the package's declarations are made.
import forge, { md, pki, type TlsError, util } from '../../lib/forge/index.js';

declare const pem: string;
const certificate: pki.Certificate = pki.certificateFromPem(pem);
const key = forge.pki.privateKeyFromPem(pem);

const digest: md.MessageDigest = md.sha256.create().update('text', 'utf8').update(new Uint8Array(1));
const buffer: util.ByteStringBuffer = util.createBuffer(key.sign(digest)).putInt32(1);
certificate.sign(key, forge.md.sha384.create());
forge.asn1.fromDer(buffer);
forge.pkcs7.createSignedData().content = util.createBuffer(forge.asn1.toDer(pki.certificateToAsn1(certificate)));

const derived: string = forge.pkcs5.pbkdf2('password', 'salt', 1, 16, 'sha256');
const derivedBuffer: util.ByteBuffer = forge.pkcs5.pbkdf2(buffer, 'salt', 1, 16, forge.md.sha1.create());
forge.pkcs5.pbkdf2('password', 'salt', 1, 16, (_, result) => result.charCodeAt(0));

const cipher = forge.cipher.createCipher('AES-GCM', derived);
cipher.start({ iv: forge.random.getBytesSync(12), additionalData: derivedBuffer });
cipher.update(util.ByteBuffer.wrap(new ArrayBuffer(8), { fixed: true }));
export const tag: Uint8Array | false = cipher.finish() && cipher.mode.tag.toTypedArray();

const connection = forge.tls.createConnection({
  caStore: pki.createCaStore([pem]),
  version: forge.tls.Versions.TLS_1_2,
  cipherSuites: [forge.tls.CipherSuites.TLS_RSA_WITH_AES_128_CBC_SHA, 'TLS_AES_128_GCM_SHA256', [0, 0x35]],
  sessionCache: forge.tls.createSessionCache(),
  verify: (_, verified, depth, chain) => chain[depth].subject.getField('CN') && verified,
  getCertificate: () => certificate,
  getPrivateKey: () => key,
  connected: (c) => c.prepare(c.session.cipherSuite?.name ?? ''),
  error: (_, error: TlsError) => error.description === forge.tls.Alert.Description.unknown_ca,
});
connection.dataReady = (c) => c.data.toString('base64');
connection.caStore.addCertificate(certificate);

// @ts-expect-error -- no such suite
forge.tls.createConnection({ cipherSuites: ['TLS_RSA_WITH_RC4_128_SHA'] });
// @ts-expect-error -- no such encoding
buffer.toString('ucs2');
