// A peer that breaks one rule, and the alert that it gets.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import { hex } from '../../support/samples.js';
import {
  ALERTS,
  assertRefused,
  connect,
  editHello,
  identity,
  TLS_1_0,
  TLS_1_1,
  TLS_1_2,
  TLS_1_3,
} from '../../support/tls-pair.js';

const [SERVER_NAME, GROUPS, POINT_FORMATS, SIGNATURES, HEARTBEAT, ALPN, EMS] = [0, 10, 11, 13, 15, 16, 23];
const [PSK, EARLY_DATA, VERSIONS, COOKIE, PSK_MODES, KEY_SHARE, RENEGOTIATION] = [41, 42, 43, 44, 45, 51, 0xff01];

const flipLast = (body) => void (body[body.length - 1] ^= 1);
const omit = () => null;
const replace = (digits) => () => hex(digits);
const patch = (at, digits) => (body) => void body.set(hex(digits), at);
const twice =
  (name) =>
  (body, { send }) =>
    send(name, body);

const server = (faults) => ({ faults: { server: faults } });
const client = (faults) => ({ faults: { client: faults } });
const onlyAt = (round, change) => (hello, tools) => (tools.count === round ? change(hello, tools) : undefined);
const serverHello = (change, round = 1) => server({ server_hello: editHello('server', onlyAt(round, change)) });
const clientHello = (change, round = 1) => client({ client_hello: editHello('client', onlyAt(round, change)) });
const field = (name, digits) => (hello) => (hello[name] = hex(digits));
const extension = (type, digits) => (hello) => hello.set(type, digits === undefined ? undefined : hex(digits));

const V12 = { both: { version: TLS_1_2 } };
const RETRY = { server: { groups: ['P-256'] } };
const MUTUAL = { client: identity('ed25519'), server: { verifyClient: true } };
const protocols = (...names) => ({ extensions: { application_layer_protocol_negotiation: names } });
const RSA_TRANSPORT = { both: { cipherSuites: ['TLS_RSA_WITH_AES_128_CBC_SHA'] }, server: identity('rsa') };
const OLD = {
  version: [TLS_1_2, TLS_1_1],
  cipherSuites: ['TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA'],
  ...identity('p256'),
};

/** Each row: what happens, the alert, a part of the reason, and the settings. */
const BY_CLIENT = [
  ['a hello cut short', 'decode_error', /cut short/, server({ server_hello: (body) => body.subarray(0, 40) })],
  ['bytes after a hello', 'decode_error', /follow/, server({ server_hello: (body) => Buffer.from([...body, 0]) })],
  ['a version that is not enabled', 'protocol_version', /TLS 1.1/, V12, serverHello(field('version', '0302'))],
  [
    'TLS 1.3 in the old version field',
    'protocol_version',
    /TLS 1.3/,
    { server: V12.both },
    serverHello(field('version', '0304')),
  ],
  [
    'TLS 1.2 in supported_versions',
    'illegal_parameter',
    /supported_versions/,
    serverHello(extension(VERSIONS, '0303')),
  ],
  ['TLS 1.3 unasked', 'unsupported_extension', /unasked/, V12, serverHello(extension(VERSIONS, '0304'))],
  ['a downgrade to TLS 1.2', 'illegal_parameter', /downgraded/, clientHello(extension(VERSIONS))],
  ['a downgrade to TLS 1.1', 'illegal_parameter', /downgraded/, { both: OLD }, clientHello(field('version', '0302'))],
  ['a suite that was not offered', 'illegal_parameter', /suite/, V12, serverHello(field('suites', '002f'))],
  ['a suite of another version', 'illegal_parameter', /suite/, serverHello(field('suites', 'c02b'))],
  ['compression', 'illegal_parameter', /compression/, serverHello(field('compression', '01'))],
  ['a session id that is no echo', 'illegal_parameter', /echo/, serverHello(field('sessionId', '01'))],
  ['an extension that was not offered', 'unsupported_extension', /did not offer/, serverHello(extension(999, ''))],
  ['an extension in the wrong message', 'illegal_parameter', /wrong message/, serverHello(extension(SERVER_NAME, ''))],
  ['an extension twice', 'illegal_parameter', /twice/, serverHello(({ extensions }) => extensions.push(extensions[0]))],
  ['no key share', 'missing_extension', /key_share/, serverHello(extension(KEY_SHARE))],
  [
    'a key share in another group',
    'illegal_parameter',
    /group/,
    serverHello((hello) => (hello.get(KEY_SHARE)[1] = 23)),
  ],
  [
    'an X25519 share of small order',
    'illegal_parameter',
    /small order/,
    serverHello((hello) => hello.get(KEY_SHARE).fill(0, 4)),
  ],
  [
    'a point off the curve',
    'illegal_parameter',
    /invalid/,
    { both: RETRY.server },
    serverHello((hello) => flipLast(hello.get(KEY_SHARE))),
  ],
  [
    'a compressed point',
    'illegal_parameter',
    /compressed/,
    { both: RETRY.server },
    serverHello((hello) => (hello.get(KEY_SHARE)[4] = 2)),
  ],
  [
    'a pre-shared key that was not offered',
    'unsupported_extension',
    /pre_shared_key/,
    serverHello(extension(PSK, '0000')),
  ],
  ['a retry that asks for nothing', 'illegal_parameter', /no change/, RETRY, serverHello(extension(KEY_SHARE))],
  [
    'a retry for the group already sent',
    'illegal_parameter',
    /group/,
    RETRY,
    serverHello(extension(KEY_SHARE, '001d')),
  ],
  ['a retry for an unknown group', 'illegal_parameter', /group/, RETRY, serverHello(extension(KEY_SHARE, '0100'))],
  ['a second retry', 'unexpected_message', /second/, RETRY, server({ server_hello: twice('server_hello') })],
  ['another suite after a retry', 'illegal_parameter', /changed/, RETRY, serverHello(field('suites', '1301'), 2)],
  ['another version after a retry', 'illegal_parameter', /changed/, RETRY, serverHello(extension(VERSIONS), 2)],
  [
    'no EncryptedExtensions',
    'unexpected_message',
    /Expected encrypted_extensions/,
    server({ encrypted_extensions: omit }),
  ],
  [
    'a key share in EncryptedExtensions',
    'illegal_parameter',
    /wrong message/,
    server({ encrypted_extensions: replace('0004 0033 0000') }),
  ],
  [
    'a protocol that was not offered',
    'illegal_parameter',
    /protocols/,
    { both: protocols('h2') },
    server({ encrypted_extensions: flipLast }),
  ],
  ['no Certificate', 'unexpected_message', /got certificate_verify/, server({ certificate: omit })],
  ['an empty Certificate', 'decode_error', /no certificate/, server({ certificate: replace('00 000000') })],
  ['a Certificate with a context', 'illegal_parameter', /context/, server({ certificate: replace('0101 000000') })],
  [
    'a certificate that is not DER',
    'bad_certificate',
    /cannot be read/,
    server({ certificate: replace('00 000006 000001 30 0000') }),
  ],
  [
    'a certificate extension unasked',
    'unsupported_extension',
    /did not offer/,
    server({ certificate: replace('00 00000a 000001 30 0004 0005 0000') }),
  ],
  ['no CertificateVerify', 'unexpected_message', /Expected certificate_verify/, server({ certificate_verify: omit })],
  ['a wrong CertificateVerify', 'decrypt_error', /signature/, server({ certificate_verify: patch(10, '0000') })],
  ['a scheme for another key', 'illegal_parameter', /scheme/, server({ certificate_verify: patch(0, '0403') })],
  [
    'a scheme for another curve',
    'illegal_parameter',
    /scheme/,
    { server: identity('p256') },
    server({ certificate_verify: patch(0, '0503') }),
  ],
  [
    'PKCS #1 v1.5 in TLS 1.3',
    'illegal_parameter',
    /scheme/,
    { server: identity('rsa') },
    server({ certificate_verify: patch(0, '0401') }),
  ],
  [
    'a request with no signature_algorithms',
    'missing_extension',
    /signature_algorithms/,
    MUTUAL,
    server({ certificate_request: replace('00 0000') }),
  ],
  [
    'a second CertificateRequest',
    'unexpected_message',
    /Expected certificate,/,
    MUTUAL,
    server({ certificate_request: twice('certificate_request') }),
  ],
  ['a wrong Finished', 'decrypt_error', /Finished/, server({ finished: flipLast })],
  ['a short Finished', 'decode_error', /cut short/, server({ finished: replace('00') })],
  [
    'a KeyUpdate before Finished',
    'unexpected_message',
    /key_update/,
    server({ finished: (_, { send }) => send('key_update', hex('00')) }),
  ],
  [
    'data before Finished',
    'unexpected_message',
    /Application data/,
    server({ finished: (_, { records }) => records.write(23, hex('41')) }),
  ],
  [
    'a message over 256 KiB',
    'illegal_parameter',
    /limit/,
    server({ certificate: (_, { records }) => records.write(22, hex('0b 040001')) }),
  ],
  [
    'a message of unknown type',
    'unexpected_message',
    /unknown type/,
    server({ certificate: (_, { records }) => records.write(22, hex('63 000000')) }),
  ],
  [
    'a message that runs across a change of keys',
    'unexpected_message',
    /change of keys/,
    server({
      server_hello(body, { records }) {
        records.write(22, Buffer.from([2, 0, 0, body.length, ...body, 8, 0]));
        return null;
      },
    }),
  ],
  [
    'TLS 1.2: an echo of an id that names no session',
    'illegal_parameter',
    /resumes/,
    { server: V12.both },
    echoedSessionId(),
  ],
  [
    'TLS 1.2: a claim of renegotiation',
    'handshake_failure',
    /renegotiation/,
    V12,
    serverHello(extension(RENEGOTIATION, '01ff')),
  ],
  ['TLS 1.2: no secure renegotiation', 'handshake_failure', /lacks secure/, V12, serverHello(extension(RENEGOTIATION))],
  [
    'TLS 1.2: no ServerKeyExchange',
    'unexpected_message',
    /Expected server_key_exchange/,
    V12,
    server({ server_key_exchange: omit }),
  ],
  [
    'TLS 1.2: a changed ServerKeyExchange',
    'decrypt_error',
    /signature/,
    V12,
    server({ server_key_exchange: patch(6, '00000000') }),
  ],
  ['TLS 1.2: an explicit curve', 'illegal_parameter', /named/, V12, server({ server_key_exchange: patch(0, '01') })],
  [
    'TLS 1.2: a group that was not offered',
    'illegal_parameter',
    /group/,
    V12,
    server({ server_key_exchange: patch(1, '0016') }),
  ],
  [
    'TLS 1.2: a SHA-1 signature',
    'illegal_parameter',
    /scheme/,
    V12,
    { server: identity('p256') },
    server({ server_key_exchange: patch(36, '0203') }),
  ],
  [
    'TLS 1.2: a key that does not suit the suite',
    'unsupported_certificate',
    /suit/,
    V12,
    serverHello(field('suites', 'c02f')),
  ],
  [
    'TLS 1.2: a ServerKeyExchange with key transport',
    'unexpected_message',
    /got server_key_exchange/,
    RSA_TRANSPORT,
    server({ server_hello_done: (_, { send }) => send('server_key_exchange') }),
  ],
  [
    'TLS 1.2: an early ChangeCipherSpec',
    'unexpected_message',
    /got change_cipher_spec/,
    V12,
    server({ certificate: (_, { records }) => records.write(20, hex('01')) }),
  ],
  [
    'TLS 1.2: a ServerHelloDone with a body',
    'decode_error',
    /follow/,
    V12,
    server({ server_hello_done: replace('00') }),
  ],
  ['TLS 1.2: a wrong Finished', 'decrypt_error', /Finished/, V12, server({ finished: flipLast })],
];

function echoedSessionId() {
  let id;
  const faults = {
    client: { client_hello: editHello('client', (hello) => (id = hello.sessionId)) },
    server: { server_hello: editHello('server', (hello) => (hello.sessionId = id)) },
  };
  return { faults };
}

const BY_SERVER = [
  ['TLS 1.1 by default', 'protocol_version', /TLS 1.3, TLS 1.2/, { client: { ...OLD, version: [TLS_1_1, TLS_1_0] } }],
  ['SSL 3.0', 'protocol_version', /versions/, clientHello(field('version', '0300'))],
  ['CBC by default', 'handshake_failure', /suites/, { client: OLD, server: identity('p256') }],
  [
    'key transport by default',
    'handshake_failure',
    /suites/,
    { client: { cipherSuites: ['TLS_RSA_WITH_AES_128_GCM_SHA256'] }, server: identity('rsa') },
  ],
  [
    'a fallback',
    'inappropriate_fallback',
    /fell back/,
    { client: V12.both },
    clientHello(field('suites', 'c02b 5600')),
  ],
  ['half a suite', 'decode_error', /cut short/, clientHello(field('suites', '130113'))],
  ['a session id of 33 bytes', 'decode_error', /33/, clientHello(field('sessionId', '00'.repeat(33)))],
  ['compression', 'illegal_parameter', /compression/, clientHello(field('compression', '0100'))],
  ['no shared group', 'handshake_failure', /groups/, RETRY, { client: { groups: ['X25519'] } }],
  ['no key_share', 'missing_extension', /key_share/, clientHello(extension(KEY_SHARE))],
  ['no supported_groups', 'missing_extension', /supported_groups/, clientHello(extension(GROUPS))],
  ['no signature_algorithms', 'missing_extension', /signature_algorithms/, clientHello(extension(SIGNATURES))],
  ['no shared signature scheme', 'handshake_failure', /signature/, clientHello(extension(SIGNATURES, '0002 0403'))],
  ['a share in a group that is not listed', 'illegal_parameter', /list/, clientHello(extension(GROUPS, '0002 0017'))],
  ['a share of the wrong size', 'illegal_parameter', /invalid/, clientHello(extension(KEY_SHARE, '0005 001d 0001 09'))],
  ['no shared protocol', 'no_application_protocol', /h2/, { client: protocols('spdy'), server: protocols('h2') }],
  [
    'a host name with a control character',
    'illegal_parameter',
    /host name/,
    clientHello(extension(SERVER_NAME, '0005 00 0002 610a')),
  ],
  [
    'a host for which it has no certificate',
    'unrecognized_name',
    /example.test/,
    { server: { getCertificate: () => null } },
  ],
  ['an unknown heartbeat mode', 'illegal_parameter', /heartbeat/, clientHello(extension(HEARTBEAT, '03'))],
  ['an empty protocol name', 'decode_error', /length of 0/, clientHello(extension(ALPN, '0001 00'))],
  [
    'another random after a retry',
    'illegal_parameter',
    /second ClientHello/,
    RETRY,
    clientHello((hello) => flipLast(hello.random), 2),
  ],
  [
    'still no share after a retry',
    'illegal_parameter',
    /second ClientHello/,
    RETRY,
    clientHello(extension(KEY_SHARE, '0000'), 2),
  ],
  [
    'early data after a retry',
    'illegal_parameter',
    /second ClientHello/,
    RETRY,
    clientHello(extension(EARLY_DATA, ''), 2),
  ],
  ['a wrong Finished', 'decrypt_error', /Finished/, client({ finished: flipLast })],
  [
    'data before Finished',
    'unexpected_message',
    /Application data/,
    client({ finished: (_, { records }) => records.write(23, hex('41')) }),
  ],
  [
    'a certificate unasked',
    'unexpected_message',
    /Expected finished/,
    client({ finished: (_, { send }) => send('certificate', hex('00000000')) }),
  ],
  ['no client certificate', 'certificate_required', /no certificate/, { server: MUTUAL.server }],
  [
    'no Certificate message',
    'unexpected_message',
    /Expected certificate/,
    { server: MUTUAL.server },
    client({ certificate: omit }),
  ],
  ['an untrusted client', 'unknown_ca', /trusted/, MUTUAL, { server: { caStore: [] } }],
  [
    'no CertificateVerify',
    'unexpected_message',
    /Expected certificate_verify/,
    MUTUAL,
    client({ certificate_verify: omit }),
  ],
  [
    'a wrong CertificateVerify',
    'decrypt_error',
    /signature/,
    MUTUAL,
    client({ certificate_verify: patch(10, '0000') }),
  ],
  ['TLS 1.2: compression only', 'illegal_parameter', /compression/, V12, clientHello(field('compression', '01'))],
  ['TLS 1.2: SHA-1 signatures only', 'handshake_failure', /signature/, V12, clientHello(extension(SIGNATURES))],
  [
    'TLS 1.2: compressed points only',
    'illegal_parameter',
    /uncompressed/,
    V12,
    clientHello(extension(POINT_FORMATS, '0101')),
  ],
  [
    "TLS 1.2: groups without its certificate's curve",
    'handshake_failure',
    /group/,
    V12,
    { client: { groups: ['X25519'] }, server: identity('p256') },
  ],
  [
    'TLS 1.2: a claim of renegotiation',
    'handshake_failure',
    /renegotiation/,
    V12,
    clientHello(extension(RENEGOTIATION, '01ff')),
  ],
  ['TLS 1.2: no client certificate', 'handshake_failure', /no certificate/, V12, { server: MUTUAL.server }],
  [
    'TLS 1.2: no CertificateVerify',
    'unexpected_message',
    /Expected certificate_verify/,
    V12,
    MUTUAL,
    client({ certificate_verify: omit }),
  ],
  [
    'TLS 1.2: a wrong CertificateVerify',
    'decrypt_error',
    /signature/,
    V12,
    MUTUAL,
    client({ certificate_verify: patch(10, '0000') }),
  ],
  [
    'TLS 1.2: a share of small order',
    'illegal_parameter',
    /small order/,
    V12,
    client({ client_key_exchange: (body) => body.fill(0, 1) }),
  ],
  [
    'TLS 1.2: Finished with no ChangeCipherSpec',
    'unexpected_message',
    /Expected change_cipher_spec/,
    V12,
    { relay: (bytes) => [bytes[0] === 20 ? hex('160303 0004 14000000') : bytes] },
  ],
  ['TLS 1.2: a wrong Finished', 'decrypt_error', /Finished/, V12, client({ finished: flipLast })],
];

/** With a session from an earlier, honest connection on offer. */
const ON_RESUMPTION = [
  ['server', 'a wrong binder', 'decrypt_error', /binder/, client({ client_hello: flipLast })],
  [
    'server',
    'a pre_shared_key that is not last',
    'illegal_parameter',
    /last/,
    clientHello(({ extensions }) => extensions.reverse()),
  ],
  ['server', 'a ticket with no modes', 'missing_extension', /modes/, clientHello(extension(PSK_MODES))],
  [
    'server',
    'TLS 1.2: resumption without the extended master secret',
    'handshake_failure',
    /extended/,
    V12,
    clientHello(extension(EMS)),
  ],
  [
    'client',
    'the choice of a second ticket',
    'illegal_parameter',
    /did not offer/,
    serverHello(extension(PSK, '0001')),
  ],
  ['client', 'resumption with another hash', 'illegal_parameter', /hash/, serverHello(field('suites', '1302'))],
  [
    'client',
    'a certificate request on resumption',
    'unexpected_message',
    /Expected finished/,
    server({ finished: (_, { send }) => send('certificate_request') }),
  ],
  [
    'client',
    'TLS 1.2: resumption with another suite',
    'illegal_parameter',
    /other parameters/,
    V12,
    serverHello(field('suites', 'c02b')),
  ],
  [
    'client',
    'TLS 1.2: resumption without the extended master secret',
    'handshake_failure',
    /extended/,
    V12,
    serverHello(extension(EMS)),
  ],
];

function merge(settings) {
  const part = (name) => Object.assign({}, ...settings.map((setting) => setting[name]));
  return { ...Object.assign({}, ...settings), client: part('client'), server: part('server') };
}

for (const [side, rows] of Object.entries({ client: BY_CLIENT, server: BY_SERVER })) {
  describe(`a TLS ${side} refuses`, () => {
    for (const [title, alert, reason, ...settings] of rows) {
      it(title, () => {
        const pair = connect(merge(settings));
        assertRefused(pair, side, alert, reason);
        assert.notInclude(pair[side].log, 'connected');
      });
    }
    for (const [, title, alert, reason, ...settings] of ON_RESUMPTION.filter(([refuser]) => refuser === side)) {
      it(title, () => {
        const caches = { client: { sessionCache: forge.tls.createSessionCache() }, server: { sessionCache: {} } };
        connect({ ...merge([...settings, caches]), faults: {} });
        assertRefused(connect(merge([...settings, caches])), side, alert, reason);
      });
    }
  });
}

describe('a TLS handshake', () => {
  it('tells the peer of a refusal', () => {
    for (const version of [TLS_1_3, TLS_1_2]) {
      const { errors, log } = connect({ client: { version, caStore: [] } }).server;
      assert.deepEqual(log, ['error', 'closed']);
      assert.include(errors[0], { send: false, origin: 'client', level: 2, description: ALERTS.unknown_ca });
    }
  });

  it('echoes the cookie of a HelloRetryRequest', () => {
    const cookies = [];
    const { faults } = serverHello(extension(COOKIE, '0002 c00c'));
    faults.client = { client_hello: editHello('client', (hello) => cookies.push(hello.get(COOKIE)?.toString('hex'))) };
    assert.isTrue(connect({ ...RETRY, faults }).server.isConnected);
    assert.deepEqual(cookies, [undefined, '0002c00c']);
  });

  it('passes over unknown suites, groups, versions and extensions', () => {
    const grease = (hello) => {
      hello.suites = Buffer.from([10, 10, ...hello.suites]);
      hello.set(VERSIONS, hex('04 1a1a 0304'));
      hello.set(GROUPS, hex('0004 2a2a 001d'));
      hello.set(0x3a3a, hex('00'));
    };
    assert.isTrue(connect(clientHello(grease)).server.isConnected);
  });

  it('takes a hello of TLS 1.2 that echoes the groups, or with an old version named, lacks secure renegotiation', () => {
    for (const settings of [
      { ...V12, ...serverHello(extension(GROUPS, '0002001d')) },
      { both: OLD, ...serverHello(extension(RENEGOTIATION)) },
    ]) {
      assert.deepEqual(connect(settings).client.log, ['connected']);
    }
  });

  it('skips early data, up to a limit', () => {
    const withEarlyData = (count, settings) => {
      let isFirst = true;
      const early = Buffer.concat([hex('170303 4010'), Buffer.alloc(0x4010)]);
      const relay = (bytes) => [bytes, ...Array(isFirst && !(isFirst = false) ? count : 0).fill(early)];
      return connect({ ...settings, ...clientHello(extension(EARLY_DATA, '')), relay });
    };
    for (const settings of [{}, RETRY])
      assert.include(withEarlyData(2, settings).server, { isConnected: true, received: '' });
    assertRefused(withEarlyData(5), 'server', 'bad_record_mac');
  });

  it('fails alike, and only at Finished, whatever is wrong with an RSA premaster secret', () => {
    const faults = [
      client({ client_key_exchange: flipLast }),
      client({ client_key_exchange: (body) => body.fill(255, 2) }),
      client({ client_key_exchange: replace('0001 01') }),
      clientHello(field('version', '0304')), // The premaster secret then holds another version than the hello.
    ];
    const outcomes = faults.map((fault) => {
      const pair = connect({ ...RSA_TRANSPORT, ...fault });
      assertRefused(pair, 'server', 'bad_record_mac');
      return [pair.server.errors[0].message, pair.server.sent.length].join();
    });
    assert.equal(new Set(outcomes).size, 1);
  });
});
