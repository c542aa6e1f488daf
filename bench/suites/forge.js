import forge from 'crypto-anywhere/forge';
import nodeForge from 'node-forge';
import { IDENTITIES, ROOT } from '../../test/fixtures/tls.js';
import { bytes } from '../../test/support/samples.js';

const SIZE = 1 << 20;
const DATA = bytes(SIZE);
const TEXT = DATA.toString('latin1');
const [KEY, IV] = [bytes(16, 1), bytes(16, 2)];

/** The same code on both libraries. */
const row = (name, prepare, node) => ({
  name,
  ours: () => prepare(forge),
  peers: { 'node-forge': () => prepare(nodeForge) },
  node,
});

/** Each library gets its own compiled copy of a hot loop, as in a program that uses only one of them. */
const loopRow = (name, loop, node) => row(name, (library) => new Function(`return ${loop}`)()(library, SIZE), node);

const BUFFER_ROWS = [
  loopRow(
    'Buffer, bytes (3x)',
    ({ util }, size) =>
      () => {
        const buffer = util.createBuffer();
        let wrong = 0;
        for (let i = 0; i < size; i++) buffer.putByte(i & 255);
        for (let i = 0; i < size; i++) wrong |= buffer.getByte() ^ (i & 255);
        buffer.clear();
        return !wrong;
      },
    () => () => {
      const buffer = Buffer.alloc(SIZE);
      let wrong = 0;
      for (let i = 0; i < SIZE; i++) buffer.writeUInt8(i & 255, i);
      for (let i = 0; i < SIZE; i++) wrong |= buffer.readUInt8(i) ^ (i & 255);
      return !wrong;
    },
  ),
  loopRow(
    'Buffer, 32-bit words (3x)',
    ({ util }, size) =>
      () => {
        const buffer = util.createBuffer();
        let wrong = 0;
        for (let i = 0; i < size; i += 4) buffer.putInt32(i);
        for (let i = 0; i < size; i += 4) wrong |= buffer.getInt32() ^ i;
        buffer.clear();
        return !wrong;
      },
    () => () => {
      const buffer = Buffer.alloc(SIZE);
      let wrong = 0;
      for (let i = 0; i < SIZE; i += 4) buffer.writeInt32BE(i, i);
      for (let i = 0; i < SIZE; i += 4) wrong |= buffer.readInt32BE(i) ^ i;
      return !wrong;
    },
  ),
];

const cbcRow = (direction, create, nodeCreate) =>
  row(
    `AES-128-CBC ${direction} (3x)`,
    ({ cipher, util }) =>
      () => {
        const running = cipher[create]('AES-CBC', KEY.toString('latin1'));
        running.start({ iv: IV.toString('latin1') });
        running.update(util.createBuffer(TEXT));
        running.finish(() => true);
        return running.output.getBytes();
      },
    (crypto) => () => crypto[nodeCreate]('aes-128-cbc', KEY, IV).setAutoPadding(false).update(DATA),
  );

const STRINGS = { payload: TEXT, take: (buffer) => buffer.getBytes() };
const ARRAYS = { payload: DATA, take: (buffer) => buffer.getTypedArray() };

/** Connects a client to a server, then times 1 MiB from the one's `prepare` to the other's `dataReady`. */
function transfer({ tls }, { take, payload }, options) {
  let received = [];
  const common = {
    connected() {},
    closed() {},
    error: (_, { message }) => {
      throw new Error(message);
    },
    ...options,
  };
  const server = tls.createConnection({
    ...common,
    server: true,
    getCertificate: () => IDENTITIES.rsa.cert,
    getPrivateKey: () => IDENTITIES.rsa.key,
    tlsDataReady: ({ tlsData }) => client.process(take(tlsData)),
    dataReady: ({ data }) => received.push(take(data)),
  });
  const client = tls.createConnection({
    ...common,
    caStore: [ROOT],
    virtualHost: 'example.test',
    tlsDataReady: ({ tlsData }) => server.process(take(tlsData)),
  });
  client.handshake();
  return () => {
    received = [];
    client.prepare(payload);
    return received;
  };
}

/** node-forge runs the best that it has: TLS 1.0 with AES-CBC and SHA-1. Node only seals and opens the same bytes. */
const tlsRow = (name, format, options) => ({
  name,
  ours: () => transfer(forge, format, options),
  peers: { 'node-forge': () => transfer(nodeForge, STRINGS) },
  node: (crypto) => () =>
    crypto.createDecipheriv('aes-128-gcm', KEY, IV).update(crypto.createCipheriv('aes-128-gcm', KEY, IV).update(DATA)),
});

export default {
  title: 'crypto-anywhere/forge on 1 MiB; the target is in brackets',
  jobs: [
    ...BUFFER_ROWS,
    {
      name: 'Buffer, a typed array (3x)',
      ours: () => () => forge.util.createBuffer(DATA).getTypedArray(),
      peers: {
        'node-forge': () => () => nodeForge.util.binary.raw.decode(nodeForge.util.createBuffer(DATA).getBytes()),
      },
      node: () => () => Buffer.from(Buffer.from(DATA)),
    },
    row(
      'SHA-256 (3x)',
      ({ md }) =>
        () =>
          md.sha256.create().update(TEXT).digest().getBytes(),
      (crypto) => () => crypto.createHash('sha256').update(DATA).digest(),
    ),
    cbcRow('encrypt', 'createCipher', 'createCipheriv'),
    cbcRow('decrypt', 'createDecipher', 'createDecipheriv'),
    tlsRow('TLS 1.3, ChaCha20 (5x)', ARRAYS),
    tlsRow('TLS 1.3, AES-128-GCM (5x)', ARRAYS, { cipherSuites: ['TLS_AES_128_GCM_SHA256'] }),
    tlsRow('TLS 1.3, ChaCha20, on strings', STRINGS),
    tlsRow("TLS 1.0, forge's suite, on strings", STRINGS, {
      version: forge.tls.Versions.TLS_1_0,
      cipherSuites: ['TLS_RSA_WITH_AES_128_CBC_SHA'],
    }),
  ],
};
