// Keys in each DER format, encrypted or not, and DSA and ECDSA signatures.
import assert from 'node:assert/strict';
import crypto from 'crypto-anywhere';
import { PASSPHRASE } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { fromPem } from '../../support/key-samples.js';
import { encryptKey } from '../encryption.js';
import { derMutator, mayBeCostly } from '../mutators/der.js';
import { unlessRefused } from '../oracle.js';
import { KEY_FILES } from '../samples.js';
import { useKey } from '../use.js';

/** By the end of a PEM label. Under 'sec1', as in Node, any traditional private key is read. */
const TYPES = {
  'RSA PUBLIC KEY': 'pkcs1',
  'PUBLIC KEY': 'spki',
  'RSA PRIVATE KEY': 'pkcs1',
  'A PRIVATE KEY': 'sec1',
  'EC PRIVATE KEY': 'sec1',
  'PRIVATE KEY': 'pkcs8',
};

const FILES = KEY_FILES.filter((pem) => /^-[^:]*KEY-----\n$/.test(pem)).map((pem) => ({
  der: fromPem(pem),
  type: TYPES[Object.keys(TYPES).find((label) => pem.includes(`${label}-`))],
}));
const mutate = derMutator(FILES.map(({ der }) => der));

const MESSAGE = Buffer.from('message');
const SIGNERS = ['p256', 'p521', 'secp256k1', 'sect233k1', 'dsa-1024', 'rsa-1024', 'ed25519'].map((name) => ({
  hash: name === 'ed25519' ? null : 'sha256',
  key: crypto.createPrivateKey(KEYS[name].privateKey),
}));

function trySignature(random) {
  const { hash, key } = random.pick(SIGNERS);
  const signature = crypto.sign(hash, MESSAGE, key);
  const changed = mutate(signature, random);
  const isValid = crypto.verify(hash, MESSAGE, key, changed);
  assert.equal(isValid, changed.equals(signature), 'Only the unchanged signature verifies');
  return isValid;
}

function tryKey(random) {
  const { der, type } = random.pick(FILES);
  const wrap = (plain) => encryptKey(plain, PASSPHRASE, random.oneIn(2));
  const recipes = [() => mutate(wrap(der), random), () => wrap(mutate(der, random))];
  const input = type === 'pkcs8' && random.oneIn(5) ? random.pick(recipes)() : mutate(der, random);
  if (mayBeCostly(input)) return false;
  const create = type === 'spki' || random.oneIn(3) ? crypto.createPublicKey : crypto.createPrivateKey;
  const readAs = random.oneIn(10) ? random.pick(Object.values(TYPES)) : type;
  const key = unlessRefused(() => create({ key: input, format: 'der', type: readAs, passphrase: PASSPHRASE }));
  if (key) useKey(key, random);
  return !!key;
}

export default (random) => (random.oneIn(10) ? trySignature : tryKey)(random);
