// Lets the real libp2p libraries and ours read each other's output, and stores both sides for the tests to replay.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import {
  CURVES,
  inspect,
  knownAnswers,
  MESSAGE,
  offer,
  ourKey,
  pack,
  unpack,
  withFixedRandomness,
} from '../test/support/libp2p-exchange.js';
import { installPeer } from './support/libp2p-peers.js';
import { fromRoot, writeFile } from './support/paths.js';
import { referenceNode, REFERENCES } from './support/reference-nodes.js';

const load = (spec, name) => createRequire(`${installPeer(spec)}/`)(name);

/** An object like `target` whose named methods give promises, of results that pass through `wrap`. */
function promising(target, names, wrap = (result) => result) {
  const method =
    (name) =>
    (...args) =>
      promisify(target[name]).apply(target, args).then(wrap);
  return Object.fromEntries(names.split(' ').map((name) => [name, method(name)]));
}

function version16(spec) {
  const { aes, hmac, keys, pbkdf2 } = load(spec, 'libp2p-crypto');
  const publicKey = (key) => ({ bytes: key.bytes, ...promising(key, 'verify') });
  const privateKey = (key) => ({
    ...promising(key, 'sign id hash'),
    bytes: key.bytes,
    public: publicKey(key.public),
    equals: (other) => key.equals(other),
    export: (password, format) => promisify(key.export).call(key, format, password),
  });
  return {
    aes: promising(aes, 'create', (cipher) => promising(cipher, 'encrypt decrypt')),
    hmac: promising(hmac, 'create', (mac) => ({ ...mac, ...promising(mac, 'digest') })),
    pbkdf2,
    keys: {
      ...promising(keys, 'keyStretcher'),
      ...promising(keys, 'generateKeyPair generateKeyPairFromSeed unmarshalPrivateKey import', privateKey),
      ...promising(keys, 'generateEphemeralKeyPair', (pair) => ({ ...pair, ...promising(pair, 'genSharedKey') })),
      unmarshalPublicKey: (bytes) => publicKey(keys.unmarshalPublicKey(bytes)),
    },
  };
}

/** It has no AES-CTR and no PEM, and leaves the libp2p-key format to its AES_GCM, as its keychain does. */
function version5(spec) {
  const { hmac, keys, pbkdf2 } = load(spec, '@libp2p/crypto');
  const cipher = load(spec, '@libp2p/crypto/ciphers').AES_GCM.create();
  const { base58btc } = load(spec, 'multiformats/bases/base58');
  const publicKey = (key) => ({ bytes: keys.publicKeyToProtobuf(key), verify: (...args) => key.verify(...args) });
  const hashedId = (key) => {
    const digest = createHash('sha256').update(keys.publicKeyToProtobuf(key)).digest();
    return base58btc.baseEncode(Uint8Array.of(0x12, 0x20, ...digest));
  };
  const privateKey = (key) => ({
    bytes: keys.privateKeyToProtobuf(key),
    public: publicKey(key.publicKey),
    sign: (data) => key.sign(data),
    // Its own ids of the other types hold the key itself, not a hash.
    id: () => (key.type === 'RSA' ? key.publicKey.toString() : hashedId(key.publicKey)),
    equals: (other) => key.equals(keys.privateKeyFromProtobuf(other.bytes)),
    export: async (password) => pack(await cipher.encrypt(keys.privateKeyToProtobuf(key), password)).replace(/=/g, ''),
  });
  const unmarshalPrivateKey = (bytes) => privateKey(keys.privateKeyFromProtobuf(bytes));
  return {
    hmac,
    // Its base64 has no padding.
    pbkdf2: (...args) => pack(unpack(pbkdf2(...args))),
    keys: {
      ...keys,
      generateKeyPair: (...args) => keys.generateKeyPair(...args).then(privateKey),
      generateKeyPairFromSeed: (...args) => keys.generateKeyPairFromSeed(...args).then(privateKey),
      unmarshalPrivateKey,
      unmarshalPublicKey: (bytes) => publicKey(keys.publicKeyFromProtobuf(bytes)),
      import: async (text, password) => unmarshalPrivateKey(await cipher.decrypt(unpack(text), password)),
    },
  };
}

const PEERS = {
  'libp2p-crypto@0.16.1': { open: version16, formats: ['pkcs-8'] },
  'libp2p-crypto@0.17.9': {
    open: (spec) => load(spec, 'libp2p-crypto'),
    formats: ['pkcs-8', 'libp2p-key'],
    encrypts: true,
  },
  '@libp2p/crypto@5.2.1': { open: version5, formats: ['libp2p-key'] },
};

async function recordKeys(ours, peer, type, { formats: all, encrypts }) {
  const formats = all.filter((format) => type === 'RSA' || format !== 'pkcs-8');
  const [theirs, own] = [await peer.keys.generateKeyPair(type, 2048), await ourKey(ours, type)];
  const sent = await withFixedRandomness(() => offer(own, type, formats));
  const record = { formats, received: await offer(theirs, type, formats), sent, read: await inspect(peer, sent) };
  if (theirs.hash) record.hash = pack(await theirs.hash());
  if (encrypts && type === 'RSA') {
    const ciphertext = await withFixedRandomness(() =>
      ours.keys.unmarshalPublicKey(theirs.public.bytes).encrypt(MESSAGE),
    );
    record.encryption = {
      received: pack(theirs.public.encrypt(MESSAGE)),
      sent: pack(ciphertext),
      read: pack(theirs.decrypt(ciphertext)),
    };
  }
  return record;
}

async function recordAgreement(ours, peer, curve) {
  const theirs = await peer.keys.generateEphemeralKeyPair(curve);
  const { key } = await withFixedRandomness(() => ours.keys.generateEphemeralKeyPair(curve));
  return { received: pack(theirs.key), sent: pack(key), secret: pack(await theirs.genSharedKey(key)) };
}

async function record() {
  const { default: ours } = await import('crypto-anywhere/libp2p');
  const recordings = {};
  for (const [spec, abilities] of Object.entries(PEERS)) {
    const peer = abilities.open(spec);
    const { keys, agreements } = (recordings[spec] = { answers: await knownAnswers(peer), keys: {}, agreements: {} });
    for (const type of ['RSA', 'Ed25519', 'secp256k1']) keys[type] = await recordKeys(ours, peer, type, abilities);
    for (const curve of CURVES) agreements[curve] = await recordAgreement(ours, peer, curve);
  }
  writeFile(fromRoot('test/recordings/libp2p.json'), `${JSON.stringify(recordings, null, 1)}\n`);
}

// Older Nodes refuse to decrypt with PKCS#1 v1.5 padding.
const { version } = REFERENCES.node26;
if (process.versions.node === version) await record();
else {
  await import('./build.js');
  execFileSync(referenceNode(version), [fileURLToPath(import.meta.url)], { stdio: 'inherit' });
}
