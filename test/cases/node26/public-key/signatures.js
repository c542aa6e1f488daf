import { Buffer } from 'buffer';
import { KEYS } from '../../../fixtures/keys.js';
import { SIGNATURES } from '../../../fixtures/public-key.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';
import {
  byItem,
  fromBigInt,
  KINDS,
  labelled,
  MESSAGE,
  pem,
  shapeOf,
  toBigInt,
  withBitFlipped,
} from '../../../support/public-key.js';
import { bytes, hex } from '../../../support/samples.js';

const RSA = pem('rsa-1024');
const [X931, PSS] = [5, 6];
const DIGESTS = [
  ...['md5', 'md5-sha1', 'ripemd160', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'sha512-224', 'sha512-256'],
  ...['sha3-224', 'sha3-256', 'sha3-384', 'sha3-512', 'sm3', 'blake2s256', 'keccak-256', 'sha256-192', 'shake128'],
  ...['keccak-kmac128', 'RSA-SHA256', 'dss1', '2.16.840.1.101.3.4.2.1', 'md4', 'unknown'],
];

/** Our messages do not quote bytes, which may be a key; and the engine's own TypeError for a symbol varies. */
const NOT_QUOTED = ['Buffer', 'ArrayBuffer', 'symbol'];

const FORMS = {
  function: {
    sign: (crypto, digest, key) => crypto.sign(digest, MESSAGE, key),
    verify: (crypto, digest, key, signature) => crypto.verify(digest, MESSAGE, key, signature),
  },
  class: {
    sign: (crypto, digest, key) => crypto.createSign(digest).update(MESSAGE).sign(key),
    verify: (crypto, digest, key, signature) => crypto.createVerify(digest).update(MESSAGE).verify(key, signature),
  },
};

/** Whether a fresh signature verifies, and whether a meaningless one does; or what either throws. */
const roundTrip = (crypto, { sign, verify }, digest, key) => [
  attempt(() => verify(crypto, digest, key, sign(crypto, digest, key))),
  attempt(() => verify(crypto, digest, key, bytes(128))),
];

const eachForm = (title, run) => each(title, FORMS, run);

/** Which of the likely salt lengths a PSS signature has. The unrestricted twin of a key can tell for any. */
const saltOf = (crypto, key, signature) =>
  [0, 16, 30, 32, 94].find(
    (saltLength) =>
      attempt(() => crypto.verify('sha256', MESSAGE, { key, padding: PSS, saltLength }, signature)) === true,
  );

export default {
  shapes: (crypto) => ['Sign', 'Verify'].map((name) => shapeOf(crypto[name])),
  'function names and lengths': (crypto) =>
    ['sign', 'verify', 'createSign', 'createVerify'].map((name) => [crypto[name].name, crypto[name].length]),

  ...eachForm('RSA signature with each digest', (crypto, { sign }) =>
    byItem(DIGESTS, (digest) => sign(crypto, digest, RSA)),
  ),
  ...each('RSA signature', ['rsa', 'rsa-1025-e3', 'rsa-3-primes', 'rsa-512'], (crypto, name) =>
    byItem([null, 'sha1', 'sha512'], (digest) => crypto.sign(digest, MESSAGE, pem(name))),
  ),
  'RSA signatures that start with a zero byte': (crypto) => {
    const key = crypto.createPrivateKey(pem('rsa-512'));
    const all = Array.from({ length: 600 }, (_, i) => [i, crypto.sign('sha1', bytes(4, i), key)]);
    return all
      .filter(([, signature]) => signature[0] === 0)
      .map(([i, signature]) => [
        signature,
        ...[signature, signature.subarray(1)].map((form) => crypto.verify('sha1', bytes(4, i), key, form)),
      ]);
  },
  'X9.31 signatures': (crypto) =>
    byItem(['sha1', 'sha256', 'sha384', 'sha512', 'md5'], (digest) =>
      tryEach(['rsa-1024', 'rsa-512'], (name) => crypto.sign(digest, MESSAGE, { key: pem(name), padding: X931 })),
    ),
  ...each('EdDSA signature', ['ed25519', 'ed448'], (crypto, name) =>
    tryEach([undefined, bytes(0), bytes(3), new DataView(new ArrayBuffer(2)), bytes(255), bytes(256)], (context) =>
      crypto.sign(null, MESSAGE, { key: pem(name), context }),
    ),
  ),

  ...each("Node's signature", labelled(SIGNATURES), (crypto, { key, data }) => [
    crypto.verify(null, 'another message', key, data),
    ...tryEach(
      [data, withBitFlipped(data, data.length - 2), data.subarray(1), Buffer.concat([data, bytes(1)]), bytes(0)],
      (signature) => crypto.verify(null, MESSAGE, key, signature),
    ),
  ]),

  ...eachForm('each kind of key', (crypto, form) =>
    byItem(KINDS, (name) => {
      const key = crypto.createPrivateKey(pem(name));
      return byItem(['sha256', 'sm3', 'shake128', 'keccak-kmac128'], (digest) => roundTrip(crypto, form, digest, key));
    }),
  ),
  'each kind of key with no digest': (crypto) =>
    byItem(KINDS, (name) => roundTrip(crypto, FORMS.function, null, pem(name))),
  ...each('each digest', ['rsa-pss', 'dsa-1024', 'p256'], (crypto, name) =>
    byItem(DIGESTS, (digest) => roundTrip(crypto, FORMS.function, digest, pem(name))[0]),
  ),
  ...eachForm('each kind of key with a context', (crypto, form) =>
    byItem(KINDS, (name) => roundTrip(crypto, form, 'sha256', { key: pem(name), context: bytes(3) })),
  ),
  ...each('a context binds the signature', ['ed25519', 'ed448', 'ml-dsa-44'], (crypto, name) => {
    const signature = crypto.sign(null, MESSAGE, { key: pem(name), context: bytes(3) });
    return [bytes(3), bytes(3, 1), undefined].map((context) =>
      crypto.verify(null, MESSAGE, { key: pem(name), context }, signature),
    );
  }),

  ...eachForm('each padding', (crypto, form) =>
    byItem(['rsa-1024', 'rsa-pss', 'p256'], (name) =>
      byItem([-2, -1, 0, 1, 2, 3, 4, 5, 6, 7], (padding) =>
        roundTrip(crypto, form, 'sha256', { key: pem(name), padding }),
      ),
    ),
  ),
  ...eachForm('the salt that is chosen', (crypto, { sign }) =>
    byItem(['rsa-512', 'rsa-pss', 'rsa-pss-sha256'], (name) =>
      [undefined, PSS].map((padding) =>
        byItem([undefined, -5, -4, -3, -2, -1, 0, 16, 94, 95], (saltLength) =>
          saltOf(crypto, pem(name), sign(crypto, 'sha256', { key: pem(name), padding, saltLength })),
        ),
      ),
    ),
  ),
  ...eachForm('the salts that are accepted', (crypto, { sign, verify }) =>
    byItem(['rsa-pss', 'rsa-pss-sha256'], (name) => {
      const key = crypto.createPrivateKey(pem(name));
      const signatures = [16, 32, 94].map((saltLength) => sign(crypto, 'sha256', { key, saltLength }));
      return [undefined, PSS].map((padding) =>
        byItem([undefined, -5, -4, -3, -2, -1, 0, 16, 999], (saltLength) =>
          signatures.map((signature) => verify(crypto, 'sha256', { key, padding, saltLength }, signature)),
        ),
      );
    }),
  ),

  ...eachForm('dsaEncoding', (crypto, form) =>
    byItem(['dsa', 'dsa-1024', 'p521', 'sect233k1', 'rsa-1024'], (name) => {
      const [der, p1363] = ['der', 'ieee-p1363'].map((dsaEncoding) => ({ key: pem(name), dsaEncoding }));
      const signature = form.sign(crypto, 'sha256', p1363);
      return [
        signature.length,
        ...tryEach([p1363, der], (key) => form.verify(crypto, 'sha256', key, signature)),
        attempt(() => form.verify(crypto, 'sha256', p1363, form.sign(crypto, 'sha256', der))),
      ];
    }),
  ),
  'a restricted key and a salt shorter than it asks for': (crypto) => {
    const restricted = crypto.createPrivateKey(pem('rsa-pss-sha256'));
    // The PKCS #8 ends in the PKCS #1 form of the same key, which has no restrictions.
    const der = restricted.export({ type: 'pkcs8', format: 'der' });
    const twin = { key: der.subarray(der.indexOf(hex('020100 028181')) - 4), type: 'pkcs1', format: 'der' };
    const signature = crypto.sign('sha256', MESSAGE, { ...twin, padding: PSS, saltLength: 8 });
    return byItem([undefined, -4, -2, 8], (saltLength) =>
      crypto.verify('sha256', MESSAGE, { key: restricted, saltLength }, signature),
    );
  },
  'SM2 signatures are always DER': (crypto) =>
    roundTrip(crypto, FORMS.class, 'sm3', { key: pem('sm2'), dsaEncoding: 'ieee-p1363' })[1],
  ...each('malformed signatures', ['dsa-1024', 'p256'], (crypto, name) => {
    const { key, data } = labelled(SIGNATURES)[`${name} {"dsaEncoding":"ieee-p1363"}`];
    const element = (tag, ...parts) => {
      const content = Buffer.concat(parts);
      return Buffer.concat([Buffer.of(tag, content.length), content]);
    };
    const integer = (digits) => element(2, Buffer.alloc(digits[0] >> 7), digits);
    const size = data.length / 2;
    const [r, s] = [data.subarray(0, size), data.subarray(size)].map((half) => fromBigInt(toBigInt(half)));
    const good = element(0x30, integer(r), integer(s));
    const spellings = {
      good,
      'padded integer': element(0x30, element(2, hex('0000'), r), integer(s)),
      'padded length': Buffer.concat([hex('3081'), good.subarray(1)]),
      'indefinite length': Buffer.concat([hex('3080'), good.subarray(2), hex('0000')]),
      'third element': element(0x30, integer(r), integer(s), hex('0500')),
      zeros: hex('3006 020100 020100'),
      negative: hex('3006 0201ff 0201ff'),
      'too large': element(0x30, integer(Buffer.concat([hex('01'), data.subarray(0, size)])), integer(s)),
    };
    return byItem(Object.keys(spellings), (label) => crypto.verify(null, MESSAGE, key.key, spellings[label]));
  }),
  'ECDSA accepts s and n - s': (crypto) => {
    const { key, data } = labelled(SIGNATURES)['p256 {"dsaEncoding":"ieee-p1363"}'];
    const order = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
    const other = fromBigInt(order - toBigInt(data.subarray(32)), 32);
    return crypto.verify(null, MESSAGE, key, Buffer.concat([data.subarray(0, 32), other]));
  },
  'damaged PKCS #1 blocks are refused': (crypto) => {
    const raw = { key: crypto.createPrivateKey(pem('rsa-512')), padding: 3 };
    const block = crypto.publicDecrypt(raw, crypto.sign('sha1', MESSAGE, raw.key));
    const verifies = (data) => crypto.verify('sha1', MESSAGE, raw.key, crypto.privateEncrypt(raw, data));
    return [verifies(block), [...block.keys()].filter((at) => verifies(withBitFlipped(block, at)))];
  },
  'damaged PSS blocks are refused': (crypto) => {
    const raw = { key: crypto.createPrivateKey(pem('rsa-512')), padding: 3 };
    const block = crypto.publicDecrypt(raw, crypto.sign('sha1', MESSAGE, { ...raw, padding: PSS, saltLength: 8 }));
    const verifies = (data) =>
      crypto.verify('sha1', MESSAGE, { ...raw, padding: PSS }, crypto.privateEncrypt(raw, data));
    return [verifies(block), [...block.keys()].filter((at) => verifies(withBitFlipped(block, at)))];
  },
  'a key with its CRT values mixed up still signs': (crypto) => {
    const jwk = crypto.createPrivateKey(RSA).export({ format: 'jwk' });
    return crypto.sign('sha1', MESSAGE, { format: 'jwk', key: { ...jwk, p: jwk.q, q: jwk.p } });
  },
  'a curve that is for key exchange only': (crypto) =>
    crypto.sign('sha1', MESSAGE, crypto.generateKeyPairSync('ec', { namedCurve: 'Oakley-EC2N-3' }).privateKey),
  'a public key cannot sign': (crypto) =>
    tryEach([KEYS.p256.publicKey, crypto.createPublicKey(RSA), crypto.createSecretKey(bytes(4))], (key) =>
      crypto.sign(null, MESSAGE, key),
    ),

  ...eachArgument('sign', { algorithm: 'sha1', data: MESSAGE, key: RSA, callback: undefined }, (crypto, ...args) =>
    crypto.sign(...args),
  ),
  ...eachArgument(
    'verify',
    { algorithm: 'sha1', data: MESSAGE, key: RSA, signature: bytes(128), callback: undefined },
    (crypto, ...args) => crypto.verify(...args),
    { key: ['undefined', 'null'] }, // Node lets the engine's own TypeError through, whose words vary.
  ),
  ...eachArgument(
    'Sign',
    { algorithm: 'sha1', data: MESSAGE, key: RSA, encoding: 'hex' },
    (crypto, algorithm, data, ...rest) =>
      crypto
        .createSign(algorithm)
        .update(data)
        .sign(...rest),
    { encoding: ['function', ...NOT_QUOTED] },
  ),
  ...eachArgument(
    'Verify',
    { algorithm: 'sha1', key: RSA, signature: 'abcd', encoding: 'hex' },
    (crypto, algorithm, ...rest) => crypto.createVerify(algorithm).verify(...rest),
  ),
  ...each('an option of any type', ['padding', 'saltLength', 'dsaEncoding', 'context'], (crypto, option) =>
    withAnyType((value) => crypto.sign('sha1', MESSAGE, { key: RSA, [option]: value }), NOT_QUOTED),
  ),

  ...each(
    'with a callback',
    {
      sign: (crypto, done) => crypto.sign('sha256', MESSAGE, RSA, done),
      verify: (crypto, done) => crypto.verify(null, MESSAGE, RSA, crypto.sign(null, MESSAGE, RSA), done),
      'wrong signature': (crypto, done) => crypto.verify(null, MESSAGE, RSA, bytes(3), done),
      'unknown digest': (crypto, done) => crypto.sign('unknown', MESSAGE, RSA, done),
      'unreadable key': (crypto, done) => crypto.sign('unknown', MESSAGE, 'junk', done),
      'wrong kind of key': (crypto, done) => crypto.sign(null, MESSAGE, pem('x25519'), done),
      'wrong padding': (crypto, done) => crypto.verify(null, MESSAGE, { key: RSA, padding: 4 }, bytes(3), done),
      'unwanted context': (crypto, done) => crypto.sign(null, MESSAGE, { key: RSA, context: bytes(1) }, done),
      'inputs changed meanwhile': (crypto, done) => {
        const [data, context] = [bytes(9), bytes(2)];
        crypto.sign(null, data, { key: pem('ed448'), context }, done);
        for (const input of [data, context]) input.fill(0);
      },
    },
    (crypto, start) => viaCallback((done) => start(crypto, done)),
  ),

  'each encoding of a signature': (crypto) =>
    byItem(['hex', 'base64', 'base64url', 'latin1', 'binary', 'utf16le', 'buffer', 'HEX'], (encoding) => {
      const signature = crypto.Sign('sha1').update('61', 'hex').update('é').sign(RSA, encoding);
      return [signature, crypto.Verify('sha1').update('aé').verify(RSA, signature, encoding)];
    }),
  'as streams': async (crypto) => {
    const finished = (stream) =>
      new Promise((resolve) => {
        stream.write('é');
        stream.write('616', 'hex');
        stream.on('finish', () => resolve(stream)).end(bytes(5));
      });
    const signature = (await finished(new crypto.Sign('sha256'))).sign(RSA);
    const verifier = await finished(new crypto.Verify('sha256'));
    return [signature, verifier.verify(RSA, signature), verifier.writableFinished, typeof verifier.read];
  },
  'back-pressure': (crypto) => {
    const signer = crypto.createSign('sha1', { highWaterMark: 4 });
    signer.cork();
    return [signer.write('abc'), signer.write('def'), signer.writableLength];
  },
  ...each(
    'after sign() is given',
    { 'a key': RSA, junk: 'junk', 'a key for exchange': pem('dh-512'), 'an EdDSA key': pem('ed448') },
    (crypto, key) =>
      tryEach(
        [(signer) => signer.sign(RSA), (signer) => !signer.update('a'), (signer) => signer.write('a')],
        (next) => {
          const signer = crypto.createSign('sha1');
          attempt(() => signer.sign(key));
          return next(signer);
        },
      ),
  ),
  'verify() twice': (crypto) => {
    const verifier = crypto.createVerify('sha1');
    const keys = [{ key: pem('p256'), dsaEncoding: 'ieee-p1363' }, RSA, RSA];
    return tryEach(keys, (key) => verifier.verify(key, bytes(3)));
  },

  'a restricted RSA-PSS key with another digest': (crypto) => crypto.sign('sha384', MESSAGE, pem('rsa-pss-sha256')),
  'SM2 with a half of zero': (crypto) => crypto.verify('sm3', MESSAGE, pem('sm2'), hex('3006020100020101')),
  'verify with no key': (crypto) => tryEach([null, undefined], (key) => crypto.verify('sha256', MESSAGE, key, 7)),
};
