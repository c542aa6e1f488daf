// A client and a server of ours in memory, one of which misbehaves. Messages are mutated before they are encrypted.
import assert from 'node:assert/strict';
import forge from 'crypto-anywhere/forge';
import { IDENTITIES, ROOT } from '../../fixtures/tls.js';
import { fromPem } from '../../support/certificate-builder.js';
import { hex } from '../../support/samples.js';
import { ALERTS, connect, identity, TLS_1_0, TLS_1_1, TLS_1_2, TLS_1_3 } from '../../support/tls-pair.js';
import { mutateBytes } from '../mutators/bytes.js';
import { derMutator } from '../mutators/der.js';
import { mutateMessage } from '../mutators/tls.js';
import { requireDeliberate } from '../oracle.js';

const mutateDer = derMutator([ROOT, ...Object.values(IDENTITIES).map(({ cert }) => cert)].map(fromPem));
const caStore = [ROOT];

const SCENARIOS = [
  { version: TLS_1_3, server: 'ed25519' },
  { version: TLS_1_3, server: 'p256', client: 'ed25519', cipherSuites: ['TLS_CHACHA20_POLY1305_SHA256'] },
  { version: TLS_1_3, server: 'rsa-pss', groups: ['P-256'] }, // The server asks for another key share.
  { version: TLS_1_3, server: 'ed25519', resumes: true },
  { version: TLS_1_2, server: 'p256', client: 'p256' },
  { version: TLS_1_2, server: 'ed25519', resumes: true },
  { version: TLS_1_2, server: 'rsa', cipherSuites: ['TLS_RSA_WITH_AES_128_CBC_SHA'] },
  { version: TLS_1_1, server: 'p256', cipherSuites: ['TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA'] },
  { version: TLS_1_0, server: 'rsa', client: 'rsa', cipherSuites: ['TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA'] },
];

function handshake({ version, server, client, groups, cipherSuites, resumes }, misbehaviour) {
  const side = (own) => ({ sessionCache: forge.tls.createSessionCache(), ...own });
  const options = {
    both: {
      version,
      cipherSuites,
      caStore,
      heartbeatReceived() {},
      extensions: { application_layer_protocol_negotiation: ['h2'] },
    },
    client: side(client && identity(client)),
    server: side({ ...identity(server), verifyClient: !!client, groups }),
  };
  if (resumes) connect(options);
  const pair = connect({ ...options, ...misbehaviour });
  return { ...pair, again: () => connect(options) };
}

/** A fault for every message of both sides. `change(message, body, tools)` gives the body to send. */
const everyMessage = (change) =>
  Object.fromEntries(
    ['client', 'server'].map((sender) => [
      sender,
      new Proxy({}, { get: (_, name) => (body, tools) => change({ sender, name, count: tools.count }, body, tools) }),
    ]),
  );

for (const scenario of SCENARIOS) {
  scenario.messages = [];
  const note = (message, body) => void scenario.messages.push({ ...message, body });
  const { client, server } = handshake(scenario, { faults: everyMessage(note) });
  assert(client.isConnected && server.isConnected, 'Each scenario works before it is mutated');
  assert.equal(client.session.resuming, !!scenario.resumes);
  scenario.recordCount = client.sent.length + server.sent.length;
}
const MESSAGES = SCENARIOS.flatMap(({ messages }) => messages);

const peerOf = (pair, sender) => pair[sender === 'client' ? 'server' : 'client'];

/** Every byte of these is a signature or a MAC, or is covered by one that the sender made before the mutation. */
const AUTHENTICATED = ['server_key_exchange', 'certificate_verify', 'finished'];

function changeMessage(scenario, random) {
  const chosen = random.pick(scenario.messages);
  let mustFail = false;
  function change({ sender, name, count }, body, { send }) {
    if (sender !== chosen.sender || name !== chosen.name || count !== chosen.count) return body;
    if (random.oneIn(8)) {
      const other = random.pick(MESSAGES);
      send(other.name, random.oneIn(2) ? other.body : mutateMessage(other.name, other.body, random, mutateDer));
      return random.oneIn(2) ? body : null;
    }
    const changed = mutateMessage(name, body, random, mutateDer);
    if (AUTHENTICATED.includes(name)) mustFail = !changed.equals(body);
    if (name === 'certificate') mustFail = !changed.includes(signedPartsOf(scenario[sender]));
    return changed;
  }
  const pair = handshake(scenario, { faults: everyMessage(change) });
  assert(!(mustFail && peerOf(pair, chosen.sender).log.includes('connected')), `A changed ${chosen.name} is refused`);
  return pair;
}

/** A certificate without its outer header, which no signature covers. */
const signedPartsOf = (name) => fromPem(IDENTITIES[name].cert).subarray(4);

function changeRecord(scenario, random) {
  let countdown = random.below(scenario.recordCount + 2);
  function relay(record) {
    if (countdown--) return [record];
    if (random.oneIn(6)) return random.pick([[], [record, record]]);
    const changed = mutateBytes(record, random);
    if (changed.length >= 5 && random.oneIn(2)) changed.writeUInt16BE(changed.length - 5, 3);
    const cut = random.below(changed.length);
    return [changed.subarray(0, cut), changed.subarray(cut)];
  }
  return handshake(scenario, { relay });
}

/** By content type: change_cipher_spec, alerts, a KeyUpdate, a HelloRequest, a NewSessionTicket and heartbeats. */
const LATE_RECORDS = [
  [20, '01'],
  [21, '0100'],
  [21, '015a'],
  [22, '18000001 01'],
  [22, '00000000'],
  [22, '04000012 00000e10 00000000 0100 0004aabbccdd 0000'],
  [24, `01 0002 aabb ${'00'.repeat(16)}`],
  [24, `02 0002 aabb ${'00'.repeat(16)}`],
];

function sendAfterHandshake(scenario, random) {
  const pair = handshake(scenario);
  const { records } = pair.channels[random.pick(['client', 'server'])];
  for (let count = random.few(); count--;) {
    const [type, content] = random.pick(LATE_RECORDS);
    records.write(type, mutateBytes(hex(content), random));
  }
  return pair;
}

export default function tryTls(random) {
  const misbehave = random.oneIn(4) ? random.pick([changeRecord, sendAfterHandshake]) : changeMessage;
  const pair = misbehave(random.pick(SCENARIOS), random);
  const sides = [pair.client, pair.server];
  for (const side of sides) side.prepare('ping');
  pair.run();
  const wentWell = sides.every(({ received }) => received === 'ping');
  // A mutated ticket or session id is read only when it is offered.
  if (wentWell && random.oneIn(2)) {
    const { client, server } = pair.again();
    sides.push(client, server);
  }
  for (const { received, errors } of sides) {
    assert('ping'.startsWith(received), 'Only what was sent is received');
    for (const error of errors) {
      if (error.cause) requireDeliberate(error.cause);
      if (error.send && error.description === ALERTS.internal_error) throw error;
    }
  }
  return wentWell;
}
