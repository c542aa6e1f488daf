import { Buffer } from 'buffer';
import { eachArgument, ENCODINGS, HASH_NAMES, TEXT, triedEach } from '../../support/node4.js';
import { attempt, each, viaCallback } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

const MAKERS = { Hash: (crypto) => crypto.createHash('md5'), Hmac: (crypto) => crypto.createHmac('md5', TEXT) };
const OWN_HASHES = ['md4', 'sha', 'mdc2', 'whirlpool'];

export default {
  getHashes: (crypto) => crypto.getHashes(),
  ...each('the name', HASH_NAMES, (crypto, name) => [
    crypto.createHash(name).update(TEXT).digest('hex'),
    crypto.createHmac(name, TEXT).update(TEXT).digest('base64'),
    crypto.pbkdf2Sync(TEXT, TEXT, 2, 24, name),
    [name.toUpperCase(), name.toLowerCase()].map((spelling) => !attempt(() => crypto.createHash(spelling)).thrown),
  ]),
  'names of later versions': (crypto) =>
    triedEach(crypto, ['sha3-256', 'sha-256', 'Sha1', 'sha512-256', 'md5-sha1', '1.3.14.3.2.26'], crypto.createHash),
  ...each('every length up to three blocks', OWN_HASHES, (crypto, name) => {
    const data = bytes(200);
    const all = crypto.createHash('sha256');
    for (let length = 0; length <= 200; length += name === 'mdc2' ? 7 : 1) {
      const hash = crypto.createHash(name).update(data.slice(0, length >> 2));
      all.update(hash.update(data.slice(length >> 2, length)).digest());
    }
    return all.digest();
  }),
  ...each('keys around the size of a block', OWN_HASHES, (crypto, name) =>
    [0, 8, 9, 64, 65].map((length) => [
      crypto.createHmac(name, bytes(length)).digest(),
      crypto.pbkdf2Sync(bytes(length), 'salt', 3, 20, name),
    ]),
  ),
  ...each('input encodings', MAKERS, (crypto, make) =>
    [TEXT, 'c0ffee', 'abc', 'Y Q\n==YQ', '-_+/', '\ud800'].map((text) =>
      triedEach(crypto, ENCODINGS, (encoding) => make(crypto).update(text, encoding).digest('hex').slice(0, 8)),
    ),
  ),
  ...each('output encodings', MAKERS, (crypto, make) =>
    triedEach(
      crypto,
      ENCODINGS.filter((name) => !/^u(cs2|tf16le)/.test(name)),
      (encoding) => make(crypto).digest(encoding),
    ),
  ),
  'digests that are broken UTF-8': (crypto) =>
    [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => crypto.createHash('sha512').update(bytes(seed)).digest('utf8')),
  ...each('after digest', MAKERS, (crypto, make) => {
    const hash = make(crypto);
    hash.digest();
    return triedEach(crypto, [
      () => hash.digest(),
      () => hash.digest('hex'),
      () => hash.digest('none'),
      () => hash.update('a'),
      () => hash.update(1),
      () => hash.write('a'),
    ]);
  }),
  ...each('end after digest', MAKERS, (crypto, make) => {
    const hash = make(crypto);
    hash.digest();
    hash.end();
    return hash.read();
  }),
  ...each('after the stream has ended', MAKERS, (crypto, make) => {
    const hash = make(crypto);
    hash.write(TEXT);
    hash.end(TEXT);
    return triedEach(crypto, [() => hash.read(), () => hash.digest(), () => hash.update('a'), () => hash.write('a')]);
  }),
  'options of later versions are not read': (crypto) => [
    crypto.createHash('md5', { outputLength: 3 }).digest(),
    crypto.createHmac('md5', 'c0ffee', { encoding: 'hex' }).digest(),
  ],
  ...eachArgument(
    'Hash',
    { algorithm: 'md5', data: TEXT, input: undefined, output: undefined },
    (crypto, algorithm, data, input, output) => crypto.createHash(algorithm).update(data, input).digest(output),
  ),
  ...eachArgument('Hmac', { algorithm: 'md5', key: TEXT, data: TEXT }, (crypto, algorithm, key, data) =>
    crypto.createHmac(algorithm, key).update(data).digest(),
  ),
  ...eachArgument(
    'pbkdf2Sync',
    { password: TEXT, salt: TEXT, iterations: 2, keylen: 4, digest: 'md5' },
    (crypto, ...args) => crypto.pbkdf2Sync(...args),
  ),
  ...eachArgument('pbkdf2', { callback: undefined }, (crypto, callback) =>
    crypto.pbkdf2('a', 'b', 1, 1, 'md5', callback),
  ),
  'pbkdf2 with no digest': (crypto) =>
    Promise.all([
      crypto.pbkdf2Sync(TEXT, TEXT, 3, 30),
      viaCallback((done) => crypto.pbkdf2(TEXT, TEXT, 3, 30, done)),
      viaCallback((done) => crypto.pbkdf2(TEXT, TEXT, 3, 30, undefined, done)),
    ]),
  'pbkdf2 with odd counts and lengths': (crypto) =>
    triedEach(
      crypto,
      [
        [0, 4],
        [-0.5, 4],
        [4294967298, 4],
        [Infinity, 4],
        [1, 0],
        [1, -0.5],
        [1, 2147483648],
        [1, Infinity],
      ],
      ([count, length]) => crypto.pbkdf2Sync('a', 'b', count, length),
    ),
  'pbkdf2 with a callback': (crypto) =>
    Promise.all(
      [
        [1, 0, 'sha1'],
        [0, 4, 'whirlpool'],
        [-1, 4, 'sha1'],
        [1, -1, 'sha1'],
        [1, 4, 'none'],
      ].map((rest) => viaCallback((done) => crypto.pbkdf2(Buffer.from('a'), '', ...rest, done))),
    ),
};
