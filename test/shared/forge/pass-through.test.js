import { assert } from 'chai';
import forge, * as named from 'crypto-anywhere/forge';
import nodeForge from 'node-forge';
import { IDENTITIES } from '../../fixtures/tls.js';

const { asn1, ed25519, md, pkcs7, pkcs12, pki, pss, mgf, util } = forge;
const toOurs = (tree) => util.createBuffer(asn1.toDer(tree));

describe('the rest of forge', () => {
  let key, certificate;
  before(() => {
    key = pki.privateKeyFromPem(IDENTITIES.rsa.key);
    certificate = pki.certificateFromPem(IDENTITIES.rsa.cert);
  });

  it('is all there, by name and on the default export', () => {
    assert.containsAllKeys(named, Object.keys(nodeForge));
    for (const name of Object.keys(nodeForge)) assert.containsAllKeys(forge, [name]);
    for (const name of ['util', 'md', 'hmac', 'cipher', 'pkcs5', 'tls', 'sha512']) {
      assert.containsAllKeys(forge[name], Object.keys(nodeForge[name]));
    }
  });

  it('leaves node-forge as it was', () => {
    assert.notProperty(nodeForge.util.createBuffer(), 'toTypedArray');
    assert.notProperty(nodeForge.md.sha256.create().digest(), 'toTypedArray');
    assert.equal(nodeForge.util.createBuffer('6162', 'hex').getBytes(), '6162');
    assert.hasAllKeys(nodeForge.tls.CipherSuites, ['TLS_RSA_WITH_AES_128_CBC_SHA', 'TLS_RSA_WITH_AES_256_CBC_SHA']);
  });

  it('reads PEM with headers and labels that only node-forge knows as it does', () => {
    const encode = (type, headers) => nodeForge.pem.encode({ type, body: 'body', ...headers });
    const procType = { version: '4', type: 'ENCRYPTED' };
    const dekInfo = { algorithm: 'DES-CBC', parameters: '0011223344556677' };
    for (const text of [
      encode('RSA-PSS KEY') + IDENTITIES.rsa.cert,
      encode('MESSAGE', { procType, dekInfo, headers: [{ name: 'Comment', values: ['mine'] }] }),
      encode('MESSAGE', { procType, contentDomain: 'RFC822', dekInfo }),
    ]) {
      assert.deepEqual(forge.pem.decode(text), nodeForge.pem.decode(text));
    }
    assert.equal(pki.pemToDer(encode('RSA-PSS KEY') + IDENTITIES.rsa.cert).getBytes(), 'body');
    assert.throws(() => nodeForge.pki.certificateFromPem(JSON.stringify(IDENTITIES.rsa.cert)));
  });

  it('parses ASN.1 from our buffers', () => {
    const parsed = pki.certificateFromAsn1(asn1.fromDer(toOurs(pki.certificateToAsn1(certificate))));
    assert.equal(pki.certificateToPem(parsed), pki.certificateToPem(certificate));
    assert.equal(asn1.derToOid(util.createBuffer('2a8648', 'hex')), '1.2.840');
  });

  it('signs and encrypts with our digests', () => {
    const digest = md.sha256.create().update('message');
    const scheme = pss.create({ md: md.sha256.create(), mgf: mgf.mgf1.create(md.sha256.create()), saltLength: 32 });
    assert.equal(key.sign(digest), key.sign(nodeForge.md.sha256.create().update('message')));
    assert.isTrue(certificate.publicKey.verify(digest.digest().getBytes(), key.sign(digest, scheme), scheme));
    const sealed = certificate.publicKey.encrypt('secret', 'RSA-OAEP', { md: md.sha256.create() });
    assert.equal(key.decrypt(sealed, 'RSA-OAEP', { md: nodeForge.md.sha256.create() }), 'secret');
  });

  it('issues a certificate with our digest', () => {
    const issued = pki.createCertificate();
    issued.publicKey = certificate.publicKey;
    issued.sign(key, md.sha384.create());
    assert.isTrue(issued.verify(pki.certificateFromPem(pki.certificateToPem(issued))));
  });

  it('signs and envelopes our buffers in PKCS#7', () => {
    const signed = pkcs7.createSignedData();
    signed.content = util.createBuffer('signed é', 'utf8');
    signed.addSigner({ key, certificate, digestAlgorithm: pki.oids.sha256 });
    signed.sign();
    assert.include(toOurs(signed.toAsn1()).getBytes(), 'signed \xc3\xa9');

    const envelope = pkcs7.createEnvelopedData();
    envelope.addRecipient(certificate);
    envelope.content = util.createBuffer('enveloped');
    envelope.encrypt(util.createBuffer(new Uint8Array(32).fill(7)));
    const received = pkcs7.messageFromAsn1(asn1.fromDer(toOurs(envelope.toAsn1())));
    received.decrypt(received.recipients[0], key);
    assert.equal(received.content.getBytes(), 'enveloped');
  });

  it('reads PKCS#12 from our buffers, and derives its keys with our digests', () => {
    const file = toOurs(pkcs12.toPkcs12Asn1(key, certificate, 'password', { count: 2 }));
    const bagType = pki.oids.pkcs8ShroudedKeyBag;
    const [bag] = pkcs12.pkcs12FromAsn1(asn1.fromDer(file), 'password').getBags({ bagType })[bagType];
    assert.isTrue(bag.key.d.equals(key.d));
    const derive = (library) =>
      pkcs12.generateKey('password', library.util.createBuffer('salt'), 1, 3, 50, library.md.sha1.create()).toHex();
    assert.equal(derive(forge), derive(nodeForge));
  });

  it('signs our buffers with Ed25519', () => {
    const { privateKey, publicKey } = ed25519.generateKeyPair({ seed: new Uint8Array(32) });
    const signature = ed25519.sign({ message: util.createBuffer('message'), privateKey });
    assert.isTrue(ed25519.verify({ message: 'message', encoding: 'binary', signature, publicKey }));
  });

  it("gives forge's results from the TLS helpers", () => {
    const helpers = ({ tls, util: { createBuffer } }) => [
      tls.prf_tls1('odd secret!', 'label', 'seed', 80).toHex(),
      tls.hmac_sha1('key', [1, 2 ** 32 - 1], {
        type: 23,
        version: { major: 3, minor: 1 },
        length: 2,
        fragment: createBuffer('ab'),
      }),
    ];
    assert.deepEqual(helpers(forge), helpers(nodeForge));
  });
});
