// Node's `tls` as the peer, in both roles.
import { once } from 'node:events';
import nodeTls from 'node:tls';
import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import { IDENTITIES, ROOT } from '../fixtures/tls.js';
import { bytes } from '../support/samples.js';
import { ALERTS, identity } from '../support/tls-pair.js';
import { LOOPBACK, sendTo, whileListening, withEchoServer } from '../support/tls-socket.js';

const { CipherSuites, Versions } = forge.tls;
const VERSIONS = {
  'TLSv1.3': Versions.TLS_1_3,
  'TLSv1.2': Versions.TLS_1_2,
  'TLSv1.1': Versions.TLS_1_1,
  TLSv1: Versions.TLS_1_0,
};
const MODERN = ['TLSv1.3', 'TLSv1.2'];
const ANYTHING = { minVersion: 'TLSv1', ciphers: 'ALL:@SECLEVEL=0' };
const SMALL = bytes(100);

/** Runs `work(port)` against Node's echo server. `onSocket` sees each connection. */
function withNodeServer(options, work, onSocket) {
  const server = nodeTls.createServer({ ca: ROOT, ...options }, (socket) => {
    socket.on('error', () => {}).pipe(socket); // A failure shows on our side.
    onSocket?.(socket);
  });
  return whileListening(server, work);
}

/** Node's client sends `data`, and closes once as many bytes have come back. */
async function sendFromNode(port, data, options) {
  const socket = nodeTls.connect({ host: LOOPBACK, port, servername: 'example.test', ca: ROOT, ...options });
  const [parts, notes] = [[], { length: 0 }];
  socket.on('session', (session) => (notes.session = session));
  socket.on('data', (part) => parts.push(part) && (notes.length += part.length) >= data.length && socket.end());
  await once(socket, 'secureConnect');
  Object.assign(notes, describeSocket(socket));
  socket.write(data);
  await once(socket, 'close');
  return { ...notes, echo: Buffer.concat(parts) };
}

function describeSocket(socket) {
  const { alpnProtocol, authorized, servername } = socket;
  const [protocol, suite, reused] = [socket.getProtocol(), socket.getCipher().standardName, socket.isSessionReused()];
  return { protocol, suite, reused, alpnProtocol, authorized, servername };
}

function versionsOf({ keyExchange, mac }) {
  if (keyExchange === 'any') return ['TLSv1.3'];
  return mac === 'SHA1' ? ['TLSv1.2', 'TLSv1.1', 'TLSv1'] : ['TLSv1.2'];
}

// Node 20 is built without Triple DES: test/cross has that suite.
const suiteRows = Object.values(CipherSuites)
  .filter(({ cipher }) => cipher !== '3DES_EDE_CBC')
  .flatMap((suite) =>
    versionsOf(suite).map((protocol) => ({
      protocol,
      suite: suite.name,
      key: suite.keyExchange.endsWith('RSA') ? 'rsa' : 'p256',
    })),
  );
const groupRows = ['X25519', 'P-256', 'P-384', 'P-521'].flatMap((group) =>
  MODERN.map((protocol) => ({ protocol, group, key: 'ed25519' })),
);
const keyRows = Object.keys(IDENTITIES).flatMap((key) => MODERN.map((protocol) => ({ protocol, key })));

describe("10 MiB echoes with Node's tls, with a client certificate", () => {
  let payload;
  before(() => (payload = bytes(10 << 20)));

  for (const { protocol, suite, group, key } of [...suiteRows, ...groupRows, ...keyRows]) {
    const ours = { version: VERSIONS[protocol], cipherSuites: suite && [suite], ...identity(key) };
    // Node keeps its default policy, unless the row is about a suite.
    const theirs = { ...IDENTITIES[key], ...(suite && ANYTHING) };
    const expected = { protocol, authorized: true, ...(suite && { suite }) };
    const title = [protocol, suite, group, key].filter(Boolean).join(', ');

    // Only the server is held to the group, so in TLS 1.3 all but X25519 take a HelloRetryRequest.
    it(`as client: ${title}`, async () => {
      let seen;
      const options = { ...theirs, requestCert: true, ecdhCurve: group ?? 'auto' };
      const { echo } = await withNodeServer(
        options,
        (port) => sendTo(port, payload, ours),
        (socket) => (seen = describeSocket(socket)),
      );
      assert.include(seen, { ...expected, servername: 'example.test' });
      assert.isTrue(echo.equals(payload));
    });

    it(`as server: ${title}`, async () => {
      const options = { ...ours, verifyClient: true, groups: group && [group] };
      const { result, sessions } = await withEchoServer(options, (port) => sendFromNode(port, payload, theirs));
      assert.include(result, expected);
      assert.isTrue(result.echo.equals(payload));
      assert.equal(sessions[0].serverName, 'example.test');
      assert.isTrue(IDENTITIES[key].cert.startsWith(sessions[0].clientCertificate.pem));
    });
  }
});

describe("with Node's tls", () => {
  const alpn = { extensions: { application_layer_protocol_negotiation: ['h2', 'http/1.1'] } };

  it('the defaults of both agree on TLS 1.3', async () => {
    const { version } = await withNodeServer(IDENTITIES.rsa, (port) => sendTo(port, SMALL));
    const { result } = await withEchoServer(identity('rsa'), (port) => sendFromNode(port, SMALL));
    assert.deepEqual([version, result.protocol], [Versions.TLS_1_3, 'TLSv1.3']);
  });

  for (const protocol of MODERN) {
    // Our side enables both versions, so it has to step down, and to mark or check the server's random.
    const theirs = { maxVersion: protocol, ALPNProtocols: ['http/1.1'] };

    for (const group of ['X25519', 'P-256']) {
      it(`our client resumes and agrees on ALPN: ${protocol}, ${group}`, async () => {
        const options = { ...alpn, sessionCache: forge.tls.createSessionCache() };
        const seen = [];
        const twice = async (port) => [await sendTo(port, SMALL, options), await sendTo(port, SMALL, options)];
        const sessions = await withNodeServer({ ...IDENTITIES.p256, ...theirs, ecdhCurve: group }, twice, (socket) =>
          seen.push(socket.isSessionReused()),
        );
        assert.deepEqual([seen, sessions.map(({ resuming }) => resuming)], Array(2).fill([false, true]));
        assert.deepInclude(sessions[1], { alpnProtocol: 'http/1.1', version: VERSIONS[protocol], echo: SMALL });
      });

      it(`our server resumes and agrees on ALPN: ${protocol}, ${group}`, async () => {
        const options = { ...alpn, ...identity('p256'), groups: [group], sessionCache: {} };
        const { result, sessions } = await withEchoServer(options, async (port) => {
          const { session } = await sendFromNode(port, SMALL, theirs);
          return sendFromNode(port, SMALL, { ...theirs, session });
        });
        assert.deepInclude(result, { protocol, reused: true, alpnProtocol: 'http/1.1', echo: SMALL });
        assert.deepEqual(
          sessions.map(({ resuming }) => resuming),
          [false, true],
        );
      });
    }

    it(`our client takes records of 512 bytes, and may have no certificate: ${protocol}`, async () => {
      const options = { ...IDENTITIES.p256, ...theirs, requestCert: true, rejectUnauthorized: false };
      const { echo } = await withNodeServer(
        options,
        (port) => sendTo(port, bytes(5000)),
        (socket) => socket.setMaxSendFragment(512),
      );
      assert.deepEqual(echo, bytes(5000));
    });

    it(`Node hears why our server refuses it: ${protocol}`, async () => {
      const options = { ...theirs, sigalgs: 'ed25519' };
      const { result, sessions } = await withEchoServer(identity('p256'), (port) =>
        sendFromNode(port, SMALL, options).catch((error) => error),
      );
      assert.match(result.code, /ALERT_HANDSHAKE_FAILURE/);
      assert.equal(sessions[0].error.description, ALERTS.handshake_failure);
    });
  }

  it('our client updates keys in both directions', async () => {
    const connected = (connection) =>
      [true, false].forEach((askPeer) => (connection.updateKeys(askPeer), connection.prepare('more')));
    const dataReady = (connection) => connection.data.length() === 13 && connection.close();
    const { echo } = await withNodeServer(IDENTITIES.p256, (port) => sendTo(port, 'some ', { connected, dataReady }));
    assert.equal(String(echo), 'some moremore');
  });

  it('our client declines renegotiation', async () => {
    let refusal;
    const renegotiate = (socket) =>
      socket
        .unpipe()
        .resume()
        .on('error', (error) => ((refusal = error), socket.destroy()))
        .renegotiate({}, () => {});
    await withNodeServer(
      { ...IDENTITIES.p256, maxVersion: 'TLSv1.2' },
      (port) => sendTo(port, SMALL).catch(() => {}),
      renegotiate,
    );
    assert.match(refusal.code, /NO_RENEGOTIATION/);
  });

  it('our client does not step down to TLS 1.1 unasked', async () => {
    const options = { ...IDENTITIES.rsa, ...ANYTHING, maxVersion: 'TLSv1.1' };
    const error = await withNodeServer(options, (port) => sendTo(port, SMALL).catch((failure) => failure));
    assert.equal(error.description, ALERTS.protocol_version);
  });
});
