import { Buffer } from 'buffer';
import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import { aes } from '../../../dist/esm/primitives/cipher/aes.js';
import { cbcEncrypt } from '../../../dist/esm/primitives/cipher/modes/cbc.js';
import { SHA1 } from '../../../dist/esm/primitives/hash/sha1.js';
import { hmac } from '../../../dist/esm/primitives/mac/hmac.js';
import { cbcProtection } from '../../../dist/esm/tls/record/cbc.js';
import { SUITES } from '../../../dist/esm/tls/suites.js';
import { bytes, hex, seededNumbers } from '../../support/samples.js';
import {
  ALERTS,
  assertEchoes,
  assertRefused,
  connect,
  createPair,
  identity,
  record,
  TLS_1_0,
  TLS_1_1,
  TLS_1_2,
  TLS_1_3,
  VERSIONS,
} from '../../support/tls-pair.js';

const using = (version, suite) => ({
  both: { version, cipherSuites: [suite] },
  server: identity(suite.includes('_RSA_') ? 'rsa' : 'p256'),
});
const PROTECTIONS = {
  'TLS 1.3 with ChaCha20': using(TLS_1_3, 'TLS_CHACHA20_POLY1305_SHA256'),
  'TLS 1.3 with GCM': using(TLS_1_3, 'TLS_AES_256_GCM_SHA384'),
  'TLS 1.2 with ChaCha20': using(TLS_1_2, 'TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256'),
  'TLS 1.2 with GCM': using(TLS_1_2, 'TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256'),
  'TLS 1.2 with CBC': using(TLS_1_2, 'TLS_ECDHE_ECDSA_WITH_AES_256_CBC_SHA384'),
  'TLS 1.1 with Triple DES': using(TLS_1_1, 'TLS_RSA_WITH_3DES_EDE_CBC_SHA'),
  'TLS 1.0 with CBC': using(TLS_1_0, 'TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA'),
};

const withBody = (original, body) => record(original[0], body, original.readUInt16BE(1));

/** What arrives in place of two records of one byte each. */
const DAMAGE = {
  'a changed first byte': ([first]) => [first.fill(first[5] ^ 1, 5, 6)],
  'a changed last byte': ([first]) => [first.fill(first.at(-1) ^ 1, first.length - 1)],
  'a shortened record': ([first]) => [withBody(first, first.subarray(5, -1))],
  'an empty record': ([first]) => [withBody(first, [])],
  'records out of order': ([first, second]) => [second, first],
};

for (const [title, settings] of Object.entries(PROTECTIONS)) {
  describe(`records of ${title}`, () => {
    it('may be split at every byte', () => {
      const pair = connect({ ...settings, relay: (whole) => [...whole].map((byte) => [byte]) });
      assertEchoes(pair, bytes(300).toString('latin1'));
      pair.client.close();
      pair.run();
      assert.deepEqual([pair.client.log, pair.server.log], Array(2).fill(['connected', 'closed']));
    });

    for (const [damage, change] of Object.entries(DAMAGE)) {
      it(`end the connection on ${damage}`, () => {
        const pair = connect(settings);
        for (const text of 'ab') pair.client.prepare(text);
        const sound = pair.client.outbox.map((original) => Buffer.from(original));
        pair.server.process(Buffer.concat([...change(pair.client.outbox.splice(0)), ...sound]));
        assertRefused(pair, 'server', 'bad_record_mac');
      });
    }

    it('end the connection on a replay, or on a record over the limit', () => {
      const pair = connect(settings);
      assertEchoes(pair, 'a');
      pair.server.received = '';
      pair.server.process(pair.client.sent.at(-1));
      assertRefused(pair, 'server', 'bad_record_mac');
      pair.client.received = '';
      pair.client.process(Buffer.from([...pair.client.sent.at(-1).subarray(0, 3), 0x48, 0x01]));
      assertRefused(pair, 'client', 'record_overflow');
    });
  });
}

/** The client seals this content under its real keys, with none of its own checks. */
function inject(pair, type, content) {
  const { writing } = pair.channels.client.records;
  for (const part of writing.protection.seal(writing.sequence++, { type, content }, writing.room))
    pair.server.process(part);
}

describe('the record layer', () => {
  const AFTER_HANDSHAKE = [
    [TLS_1_3, 'more plaintext than 16 KiB', 'record_overflow', (pair) => inject(pair, 23, bytes(16385))],
    [TLS_1_2, 'more plaintext than 16 KiB', 'record_overflow', (pair) => inject(pair, 23, bytes(16385))],
    [TLS_1_3, 'padding alone', 'unexpected_message', (pair) => inject(pair, 0, hex('0000'))],
    [TLS_1_3, 'an unknown inner type', 'unexpected_message', (pair) => inject(pair, 99, hex('01'))],
    [TLS_1_3, 'an encrypted change_cipher_spec', 'unexpected_message', (pair) => inject(pair, 20, hex('01'))],
    [TLS_1_2, 'a second change_cipher_spec', 'unexpected_message', (pair) => inject(pair, 20, hex('01'))],
    [TLS_1_3, 'a late change_cipher_spec', 'unexpected_message', ({ server }) => server.process(record(20, [1]))],
    [TLS_1_3, 'a close_notify in the clear', 'unexpected_message', ({ server }) => server.process(record(21, [1, 0]))],
    [TLS_1_2, 'a close_notify in the clear', 'bad_record_mac', ({ server }) => server.process(record(21, [1, 0]))],
    [
      TLS_1_2,
      'a record of another version',
      'protocol_version',
      ({ server }) => server.process(record(23, [1], 0x0301)),
    ],
    [TLS_1_3, 'an empty handshake record', 'unexpected_message', (pair) => inject(pair, 22, hex(''))],
    [TLS_1_3, 'an alert of three bytes', 'decode_error', (pair) => inject(pair, 21, hex('010000'))],
    [TLS_1_3, 'an alert of unknown level', 'illegal_parameter', (pair) => inject(pair, 21, hex('0300'))],
    [
      TLS_1_3,
      'data within a message',
      'unexpected_message',
      (pair) => [22, 23].forEach((type) => inject(pair, type, hex('18'))),
    ],
    [
      TLS_1_3,
      'a KeyUpdate with an unknown request',
      'illegal_parameter',
      (pair) => inject(pair, 22, hex('18000001 02')),
    ],
    [
      TLS_1_3,
      'two KeyUpdates in one record',
      'unexpected_message',
      (pair) => inject(pair, 22, hex('1800000100 1800000100')),
    ],
    [TLS_1_2, 'a KeyUpdate', 'unexpected_message', (pair) => inject(pair, 22, hex('18000001 00'))],
    [
      TLS_1_3,
      'a second ClientHello',
      'unexpected_message',
      (pair) => inject(pair, 22, pair.client.sent[0].subarray(5)),
    ],
    [TLS_1_3, "a client's ticket", 'unexpected_message', (pair) => inject(pair, 22, hex('04000000'))],
    [TLS_1_2, 'a heartbeat that was not agreed on', 'unexpected_message', (pair) => inject(pair, 24, bytes(30))],
    [
      TLS_1_3,
      'a flood of empty records',
      'unexpected_message',
      (pair) => Array.from({ length: 33 }, () => inject(pair, 23, hex(''))),
    ],
    [
      TLS_1_2,
      'a flood of warnings',
      'unexpected_message',
      (pair) => Array.from({ length: 33 }, () => inject(pair, 21, hex('0170'))),
    ],
  ];
  for (const [version, title, alert, act] of AFTER_HANDSHAKE) {
    it(`refuses ${title} in TLS 1.${version.minor - 1}`, () => {
      const pair = connect({ both: { version } });
      act(pair);
      assertRefused(pair, 'server', alert);
    });
  }

  const BEFORE_HANDSHAKE = [
    ['plain HTTP', 'unexpected_message', 'GET / HTTP/1.1\r\n'],
    ['data', 'unexpected_message', record(23, [65])],
    ['a change_cipher_spec', 'unexpected_message', record(20, [1])],
    ['a record that is not of TLS', 'protocol_version', record(22, [1], 0x0200)],
    ['the header of a record over 16 KiB', 'record_overflow', hex('160301 4001')],
  ];
  for (const [title, alert, input] of BEFORE_HANDSHAKE) {
    it(`refuses ${title} before the handshake`, () => {
      const pair = createPair();
      pair.server.process(input);
      assertRefused(pair, 'server', alert);
    });
  }

  it('strips the padding of TLS 1.3', () => {
    const pair = connect();
    inject(pair, 0, hex('4100 17 0000'));
    assert.equal(pair.server.received, 'A\0');
  });

  it('takes a warning as fatal in TLS 1.3 only', () => {
    const logs = [TLS_1_3, TLS_1_2].map((version) => {
      const pair = connect({ both: { version } });
      inject(pair, 21, Uint8Array.of(1, ALERTS.unrecognized_name));
      return pair.server.log;
    });
    assert.deepEqual(logs, [['connected', 'error', 'closed'], ['connected']]);
  });

  it('declines renegotiation on both sides, and goes on', () => {
    const pair = connect({ both: { version: TLS_1_2 } });
    const alerts = [];
    for (const { records } of Object.values(pair.channels)) {
      const write = records.write.bind(records);
      records.write = (type, content) => (type === 21 && alerts.push([...content]), write(type, content));
    }
    inject(pair, 22, pair.client.sent[0].subarray(5));
    pair.channels.server.send('hello_request');
    assertEchoes(pair);
    assert.deepEqual(alerts, Array(2).fill([1, ALERTS.no_renegotiation]));
  });

  it('takes messages in records of one byte', () => {
    const relay = (whole) => (whole[0] === 22 ? [...whole.subarray(5)].map((byte) => record(22, [byte])) : [whole]);
    assertEchoes(connect({ relay }));
  });

  it('replaces a key before it is worn out', () => {
    const pair = connect();
    const { client, server } = pair.channels;
    client.records.writing.sequence = server.records.reading.sequence = 2 ** 24;
    assertEchoes(pair);
    assert.equal(client.records.writing.sequence, 1);
  });

  it('sends the first byte apart in TLS 1.0, and fills records otherwise', () => {
    const counts = ['TLS 1.0 with CBC', 'TLS 1.2 with CBC'].map((title) => {
      const { client } = connect(PROTECTIONS[title]);
      client.prepare(bytes(forge.tls.MaxFragment));
      return client.outbox.length;
    });
    assert.deepEqual(counts, [2, 1]);
  });

  for (const [title, version] of Object.entries(VERSIONS)) {
    it(`never passes on a wrong byte, nor fails by accident, when a random bit of ${title} changes`, () => {
      const next = seededNumbers(version.minor);
      for (let round = 0; round < 30; round++) {
        let countdown = round % 10;
        const relay = (whole) => {
          if (!countdown--) whole[next() % whole.length] ^= 1 << (next() % 8);
          return [whole];
        };
        const pair = connect({ both: { version }, relay });
        pair.client.prepare('secret');
        pair.run();
        assert.oneOf(pair.server.received, ['', 'secret']);
        for (const { errors } of [pair.client, pair.server]) {
          assert.isAtMost(errors.length, 1);
          assert.notEqual(errors[0]?.description, ALERTS.internal_error, errors[0]?.message);
        }
      }
    });
  }
});

describe('CBC records', () => {
  const suite = SUITES.find(({ name }) => name === 'TLS_RSA_WITH_AES_128_CBC_SHA');

  /** Opens a record of 320 bytes, and counts the blocks that SHA-1 compresses meanwhile. */
  function open(paddingLength, damagedAt) {
    const content = bytes(299 - paddingLength);
    const mac = hmac(SHA1, bytes(20), hex('0000000000000000'), record(23, content));
    const body = Buffer.from([...content, ...mac, ...Buffer.alloc(paddingLength + 1, paddingLength)]);
    if (damagedAt !== undefined) body[damagedAt] ^= 0x80;
    cbcEncrypt(aes(bytes(16)), new Uint8Array(16), body, body);

    let blocks = 0;
    const counting = (core, length) => ({
      update: (data) => ((length += data.length), core.update(data)),
      clone: () => counting(core.clone(), length),
      digest: () => ((blocks += Math.ceil((length + 9) / 64)), core.digest()),
    });
    const keys = {
      mac: { ...SHA1, kernel: undefined, create: () => counting(SHA1.create(), 0) },
      macKey: bytes(20),
      key: bytes(16),
      iv: new Uint8Array(16),
    };
    const opened = cbcProtection(suite, 0x0303, keys).open(
      0,
      [23],
      Buffer.concat([Buffer.alloc(16), body]),
      new Uint8Array(320),
    );
    return { length: opened?.content.length, blocks };
  }

  it('take padding of any length, for the same hashing', () => {
    const { blocks } = open(0);
    for (let padding = 0; padding < 256; padding++) assert.deepEqual(open(padding), { length: 299 - padding, blocks });
  });

  it('give the same answer, for the same hashing, whether the content, the MAC or the padding is wrong', () => {
    const { blocks } = open(0);
    for (let at = 0; at < 320; at++) assert.deepEqual(open(255, at), { length: undefined, blocks });
  });
});
