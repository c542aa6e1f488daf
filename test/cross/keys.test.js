// Node 26 reads the keys that we make and encrypt, and we read Node's.
import { assert } from 'chai';
import ours from 'crypto-anywhere';
import node from 'node:crypto';
import { KEYS } from '../fixtures/keys.js';

const DIRECTIONS = [
  ['Node reads ours', ours, node],
  ["we read Node's", node, ours],
];

const PKCS8 = { format: 'der', type: 'pkcs8' };
const SPKI = { format: 'der', type: 'spki' };
const MESSAGE = Buffer.from('message');

const RECIPES = [
  ['rsa', { modulusLength: 1024 }],
  ['rsa', { modulusLength: 777, publicExponent: 3 }],
  ['rsa-pss', { modulusLength: 1024, hashAlgorithm: 'sha256', mgf1HashAlgorithm: 'sha512', saltLength: 7 }],
  ['dsa', { modulusLength: 1024 }],
  ['dh', { group: 'modp14' }],
  ['dh', { primeLength: 512, generator: 5 }],
  ...node.getCurves().map((namedCurve) => ['ec', { namedCurve, paramEncoding: 'explicit' }]),
  ...Object.keys(KEYS)
    .filter((name) => /^(ed|x|ml-|slh-dsa-.*(f|sha2-128s)$)/.test(name))
    .map((type) => [type]),
];

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.code ?? error.message;
  }
}

describe('keys, across', function () {
  this.timeout(120_000);

  for (const [direction, maker, reader] of DIRECTIONS) {
    for (const [type, options] of RECIPES) {
      it(`${direction}: ${type} ${JSON.stringify(options) ?? ''}`, () => {
        const { publicKey, privateKey } = maker.generateKeyPairSync(type, options);
        const read = reader.createPrivateKey({ key: privateKey.export(PKCS8), ...PKCS8 });
        const reread = maker.createPrivateKey({ key: privateKey.export(PKCS8), ...PKCS8 });
        assert.deepEqual(read.export(PKCS8), privateKey.export(PKCS8));
        assert.deepEqual(reader.createPublicKey(read).export(SPKI), publicKey.export(SPKI));
        assert.deepEqual(read.asymmetricKeyDetails, reread.asymmetricKeyDetails);
      });
    }

    it(`${direction}: numbers with leading zeros`, () => {
      let withZeros = 0;
      for (let scalar = 1; scalar <= 800; scalar++) {
        const key = Buffer.alloc(32);
        key.writeUInt16BE(scalar, scalar % 31);
        const made = maker.createPrivateKey({
          key,
          format: 'raw-private',
          asymmetricKeyType: 'ec',
          namedCurve: 'P-256',
        });
        const jwk = made.export({ format: 'jwk' });
        withZeros += [jwk.x, jwk.y].filter((text) => Buffer.from(text, 'base64url')[0] === 0).length;
        assert.deepEqual(reader.createPrivateKey({ key: jwk, format: 'jwk' }).export(PKCS8), made.export(PKCS8));
      }
      assert.isAbove(withZeros, 0);
    });
  }

  for (const [type, options] of RECIPES.filter(([type]) => /^(rsa|dsa|ed|ml-dsa|slh.*128f)/.test(type))) {
    it(`Node signs and verifies with our ${type} ${JSON.stringify(options) ?? ''}`, () => {
      const encodings = { publicKeyEncoding: SPKI, privateKeyEncoding: PKCS8 };
      const { publicKey, privateKey } = ours.generateKeyPairSync(type, { ...options, ...encodings });
      const hash = options ? 'sha256' : null;
      const signature = node.sign(hash, MESSAGE, { key: privateKey, ...PKCS8 });
      assert.isTrue(node.verify(hash, MESSAGE, { key: publicKey, ...SPKI }, signature));
    });
  }

  /** Where Node writes a file that it cannot read itself, or one with no integrity from an AEAD, we refuse. */
  const REFUSED_IN_TRADITIONAL_PEM = /gcm|ccm|ocb|poly1305|wrap|-cts|sm4-xts/;

  for (const type of ['pkcs8', 'sec1']) {
    it(`${type} with every cipher`, () => {
      const expected = node.createPrivateKey(KEYS.p256.privateKey).export(PKCS8).toString('hex');
      const ciphers = node.getCiphers().filter((name) => type === 'pkcs8' || !REFUSED_IN_TRADITIONAL_PEM.test(name));
      const cross = (maker, reader) =>
        ciphers.map((cipher) => {
          const write = () =>
            maker.createPrivateKey(KEYS.p256.privateKey).export({ format: 'pem', type, cipher, passphrase: 'é' });
          const read = () => reader.createPrivateKey({ key: write(), passphrase: 'é' }).export(PKCS8).toString('hex');
          return `${cipher}: ${outcome(() => read() === expected)}`;
        });
      const nodes = cross(node, node);
      for (const [, maker, reader] of DIRECTIONS) {
        assert.deepEqual(
          cross(maker, reader).filter((line) => !nodes.includes(line)),
          [],
        );
      }
    });
  }
});
