import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import {
  assertEchoes,
  assertRefused,
  connect,
  editHello,
  identity,
  record,
  TLS_1_2,
  VERSIONS,
} from '../../support/tls-pair.js';

const { createSessionCache } = forge.tls;

/** A caller's own cache, which keeps its entries as JSON. */
function ownCache() {
  const entries = new Map();
  return {
    setSession: (id, session) => entries.set(id, JSON.stringify({ ...session, timestamp: 1 })),
    getSession: (id) => JSON.parse(entries.get(id) ?? 'null'),
    removeSession: (id) => entries.delete(id),
  };
}

/** Gives a function that connects with the same two caches each time. */
function withCaches(version, makeCache = createSessionCache) {
  const caches = { client: makeCache(), server: makeCache() };
  const reconnect = ({ client, server, ...rest } = {}) =>
    connect({
      both: { version },
      client: { sessionCache: caches.client, ...client },
      server: { sessionCache: caches.server, ...server },
      ...rest,
    });
  return Object.assign(reconnect, caches);
}

function isResumed(pair) {
  assertEchoes(pair);
  assert.equal(pair.client.session.resuming, pair.server.session.resuming);
  return pair.client.session.resuming;
}

for (const [title, version] of Object.entries(VERSIONS)) {
  describe(`resumption in ${title}`, () => {
    for (const [kind, makeCache] of Object.entries({
      "forge's cache": createSessionCache,
      "a caller's cache": ownCache,
      'a plain object': () => ({}),
    })) {
      it(`works again and again with ${kind}`, () => {
        const reconnect = withCaches(version, makeCache);
        assert.deepEqual([reconnect(), reconnect(), reconnect()].map(isResumed), [false, true, true]);
      });
    }

    it("takes a session's id as an option or an argument", () => {
      const reconnect = withCaches(version);
      const client = { virtualHost: null, verify: (_, verified) => verified };
      const second = reconnect({ client, sessionId: reconnect({ client }).client.session.id });
      const third = reconnect({ client: { ...client, sessionId: second.client.session.id } });
      assert.deepEqual([second, third, reconnect({ client })].map(isResumed), [true, true, false]);
    });

    it('offers a session to no other host, even when asked to', () => {
      const reconnect = withCaches(version);
      const { id } = reconnect().client.session;
      const watch = editHello('client', (hello) =>
        assert.isTrue(!hello.get(41) && hello.sessionId.toString('latin1') !== id),
      );
      assert.isFalse(
        isResumed(
          reconnect({
            client: { virtualHost: 'a.example.test' },
            sessionId: id,
            faults: { client: { client_hello: watch } },
          }),
        ),
      );
      assert.isTrue(isResumed(reconnect()));
    });

    it('is declined by a server for a session of another host, or one that has expired', () => {
      for (const change of [{ host: 'other.test' }, { expiresAt: Date.now() - 1 }]) {
        const reconnect = withCaches(version);
        reconnect();
        Object.assign(Object.values(reconnect.server.cache)[0].sp, change);
        assert.isFalse(isResumed(reconnect()));
      }
    });

    it('does not let a lax connection vouch for a strict one', () => {
      const reconnect = withCaches(version);
      reconnect({ client: { caStore: [], verify: () => true } });
      assertRefused(reconnect({ client: { caStore: [] } }), 'client', 'unknown_ca');
    });

    it("keeps the client's certificate, and does not get round a demand for one", () => {
      const reconnect = withCaches(version);
      const server = { verifyClient: true };
      reconnect();
      assert.isFalse(isResumed(reconnect({ server, client: identity('p256') })));
      const resumed = reconnect({ server });
      assert.isTrue(isResumed(resumed));
      assert.equal(resumed.server.peerCertificate.subject.getField('CN').value, 'p256');
    });

    it('ends with a fatal alert', () => {
      const reconnect = withCaches(version);
      const { server, run } = reconnect();
      server.process(record(23, new Uint8Array(30)));
      run();
      assert.deepEqual([reconnect.client.order, reconnect.server.order], [[], []]);
    });
  });
}

describe('resumption', () => {
  it('works through a HelloRetryRequest', () => {
    const reconnect = withCaches();
    reconnect();
    assert.isTrue(isResumed(reconnect({ server: { groups: ['P-256'] } })));
  });

  it('gives way to a full handshake when the hash or the version changes', () => {
    for (const server of [{ cipherSuites: ['TLS_AES_256_GCM_SHA384'], groups: ['P-256'] }, { version: TLS_1_2 }]) {
      const reconnect = withCaches();
      reconnect();
      assert.isFalse(isResumed(reconnect({ server })));
    }
  });

  it('takes a ticket only once', () => {
    const reconnect = withCaches(undefined, ownCache);
    const { id } = reconnect().client.session;
    const entry = reconnect.client.getSession(id);
    assert.isTrue(isResumed(reconnect()));
    reconnect.client.setSession(id, entry);
    assert.isFalse(isResumed(reconnect({ sessionId: id })));
  });

  it('is not offered without the extended master secret', () => {
    const reconnect = withCaches(TLS_1_2);
    assertEchoes(reconnect({ faults: { client: { client_hello: editHello('client', (hello) => hello.set(23)) } } }));
    assert.deepEqual([reconnect.client.order, reconnect.server.order], [[], []]);
  });
});

describe('createSessionCache', () => {
  it('drops the oldest, gives each entry up once, removes and clears', () => {
    const storage = {};
    const cache = createSessionCache(storage, 3);
    for (const id of 'abcdd') cache.setSession(id, { id });
    assert.hasAllKeys(storage, ['62', '63', '64']);
    assert.deepEqual(
      [cache.getSession(), cache.getSession('d'), cache.getSession('d')],
      [{ id: 'b' }, { id: 'd' }, null],
    );
    cache.setSession('e', {});
    cache.removeSession('c');
    assert.deepEqual(cache.order, ['65']);
    cache.clear();
    assert.deepEqual([storage, cache.order], [{}, []]);
    assert.strictEqual(createSessionCache(cache), cache);
  });
});
