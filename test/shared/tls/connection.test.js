// The connection object: its options, fields and callbacks.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import nodeForge from 'node-forge';
import { ROOT } from '../../fixtures/tls.js';
import { hex } from '../../support/samples.js';
import {
  ALERTS,
  assertEchoes,
  assertRefused,
  connect,
  createPair,
  endpoint,
  identity,
  join,
  record,
  TLS_1_0,
  TLS_1_1,
  TLS_1_2,
  TLS_1_3,
  VERSIONS,
} from '../../support/tls-pair.js';

const { tls } = forge;
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const CLIENT = { caStore: [ROOT], virtualHost: 'example.test' };

for (const [title, version] of Object.entries(VERSIONS)) {
  describe(`a connection in ${title}`, () => {
    const both = { version };

    it('holds early data until the handshake ends, and keeps its order', () => {
      const { client, server, run } = createPair({ both, client: { connected: () => client.prepare(' third') } });
      client.prepare('first secret');
      server.prepare('greeting');
      client.handshake();
      client.prepare(Buffer.from(' second'));
      run();
      assert.deepEqual([server.received, client.received], ['first secret second third', 'greeting']);
      assert.notMatch(Buffer.concat([...client.sent, ...server.sent]).toString('latin1'), /secret|greeting/);
    });

    it('never sends held data if the handshake fails', () => {
      const { client, run } = createPair({ both, client: { caStore: [] } });
      client.prepare('x'.repeat(2000));
      client.handshake();
      run();
      assert.isFalse(client.prepare('x'.repeat(2000)));
      assert.isBelow(Buffer.concat(client.sent).length, 1000);
    });

    it('works with each side calling straight into the other', () => {
      const log = [];
      const wired = (peer) => ({
        version,
        tlsDataReady: (c) => peer().process(c.tlsData.getBytes()),
        closed: (c) => log.push(`closed ${c.entity}`),
      });
      const server = tls.createConnection({
        ...wired(() => client),
        ...identity('ed25519'),
        server: true,
        dataReady: (c) => (c.prepare(c.data.getBytes().toUpperCase()), c.close()),
      });
      const client = tls.createConnection({
        ...wired(() => server),
        ...CLIENT,
        connected: (c) => c.prepare('hello'),
        dataReady: (c) => log.push(c.data.getBytes()),
      });
      client.handshake();
      assert.sameMembers(log, ['HELLO', 'closed 0', 'closed 1']);
    });

    it('closes cleanly, and can start again', () => {
      const pair = connect({ both });
      const { client, server } = pair;
      client.close();
      client.close();
      pair.run();
      for (const side of [client, server]) {
        assert.deepEqual(side.log, ['connected', 'closed']);
        assert.include(side, {
          isClosed: true,
          isConnected: false,
          open: false,
          fail: false,
          session: null,
          error: null,
        });
      }
      server.reset();
      client.handshake();
      assertEchoes(pair);
    });

    it('agrees on the protocol that the server prefers', () => {
      const offering = (...names) => ({ extensions: { application_layer_protocol_negotiation: names } });
      const { client, server } = connect({
        both,
        client: offering('http/1.1', 'h2'),
        server: offering('h2', 'http/1.1'),
      });
      assert.deepEqual([client.alpnProtocol, server.alpnProtocol], ['h2', 'h2']);
      assert.include(connect({ both, client: offering('h2') }).client, { isConnected: true, alpnProtocol: null });
    });

    it('has one heartbeat in flight, and then sends the latest', () => {
      const payloads = [];
      const pair = connect({ both: { version, heartbeatReceived: (_, payload) => payloads.push(payload.getBytes()) } });
      for (let i = 0; i < 40; i++) pair.client.prepareHeartbeatRequest(`${i}`);
      assert.lengthOf(pair.client.outbox, 1);
      assertEchoes(pair);
      assert.deepEqual(payloads, ['0', '39']);
    });

    it('answers heartbeats, but not one that claims more than it holds', () => {
      const payloads = [];
      const pair = connect({ both: { version, heartbeatReceived: (_, payload) => payloads.push(payload.getBytes()) } });
      pair.client.prepareHeartbeatRequest('one');
      pair.server.prepareHeartbeatRequest(forge.util.createBuffer('two'), 3);
      pair.run();
      assert.sameMembers(payloads, ['one', 'two']);
      const { length } = pair.server.sent;
      pair.channels.client.records.write(24, hex(`01 0002 41 ${'00'.repeat(16)}`));
      assertEchoes(pair);
      assert.lengthOf(pair.server.sent, length + 1);
      assert.throws(() => pair.client.prepareHeartbeatRequest('one', 999), RangeError);
    });
  });
}

describe('a connection', () => {
  it('describes itself', () => {
    const { client, server } = connect();
    assert.deepInclude(client, {
      version: TLS_1_3,
      entity: tls.ConnectionEnd.client,
      handshakes: 1,
      handshaking: false,
      open: true,
      isClosed: false,
    });
    assert.deepInclude(client.session, {
      version: TLS_1_3,
      cipherSuite: tls.CipherSuites.TLS_CHACHA20_POLY1305_SHA256,
      compressionMethod: 0,
      resuming: false,
      clientCertificate: null,
    });
    assert.equal(server.session.serverCertificate.pem, client.session.serverCertificate.pem);
    assert.deepEqual(server.state, {
      serverConnectionEnd: true,
      clientConnectionEnd: false,
      read: 'application',
      write: 'application',
    });
  });

  it('lists its messages on request, and bears with a caller who sets fields or wraps methods', () => {
    const { client, run } = createPair({ server: { groups: ['P-384'] } });
    const states = new Set();
    const { process } = client;
    client.handshaking = true;
    client.handshakes = tls.createHandshakes(client);
    client.process = (data) => (process(data), states.add(client.state.read));
    client.handshake();
    run();
    assert.deepEqual([...states], ['plaintext', 'handshake', 'application']);
    assert.deepEqual(
      client.handshakes.map(({ type }) => type),
      [1, 2, 1, 2, 8, 11, 15, 20, 20],
    );
    assert.include(client.handshakes.at(-1), { direction: 'sent', name: 'finished' });
  });

  it('says how many bytes a record still needs, and passes on what tlsDataReady gives', () => {
    const { client, server } = connect();
    client.prepare('abc');
    const [whole] = client.outbox;
    assert.deepEqual(
      [[0, 2], [2, 6], [6]].map((range) => server.process(whole.subarray(...range))),
      [3, whole.length - 6, 0],
    );
    client.tlsDataReady = () => 'result';
    assert.equal(client.prepare('€', 'utf8'), 'result');
  });

  it('works with no callbacks, and then throws its errors', () => {
    const client = tls.createConnection(CLIENT);
    const server = tls.createConnection({ server: true, ...identity('ed25519') });
    const exchange = () => (server.process(client.tlsData.getBytes()), client.process(server.tlsData.getBytes()));
    client.prepare('polled');
    client.handshake();
    exchange();
    exchange();
    assert.throws(() => client.process('not TLS'), /speaking TLS/);
    assert.throws(exchange, /unexpected_message/);
    assert.equal(server.data.getBytes(), 'polled');
  });

  it('has its last error in `error` when `closed` runs', () => {
    let seen;
    const { client } = connect({ client: { caStore: [], closed: (c) => (seen = c.error) } });
    assert.strictEqual(seen, client.errors[0]);
    assert.instanceOf(seen, Error);
    assert.include(seen, {
      level: tls.Alert.Level.fatal,
      description: ALERTS.unknown_ca,
      error: forge.pki.certificateError.unknown_ca,
    });
  });

  it('takes a close during the handshake for a failure', () => {
    const { client, server, run } = createPair();
    client.handshake();
    client.close();
    run();
    assert.deepEqual([client.log, server.log], [['closed'], ['error', 'closed']]);
  });

  it('drops unread data on close(true), and sets `fail` on close(false)', () => {
    const told = [];
    const { client, server, run } = connect({
      both: { dataReady: undefined, closed: (_, cleartext) => told.push(cleartext) },
    });
    for (const side of [client, server]) side.prepare('unread');
    run();
    client.close(true);
    server.close(false);
    assert.deepEqual(
      [told, client.data.length(), client.fail, server.data.length(), server.fail],
      [[true, false], 0, false, 6, true],
    );
  });

  it('goes on after a callback throws', () => {
    const pair = connect();
    const { dataReady } = pair.server;
    pair.server.dataReady = (c) => assert.fail(c.data.getBytes());
    pair.client.prepare('thrown');
    assert.throws(pair.run, 'thrown');
    pair.server.dataReady = dataReady;
    assertEchoes(pair);
  });

  it('reports its end even if the transport throws on the last alert', () => {
    const tlsDataReady = () => assert.fail('the socket is gone');
    const [damaged, closing] = [connect(), connect()];
    damaged.server.tlsDataReady = closing.server.tlsDataReady = tlsDataReady;
    assert.throws(() => damaged.server.process(record(23, new Uint8Array(30))), 'gone');
    assertRefused(damaged, 'server', 'bad_record_mac');
    closing.client.close();
    assert.throws(closing.run, 'gone');
    assert.deepEqual(closing.server.log, ['connected', 'closed']);
  });

  it('reports misuse without closing', () => {
    const { client, server } = connect({ both: { version: TLS_1_2 } });
    server.handshake();
    client.handshake();
    client.updateKeys();
    client.prepareHeartbeatRequest('x');
    const errors = [...server.errors, ...client.errors];
    assert.deepEqual(
      errors.map(({ fatal, message }) => [fatal, message.split(' ')[0]]),
      ['Cannot', 'Renegotiation', 'Keys', 'Heartbeats'].map((word) => [false, word]),
    );
    assert.isTrue(client.isConnected && server.isConnected);
  });

  it('updates its keys, and those of the peer if it asks', () => {
    const pair = connect();
    for (const askPeer of [false, true]) {
      const { length } = pair.server.sent;
      pair.client.updateKeys(askPeer);
      pair.run();
      assert.lengthOf(pair.server.sent, length + Number(askPeer));
      assertEchoes(pair);
    }
  });
});

describe('a client that is not told to start', () => {
  it('starts by itself, and then takes one handshake() as said', async () => {
    const pair = createPair({ client: { autoStart: undefined } });
    await nextTask();
    assert.lengthOf(pair.client.sent, 1);
    pair.client.handshake();
    assertEchoes(pair);
  });

  it('waits for handshake() if the transport is not open yet, or with autoStart: false', async () => {
    const [pair, waiting] = [createPair({ client: { autoStart: undefined } }), createPair()];
    const { tlsDataReady } = pair.client;
    pair.client.tlsDataReady = (c) => assert.fail(`${c.tlsData.getBytes().length} bytes cannot be sent`);
    pair.client.prepare('held');
    await nextTask();
    pair.client.tlsDataReady = tlsDataReady;
    pair.client.handshake();
    pair.run();
    assert.equal(pair.server.received, 'held');
    assert.isEmpty(waiting.client.sent);
  });
});

describe('connection options', () => {
  it('take suites as entries, byte pairs, objects with an id, or names', () => {
    const suite = tls.CipherSuites.TLS_RSA_WITH_AES_256_CBC_SHA256;
    assert.deepEqual(suite, [0x00, 0x3d]);
    const { id, keyExchange, cipher, mac, aead } = suite;
    assert.deepEqual([id, keyExchange, cipher, mac, aead], [[0x00, 0x3d], 'RSA', 'AES_256_CBC', 'SHA256', false]);
    for (const given of [suite, [0, 0x3d], { id: [0, 0x3d] }, suite.name]) {
      assert.strictEqual(
        connect({ both: { cipherSuites: [given] }, server: identity('rsa') }).client.session.cipherSuite,
        suite,
      );
    }
  });

  it('take the host from the extensions', () => {
    assert.equal(
      connect({ client: { virtualHost: null, extensions: { server_name: 'a.example.test' } } }).server.serverName,
      'a.example.test',
    );
  });

  const MISTAKES = [
    [{ cipherSuites: [undefined] }, /cipherSuites\[0]/],
    [{ cipherSuites: [] }, /not empty/],
    [{ version: { major: 3, minor: 0 } }, /version\[0]/],
    [{ version: TLS_1_1 }, /TLS 1.1: name one in cipherSuites/],
    [{ groups: ['X448'] }, /groups\[0]/],
    [{ virtualHost: 'bücher.test' }, /xn--/],
    [{ virtualHost: 'a.test', extensions: { server_name: 'b.test' } }, /different/],
    [{ extensions: { status_request: true } }, /status_request/],
    [{ extensions: { application_layer_protocol_negotiation: [''] } }, /negotiation\[0]/],
    [{ caStore: ROOT }, /array/],
    [{ caStore: ['text'] }, /PEM|certificate/],
    [{ deflate: (data) => data }, /compression/],
  ];
  for (const [options, message] of MISTAKES) {
    it(`are checked at once: ${message.source}`, () => assert.throws(() => tls.createConnection(options), message));
  }
});

describe("node-forge's own TLS", () => {
  const old = { version: [TLS_1_1, TLS_1_0], cipherSuites: Object.values(nodeForge.tls.CipherSuites) };
  for (const ours of ['client', 'server']) {
    it(`talks to our ${ours} once that names its versions and suites`, () => {
      const payloads = [];
      const make = (side, options) =>
        endpoint(
          {
            ...identity('rsa'),
            heartbeatReceived: (_, payload) => payloads.push(payload.getBytes()),
            ...options,
            ...(side === ours && old),
          },
          side === ours ? forge : nodeForge,
        );
      const pair = join(make('client', CLIENT), make('server', { server: true, verifyClient: true }));
      pair.client.handshake();
      pair.run();
      assertEchoes(pair);
      pair[ours].prepareHeartbeatRequest('beat');
      pair.run();
      assert.deepEqual(payloads, ['beat']);
    });
  }
});
