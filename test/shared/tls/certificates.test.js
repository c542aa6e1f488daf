import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import { IDENTITIES, ROOT } from '../../fixtures/tls.js';
import * as build from '../../support/certificate-builder.js';
import { hex } from '../../support/samples.js';
import { AUTHORITY, hierarchy, HOST, named } from '../../support/tls-hierarchy.js';
import { ALERTS, assertEchoes, assertRefused, connect, identity, TLS_1_2, VERSIONS } from '../../support/tls-pair.js';

const { pki } = forge;
const ERRORS = pki.certificateError;

const PAST = build.time('210101000000Z');
const extensions = (...list) => ({ extensions: list });
const FAULTS = {
  'a forged signature': ['bad_certificate', /signature/, { leaf: { signer: 9 } }],
  'an unknown authority': ['unknown_ca', /trusted/, { root: { subject: named('other') } }],
  'a missing intermediate': ['unknown_ca', /trusted/, { copies: 0 }],
  'an expired leaf': ['certificate_expired', /expired/, { leaf: { notAfter: PAST } }],
  'an expired intermediate': ['certificate_expired', /depth 1/, { intermediate: { notAfter: PAST } }],
  'an expired root': ['certificate_expired', /depth 2/, { root: { notAfter: PAST } }],
  'a leaf that is not yet valid': [
    'certificate_expired',
    /before/,
    { leaf: { notBefore: build.time('21100101000000Z') } },
  ],
  'an issuer that is no authority': [
    'bad_certificate',
    /authority/,
    { intermediate: extensions(build.basicConstraints(false)) },
  ],
  'a path that is too long': ['bad_certificate', /below/, { root: extensions(build.basicConstraints(true, 0)) }],
  'an issuer that may not sign certificates': [
    'bad_certificate',
    /may not sign/,
    { intermediate: extensions(AUTHORITY, build.keyUsage(0x80)) },
  ],
  'a leaf that may not sign': ['bad_certificate', /use of its key/, { leaf: extensions(HOST, build.keyUsage(0x20)) }],
  'a leaf for clients only': [
    'unsupported_certificate',
    /TLS server/,
    { leaf: extensions(HOST, build.extendedKeyUsage('1.3.6.1.5.5.7.3.2')) },
  ],
  'a name outside the constraints': [
    'bad_certificate',
    /may not certify/,
    { intermediate: extensions(AUTHORITY, build.nameConstraints({ permitted: [build.dns('other.test')] })) },
  ],
  'an unknown critical extension': [
    'unsupported_certificate',
    /critical/,
    { leaf: extensions(HOST, build.extension('1.2.3.4', hex('0500'), true)) },
  ],
  'another host': ['bad_certificate', /"example\.test"/, { leaf: extensions(build.altNames(build.dns('other.test'))) }],
  'a chain of eleven': ['bad_certificate', /limit of 10/, { copies: 10 }],
};

for (const [title, version] of Object.entries(VERSIONS)) {
  describe(`certificates in ${title}`, () => {
    it('pass when sound', () => assertEchoes(connect({ ...hierarchy(), both: { version } })));

    for (const [fault, [alert, reason, changes]] of Object.entries(FAULTS)) {
      it(`fail with ${fault}`, () => {
        const pair = connect({ ...hierarchy(changes), both: { version } });
        assertRefused(pair, 'client', alert, reason);
        assert.equal(pair.client.errors[0].error ?? ERRORS.bad_certificate, ERRORS[alert]);
        assert.equal(pair.server.errors[0].description, ALERTS[alert]);
      });
    }
  });
}

describe('the host name', () => {
  it('may be in any case, absolute, under a wildcard, or an address, which is not sent', () => {
    const hosts = { 'EXAMPLE.test.': 'example.test', 'a.example.test': 'a.example.test', '127.0.0.1': null };
    for (const [virtualHost, serverName] of Object.entries(hosts)) {
      assert.include(connect({ client: { virtualHost } }).server, { isConnected: true, serverName });
    }
  });

  it('is named when it does not match', () => {
    for (const virtualHost of ['a.b.example.test', '127.0.0.2']) {
      assertRefused(connect({ client: { virtualHost } }), 'client', 'bad_certificate', new RegExp(virtualHost));
    }
  });

  it('or a verify callback must be given', () => {
    const { client } = connect({ client: { virtualHost: undefined } });
    assert.deepEqual([client.log, client.sent], [['error', 'closed'], []]);
    assert.match(client.errors[0].message, /set virtualHost.*verify callback/);
    assertEchoes(connect({ client: { virtualHost: undefined, verify: (_, verified) => verified } }));
  });
});

describe('the verify callback', () => {
  function callsWith({ client, server }) {
    const calls = [];
    const verify = (_, verified, depth, certificates) =>
      calls.push([verified, depth, certificates[depth].subject.getField('CN').value]) > 0;
    assertEchoes(connect({ client: { ...client, verify }, server }));
    return calls;
  }

  it('sees each certificate, the leaf first', () => {
    assert.deepEqual(callsWith(hierarchy()), [
      [true, 0, 'leaf'],
      [true, 1, 'intermediate'],
    ]);
  });

  it('sees each kind of fault, so that forgiving one does not hide another', () => {
    assert.deepEqual(callsWith(hierarchy({ leaf: { notAfter: PAST, extensions: undefined }, copies: 0 })), [
      [ERRORS.certificate_expired, 0, 'leaf'],
      [ERRORS.unknown_ca, 0, 'leaf'],
      [ERRORS.bad_certificate, 0, 'leaf'],
    ]);
  });

  const VERDICTS = {
    'the string that it was given': [(_, verified) => verified, 'unknown_ca', /trusted/],
    false: [() => false, 'bad_certificate', /application rejected/],
    nothing: [() => {}, 'bad_certificate', /application rejected/],
    'a truthy value': [() => 1, 'bad_certificate', /application rejected/],
    'an alert number': [() => ALERTS.certificate_revoked, 'certificate_revoked', /application rejected/],
    'an alert and a message': [
      () => ({ alert: ALERTS.access_denied, message: 'Not you.' }),
      'access_denied',
      /^Not you\.$/,
    ],
    'a promise': [async () => true, 'bad_certificate', /promise/],
    'by throwing': [() => assert.fail('broken'), 'bad_certificate', /broken/],
  };
  for (const [title, [verify, alert, reason]] of Object.entries(VERDICTS)) {
    it(`refuses when it answers ${title}`, () =>
      assertRefused(connect({ client: { caStore: [], verify } }), 'client', alert, reason));
  }

  it('may close the connection', () => {
    const verify = (connection) => (connection.log.push('verify'), connection.close(), true);
    const { client } = connect({ server: hierarchy().server, client: { verify } });
    assert.deepEqual(client.log, ['verify', 'closed']);
  });

  it("gets forge's objects for any type of key", () => {
    for (const [name, { cert }] of Object.entries(IDENTITIES)) {
      const { peerCertificate, session } = connect({ server: identity(name) }).client;
      assert.strictEqual(session.serverCertificate, peerCertificate);
      assert.isTrue(cert.startsWith(peerCertificate.pem));
      assert.equal(peerCertificate.publicKey?.n.bitLength(), /^rsa( |$)/.test(name) ? 2048 : undefined);
    }
  });
});

describe('trust and identity options', () => {
  it("take forge's stores and objects, and bundles", () => {
    const stores = [pki.createCaStore([ROOT]), [pki.certificateFromPem(ROOT)], [hierarchy().client.caStore[0] + ROOT]];
    for (const caStore of stores) assertEchoes(connect({ client: { caStore } }));
  });

  it('see later changes to a store', () => {
    const caStore = pki.createCaStore([ROOT]);
    assertEchoes(connect({ client: { caStore } }));
    caStore.removeCertificate(ROOT);
    assertRefused(connect({ client: { caStore } }), 'client', 'unknown_ca');
  });

  it("offer a list as one of forge's stores, even with keys that are not RSA", () => {
    const { client, server } = hierarchy();
    const { caStore } = forge.tls.createConnection({ ...client, autoStart: false });
    caStore.addCertificate(ROOT);
    assertEchoes(connect({ client: { caStore }, server }));
    assertEchoes(connect({ client: { caStore } }));
  });

  it('check dates at validityCheckDate, or not at all if that is null', () => {
    const now = new Date('2019-01-01');
    const { client, server } = hierarchy({ leaf: { notAfter: PAST } });
    const [error] = connect({ client: { ...client, verifyOptions: { validityCheckDate: now } }, server }).client.errors;
    assert.deepInclude(error, { now, notBefore: new Date('2020-01-01'), notAfter: new Date('2021-01-01') });
    assertEchoes(connect({ client: { ...client, verifyOptions: { validityCheckDate: null } }, server }));
  });

  it("take forge's certificate and key objects, also one that an ECDSA authority signed", () => {
    const { cert, key } = IDENTITIES['rsa under ecdsa'];
    const [leaf, intermediate] = cert.split(/(?=-----BEGIN)/);
    const getPrivateKey = (_, certificate) =>
      certificate.subject.getField('CN').value === 'rsa-under-ecdsa' && pki.privateKeyFromPem(key);
    assertEchoes(
      connect({ server: { getCertificate: () => [pki.certificateFromPem(leaf), intermediate], getPrivateKey } }),
    );
  });

  it('pass the host to getCertificate and to SNICallback', () => {
    const { cert: certificate, key: privateKey } = IDENTITIES.p256;
    const seen = [];
    const answer = (...notes) => (seen.push(...notes), { certificate, privateKey });
    assertEchoes(connect({ server: { getCertificate: (_, hint) => answer(hint, hint.server_name) } }));
    assertEchoes(connect({ server: { SNICallback: answer } }));
    assert.deepEqual(seen, [['example.test'], 'example.test', 'example.test']);
  });

  it('report a key that is missing, unreadable or not that of the certificate', () => {
    const cases = [
      [undefined, /No private key/],
      ['text', /Could not get private key/],
      [IDENTITIES.rsa.key, /does not match/],
      [IDENTITIES.p384.key, /does not match/],
    ];
    for (const [key, reason] of cases) {
      assertRefused(connect({ server: identity({ ...IDENTITIES.p256, key }) }), 'server', 'internal_error', reason);
    }
  });

  for (const [title, version] of Object.entries(VERSIONS)) {
    it(`ask for a client certificate in ${title}, and do without if it is optional`, () => {
      let hint;
      const client = { ...identity('p256'), getCertificate: (_, given) => ((hint = given), IDENTITIES.p256.cert) };
      const { server } = connect({ both: { version }, client, server: { verifyClient: true } });
      assert.equal(server.session.clientCertificate.subject.getField('CN').value, 'p256');
      assert.equal(hint.certificate_types.toHex(), '0140');
      assert.match(hint.certificate_authorities.getBytes(), /root$/);
      assert.include(connect({ both: { version }, server: { verifyClient: 'optional' } }).server, {
        isConnected: true,
        peerCertificate: null,
      });
    });
  }

  it('may be tightened for one host, in getCertificate', () => {
    const tightened = (changes) => ({
      getCertificate: (connection) => (Object.assign(connection, changes), IDENTITIES.ed25519.cert),
    });
    for (const version of Object.values(VERSIONS)) {
      const pair = connect({ both: { version }, server: tightened({ verifyClient: true }) });
      assertRefused(pair, 'server', version === TLS_1_2 ? 'handshake_failure' : 'certificate_required');
    }
    const server = tightened({ verifyClient: true, verifyOptions: { validityCheckDate: new Date(0) } });
    assertRefused(connect({ server, client: identity('ed25519') }), 'server', 'certificate_expired');
  });

  it('do not let input pile up without end while getSignature is at work', () => {
    const pair = connect({ server: { getSignature() {} } });
    pair.server.process(new Uint8Array(2 ** 20));
    assert.isTrue(pair.server.handshaking);
    pair.server.process(new Uint8Array(1));
    assertRefused(pair, 'server', 'unexpected_message', /signature/);
  });

  it('wait for a getSignature written for forge, in TLS 1.2', () => {
    let finish;
    const getSignature = (connection, data, done) =>
      (finish = () => done(connection, pki.privateKeyFromPem(IDENTITIES.rsa.key).sign(data, null)));
    const pair = connect({
      client: { getCertificate: () => IDENTITIES.rsa.cert, getSignature },
      server: { verifyClient: true },
    });
    assert.isTrue(pair.client.handshaking);
    finish();
    finish();
    assertEchoes(pair);
    assert.deepEqual(pair.client.version, TLS_1_2);
  });

  it('tell getSignature what to sign in TLS 1.3', () => {
    const { md, mgf, pss } = forge;
    function getSignature(connection, data, done, { algorithm, hash, message }) {
      const digest = md[hash].create().update(message);
      assert.deepEqual([algorithm, data], ['rsa-pss', digest.digest().getBytes()]);
      const scheme = pss.create({
        md: md[hash].create(),
        mgf: mgf.mgf1.create(md[hash].create()),
        saltLength: data.length,
      });
      done(connection, pki.privateKeyFromPem(IDENTITIES.rsa.key).sign(digest, scheme));
    }
    const client = { version: VERSIONS['TLS 1.3'], getCertificate: () => IDENTITIES.rsa.cert, getSignature };
    assertEchoes(connect({ client, server: { verifyClient: true } }));
  });
});
