import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import { time } from '../../support/certificate-builder.js';
import { hierarchy } from '../../support/tls-hierarchy.js';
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

function at(date, work) {
  const { now } = Date;
  Date.now = () => Date.parse(date);
  try {
    return work();
  } finally {
    Date.now = now;
  }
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
      const resumed = reconnect({ server, client: identity('p256') });
      assert.isTrue(isResumed(resumed));
      assert.equal(resumed.server.peerCertificate.subject.getField('CN').value, 'p256');
    });

    it('does not let one client act under the certificate of another', () => {
      const reconnect = withCaches(version, ownCache);
      const seenAs = (client) => {
        const pair = reconnect({ client, server: { verifyClient: 'optional' } });
        return [isResumed(pair), pair.server.peerCertificate?.subject.getField('CN').value];
      };
      const [first, second, nobody] = [identity('p256'), identity('ed25519'), {}];
      assert.deepEqual([first, first, first, second, nobody, nobody, first].map(seenAs), [
        [false, 'p256'],
        [true, 'p256'],
        [true, 'p256'],
        [false, 'ed25519'],
        [false, undefined],
        [true, undefined],
        [false, 'p256'],
      ]);
    });

    it("names the client's certificate in its session only if the server knows it", () => {
      const reconnect = withCaches(version);
      const client = identity('ed25519');
      const shown = (server) => reconnect({ client, server }).client.session.clientCertificate !== null;
      assert.deepEqual([{ verifyClient: true }, { verifyClient: true }, {}].map(shown), [true, true, false]);
    });

    it("gives way to a full handshake once the session's certificate has expired", () => {
      const reconnect = withCaches(version);
      const [old, renewed] = [hierarchy({ leaf: { notAfter: time('300101120000Z') } }), hierarchy()];
      const resumesAt = (hour, parties) => at(`2030-01-01T${hour}:00Z`, () => isResumed(reconnect(parties)));
      assert.deepEqual(
        [resumesAt('10', old), resumesAt('11', renewed), resumesAt('13', renewed), resumesAt('14', renewed)],
        [false, true, false, true],
      );
    });

    it('works with an expired certificate that verify forgives', () => {
      const reconnect = withCaches(version);
      const { server } = hierarchy({ leaf: { notAfter: time('210101000000Z') } });
      const parties = { server, client: { verify: () => true } };
      assert.deepEqual([reconnect(parties), reconnect(parties)].map(isResumed), [false, true]);
    });

    it('ends with a fatal alert in the handshake that resumes it', () => {
      const reconnect = withCaches(version, ownCache);
      const { id } = reconnect().server.session;
      const faults = { client: { finished: (body) => void (body[0] ^= 1) } };
      assertRefused(reconnect({ faults }), 'server', 'decrypt_error');
      assert.isNull(reconnect.server.getSession(id));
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

  it('reports a cache that throws, once', () => {
    const broken = () => assert.fail('no storage');
    const unreadable = connect({ client: { sessionCache: { getSession: broken, setSession: broken } } });
    assertRefused(unreadable, 'client', 'internal_error', /no storage/);

    const { server } = connect({ both: { sessionCache: { ...ownCache(), removeSession: broken } } });
    assert.throws(() => server.process(record(23, new Uint8Array(30))), 'no storage');
    assertRefused({ server }, 'server', 'bad_record_mac');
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
