// A client and a server of ours, joined in memory.
import { Buffer } from 'buffer';
import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import { Channel } from '../../dist/esm/tls/channel.js';
import { IDENTITIES, ROOT } from '../fixtures/tls.js';

export const { TLS_1_0, TLS_1_1, TLS_1_2, TLS_1_3 } = forge.tls.Versions;
export const ALERTS = forge.tls.Alert.Description;
export const VERSIONS = { 'TLS 1.3': TLS_1_3, 'TLS 1.2': TLS_1_2 };

export function identity(name) {
  const { cert, key } = typeof name === 'string' ? IDENTITIES[name] : name;
  return { getCertificate: () => cert, getPrivateKey: () => key };
}

function splitRecords(bytes) {
  const records = [];
  for (let at = 0; at < bytes.length; at += records.at(-1).length) {
    records.push(Buffer.from(bytes.subarray(at, at + 5 + 256 * bytes[at + 3] + bytes[at + 4])));
  }
  return records;
}

export const record = (type, body, version = 0x0303) =>
  Buffer.from([type, version >> 8, version & 255, body.length >> 8, body.length & 255, ...body]);

/** A connection with a `log` of its callbacks, what it `received`, its `errors`, and the records in its `outbox`. */
export function endpoint(options, library = forge) {
  const notes = { log: [], errors: [], received: '', outbox: [], sent: [] };
  const connection = library.tls.createConnection({
    autoStart: false,
    caStore: [ROOT],
    connected: () => connection.log.push('connected'),
    closed: () => connection.log.push('closed'),
    dataReady: () => (connection.received += connection.data.getBytes()),
    error(_, error) {
      connection.log.push('error');
      connection.errors.push(error);
    },
    tlsDataReady() {
      const records = splitRecords(Buffer.from(connection.tlsData.getBytes(), 'latin1'));
      connection.outbox.push(...records);
      connection.sent.push(...records);
    },
    ...options,
  });
  return Object.assign(connection, notes);
}

/** `relay(record, sender)` gives the pieces that arrive in the record's place. */
export function join(client, server, relay = (bytes) => [bytes]) {
  const deliver = (from, to, sender) => {
    const pieces = from.outbox.splice(0).flatMap((bytes) => relay(bytes, sender));
    for (const piece of pieces) to.process(Buffer.from(piece).toString('latin1'));
  };
  function run() {
    while (client.outbox.length || server.outbox.length) {
      deliver(client, server, 'client');
      deliver(server, client, 'server');
    }
  }
  return { client, server, run };
}

export function createPair({ client, server, both, relay } = {}) {
  return join(
    endpoint({ virtualHost: 'example.test', ...both, ...client }),
    endpoint({ server: true, ...identity('ed25519'), ...both, ...server }),
    relay,
  );
}

/**
 * Runs a handshake. `faults.client` and `faults.server` make that side misbehave: by a message's name, a function of
 * `(body, { send, records, count })` that gives the body to send in its place, or null for none.
 * The pair's `channels` can then send anything under the real keys.
 */
export function connect({ faults = {}, sessionId, ...options } = {}) {
  const pair = { ...createPair(options), channels: {} };
  const original = Channel.prototype.send;
  const counts = {};
  Channel.prototype.send = function (name, ...parts) {
    const side = (pair.channels.client ?? this) === this ? 'client' : 'server';
    pair.channels[side] = this;
    const fault = faults[side]?.[name];
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const count = (counts[side + name] = (counts[side + name] ?? 0) + 1);
    const changed = fault?.(body, { send: original.bind(this), records: this.records, count });
    if (changed !== null) original.call(this, name, changed ?? body);
  };
  try {
    pair.client.handshake(sessionId);
    pair.run();
  } finally {
    Channel.prototype.send = original;
  }
  return pair;
}

export function assertEchoes({ client, server, run }, text = 'ping') {
  assert.deepEqual([...client.errors, ...server.errors], []);
  client.received = server.received = '';
  client.prepare(text);
  run();
  server.prepare(server.received);
  run();
  assert.equal(client.received, text);
}

/** `side` sent this fatal alert, reported it once, closed, and passed on no data. */
export function assertRefused(pair, side, alert, reason = /./) {
  const { log, errors, received, isClosed, fail } = pair[side];
  assert.lengthOf(errors, 1);
  const [error] = errors;
  assert.deepEqual(error.alert, { level: 2, description: ALERTS[alert] }, error.message);
  assert.match(error.message, reason);
  assert.include(error, { send: true, origin: side });
  assert.deepEqual(log.slice(-2), ['error', 'closed']);
  assert.deepEqual({ received, isClosed, fail }, { received: '', isClosed: true, fail: true });
}

const vector = (size, bytes) => Buffer.from([...[bytes.length >> 8, bytes.length & 255].slice(-size), ...bytes]);

/** A fault that takes a hello apart, lets `change` alter the parts, and puts it together again. */
export const editHello = (sender, change) => (body, tools) => {
  let at = 0;
  const take = (count) => Buffer.from(body.subarray(at, (at += count)));
  const takeVector = (size) => take(take(size).readUIntBE(0, size));
  const isClient = sender === 'client';
  const hello = { version: take(2), random: take(32), sessionId: takeVector(1) };
  hello.suites = isClient ? takeVector(2) : take(2);
  hello.compression = isClient ? takeVector(1) : take(1);
  hello.extensions = [];
  for (at += 2; at < body.length;) hello.extensions.push([take(2).readUInt16BE(0), takeVector(2)]);
  hello.get = (type) => hello.extensions.find(([other]) => other === type)?.[1];
  hello.set = (type, bytes) => {
    const place = hello.extensions.findIndex(([other]) => other === type);
    hello.extensions.splice(Math.max(place, 0), place < 0 ? 0 : 1, ...(bytes ? [[type, bytes]] : []));
  };
  change(hello, tools);
  const { version, random, sessionId, suites, compression, extensions } = hello;
  const block = extensions.flatMap(([type, bytes]) => [type >> 8, type & 255, ...vector(2, bytes)]);
  const choices = isClient ? [...vector(2, suites), ...vector(1, compression)] : [...suites, ...compression];
  return Buffer.from([...version, ...random, ...vector(1, sessionId), ...choices, ...vector(2, block)]);
};
