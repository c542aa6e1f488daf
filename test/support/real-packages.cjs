// For each package: `make` gives plain data in one runtime, and `accept` checks it in the other.
// The paths name each package's Node build, which a browser bundler would otherwise pass over.
const crypto = require('crypto');
const { promisify } = require('util');
const aws4 = require('aws4');
const cookieSignature = require('cookie-signature');
const ece = require('http_ece');
const jwt = require('jsonwebtoken');
const objectHash = require('object-hash/index.js');
const sshpk = require('sshpk');
const jose = require('../../node_modules/jose/dist/node/cjs/index.js');
const nodeRsa = require('../../node_modules/node-rsa/dist/index.node.cjs');

const NodeRSA = nodeRsa.default ?? nodeRsa;
const TEXT = 'Grüße, 世界';
const SECRET = 'a secret of thirty-two bytes....';

const sized = (prefix, key) => [256, 384, 512].map((bits) => [prefix + bits, key]);
const JWT_KEYS = [
  ...sized('HS'),
  ...sized('RS', 'rsa'),
  ...sized('PS', 'rsa'),
  ['ES256', 'p256'],
  ['ES384', 'p384'],
  ['ES512', 'p521'],
];
const JWS = ['RS256', 'PS384', 'ES256', 'ES256K', 'ES512', 'EdDSA'];
const JWE = [
  ['RSA-OAEP-256', 'A256GCM'],
  ['RSA-OAEP', 'A128CBC-HS256'],
  ['ECDH-ES', 'A128GCM'],
  ['ECDH-ES+A256KW', 'A256CBC-HS512', { crv: 'X25519' }],
];
const JWE_SHARED = ['dir', 'A256KW', 'A256GCMKW', 'PBES2-HS256+A128KW'];
const SSH_KEYS = ['rsa', 'dsa-1024', 'p256', 'p521', 'ed25519'];

/** For packages whose output is the same on every run. */
const repeatable = (make) => ({ make, accept: (made) => [JSON.stringify(made) === JSON.stringify(make())] });
const inTurn = (items, each) => items.reduce(async (done, item, i) => [...(await done), await each(item, i)], []);

module.exports = {
  jsonwebtoken: {
    make: (keys) =>
      JWT_KEYS.map(([algorithm, key]) => jwt.sign({ TEXT }, key ? keys[key].privateKey : SECRET, { algorithm })),
    accept: (tokens, keys) =>
      JWT_KEYS.map(
        ([name, key], i) =>
          jwt.verify(tokens[i], key ? keys[key].publicKey : SECRET, { algorithms: [name] }).TEXT === TEXT,
      ),
  },

  jose: {
    async make() {
      const encrypt = (header, key) =>
        new jose.CompactEncrypt(Buffer.from(TEXT)).setProtectedHeader(header).encrypt(key);
      return {
        signed: await inTurn(JWS, async (alg) => {
          const { publicKey, privateKey } = await jose.generateKeyPair(alg);
          return [
            await new jose.SignJWT({ TEXT }).setProtectedHeader({ alg }).sign(privateKey),
            await jose.exportJWK(publicKey),
          ];
        }),
        encrypted: await inTurn(JWE, async ([alg, enc, options]) => {
          const { publicKey, privateKey } = await jose.generateKeyPair(alg, options);
          return [await encrypt({ alg, enc }, publicKey), await jose.exportPKCS8(privateKey)];
        }),
        shared: await inTurn(JWE_SHARED, (alg) => encrypt({ alg, enc: 'A256GCM' }, Buffer.from(SECRET))),
      };
    },
    async accept({ signed, encrypted, shared }) {
      const opens = async (token, key) =>
        Buffer.from((await jose.compactDecrypt(token, key)).plaintext).toString() === TEXT;
      return [
        ...(await inTurn(
          signed,
          async ([token, jwk], i) =>
            (await jose.jwtVerify(token, await jose.importJWK(jwk, JWS[i]))).payload.TEXT === TEXT,
        )),
        ...(await inTurn(encrypted, async ([token, pem], i) => opens(token, await jose.importPKCS8(pem, JWE[i][0])))),
        ...(await inTurn(shared, (token) => opens(token, Buffer.from(SECRET)))),
      ];
    },
  },

  sshpk: {
    make: (keys) =>
      [...SSH_KEYS.map((name) => sshpk.parsePrivateKey(keys[name].privateKey)), sshpk.generatePrivateKey('ecdsa')].map(
        (key) => {
          const signer = key.createSign(key.type === 'dsa' ? 'sha1' : 'sha512');
          signer.update(TEXT);
          const locked = key.toString('openssh', { passphrase: 'open', rounds: 1 });
          return {
            type: key.type,
            signature: signer.sign().toString('asn1'),
            fingerprint: key.fingerprint().toString(),
            locked,
          };
        },
      ),
    accept: (made) =>
      made.map(({ type, signature, fingerprint, locked }) => {
        const key = sshpk.parsePrivateKey(locked, 'openssh', { passphrase: 'open' }).toPublic();
        const verifier = key.createVerify(type === 'dsa' ? 'sha1' : 'sha512');
        verifier.update(TEXT);
        return (
          key.fingerprint().toString() === fingerprint && verifier.verify(sshpk.parseSignature(signature, type, 'asn1'))
        );
      }),
  },

  'node-rsa': {
    make() {
      const key = new NodeRSA({ b: 2048 });
      return { pem: key.exportKey('pkcs8'), sealed: key.encrypt(TEXT, 'base64'), signature: key.sign(TEXT, 'base64') };
    },
    accept({ pem, sealed, signature }) {
      const key = new NodeRSA(pem);
      return [key.decrypt(sealed, 'utf8') === TEXT, key.verify(TEXT, signature, 'utf8', 'base64')];
    },
  },

  http_ece: {
    make() {
      const [sender, receiver] = [crypto.createECDH('prime256v1'), crypto.createECDH('prime256v1')];
      sender.generateKeys();
      const options = {
        privateKey: sender,
        dh: receiver.generateKeys('base64url'),
        authSecret: Buffer.from(SECRET.slice(16)),
      };
      return { sealed: ece.encrypt(Buffer.from(TEXT), options).toString('base64'), key: receiver.getPrivateKey('hex') };
    },
    accept({ sealed, key }) {
      const privateKey = crypto.createECDH('prime256v1');
      privateKey.setPrivateKey(key, 'hex');
      return [
        ece
          .decrypt(Buffer.from(sealed, 'base64'), { privateKey, authSecret: Buffer.from(SECRET.slice(16)) })
          .toString() === TEXT,
      ];
    },
  },

  'cookie-signature': {
    make: () => cookieSignature.sign(TEXT, SECRET),
    accept: (cookie) => [
      cookieSignature.unsign(cookie, SECRET) === TEXT,
      cookieSignature.unsign(cookie, 'other') === false,
    ],
  },

  'object-hash': repeatable(() =>
    ['sha1', 'md5', 'sha256'].map((algorithm) => objectHash({ TEXT, list: [1, null, new Set([2])] }, { algorithm })),
  ),

  aws4: repeatable(() => {
    const request = { service: 's3', path: '/bucket/key', body: TEXT, headers: { 'X-Amz-Date': '20200101T000000Z' } };
    return aws4.sign(request, { accessKeyId: 'EXAMPLE', secretAccessKey: SECRET }).headers.Authorization;
  }),

  'util.promisify': {
    async make() {
      const { publicKey, privateKey } = await promisify(crypto.generateKeyPair)('ed25519');
      return [publicKey.export({ format: 'jwk' }), crypto.sign(null, Buffer.from(TEXT), privateKey).toString('hex')];
    },
    accept: ([key, signature]) => [
      crypto.verify(null, Buffer.from(TEXT), { key, format: 'jwk' }, Buffer.from(signature, 'hex')),
    ],
  },
};
