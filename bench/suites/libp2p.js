import ours from 'crypto-anywhere/libp2p';
import { Buffer } from 'buffer';
import { MEBIBYTE, sample } from '../support/jobs.js';

const PEER = 'libp2p-crypto@0.17.9';
const [IV, SEED, MESSAGE] = [sample(16, 2), sample(32, 3), sample(64, 4)];

/** The browser build that the package ships, as a script tag loads it. */
function loadPeer(source) {
  if (!globalThis.Libp2pCrypto) document.head.append(Object.assign(document.createElement('script'), { text: source }));
  return globalThis.Libp2pCrypto;
}

/** `prepare(library, toBuffer)` serves both. libp2p-crypto takes only its own bundle's Buffers. */
const job = (name, node, prepare) => ({
  name,
  node,
  ours: () => prepare(ours, (bytes) => Buffer.from(bytes)),
  peers: {
    'libp2p-crypto': ({ source }) => {
      const peer = loadPeer(source);
      return prepare(peer, (bytes) => peer.randomBytes(1).constructor.from(bytes));
    },
  },
});

/** One long stream, as on a connection. Each result must be the stream's first or second part. */
function aesJob(bits, label, data) {
  const key = sample(bits / 8);
  const node = (crypto) => {
    const cipher = crypto.createCipheriv(`aes-${bits}-ctr`, key, IV);
    return () => cipher.update(data);
  };
  return {
    ...job(`AES-${bits}-CTR, ${label}`, node, async ({ aes }, toBuffer) => {
      const [cipher, message] = [await aes.create(toBuffer(key), toBuffer(IV)), toBuffer(data)];
      return () => cipher.encrypt(message);
    }),
    accepts(result, crypto) {
      const next = node(crypto);
      return result.equals(next()) || result.equals(next());
    },
  };
}

/** PKCS#8 for Ed25519 (RFC 8410 §7). */
const nodeKey = (crypto) =>
  crypto.createPrivateKey({
    key: Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), SEED]),
    format: 'der',
    type: 'pkcs8',
  });

const ed25519Jobs = [
  job(
    'Ed25519 key from a seed',
    (crypto) => () => Buffer.from(nodeKey(crypto).export({ format: 'jwk' }).x, 'base64'),
    ({ keys }, toBuffer) =>
      async () =>
        (await keys.generateKeyPairFromSeed('ed25519', toBuffer(SEED))).public.marshal(),
  ),
  job(
    'Ed25519 sign',
    (crypto) => {
      const key = nodeKey(crypto);
      return () => crypto.sign(null, MESSAGE, key);
    },
    async ({ keys }, toBuffer) => {
      const [key, message] = [await keys.generateKeyPairFromSeed('ed25519', toBuffer(SEED)), toBuffer(MESSAGE)];
      return () => key.sign(message);
    },
  ),
  job(
    'Ed25519 verify',
    (crypto) => {
      const key = nodeKey(crypto);
      const signature = crypto.sign(null, MESSAGE, key);
      return () => crypto.verify(null, MESSAGE, key, signature);
    },
    async ({ keys }, toBuffer) => {
      const [key, message] = [await keys.generateKeyPairFromSeed('ed25519', toBuffer(SEED)), toBuffer(MESSAGE)];
      const [publicKey, signature] = [key.public, await key.sign(message)];
      return () => publicKey.verify(message, signature);
    },
  ),
];

export default {
  title: `crypto-anywhere/libp2p beside the browser build of ${PEER}`,
  /** The first run installs the peer from npm. Imports by a variable stay out of the page's bundle. */
  async makeInputs() {
    const modules = ['node:fs', '../../scripts/support/libp2p-peers.js'];
    const [{ readFileSync }, { installPeer }] = await Promise.all(modules.map((name) => import(name)));
    return { source: readFileSync(`${installPeer(PEER)}/dist/index.min.js`, 'utf8') };
  },
  jobs: [aesJob(128, '64 B', MESSAGE), aesJob(128, '1 MiB', MEBIBYTE), aesJob(256, '1 MiB', MEBIBYTE), ...ed25519Jobs],
};
