import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';
import { KEYS } from '../../../fixtures/keys.js';

const FAMILIES = `md5 md5-sha1 ripemd160 sha1 sha224 sha256 sha256-192 sha384 sha512 sha512-224 sha512-256 sha3-224
  sha3-512 keccak-256 blake2b512 blake2s256 sm3`.split(/\s+/);

const tag = (crypto, ...args) =>
  crypto
    .createHmac(...args)
    .update('message')
    .digest('hex');

export default {
  'every name': (crypto) => tryEach(crypto.getHashes(), (name) => tag(crypto, name, 'key')),
  ...each('keys of every length to 150', FAMILIES, (crypto, name) =>
    Array.from({ length: 151 }, (_, length) => tag(crypto, name, bytes(length))).join(),
  ),
  'kinds of key': (crypto) => {
    const { buffer } = new Uint8Array(bytes(24));
    const keys = ['clé', buffer, new DataView(buffer, 3, 9), new Uint32Array(buffer, 4, 2)];
    return [...keys, crypto.createSecretKey(bytes(24))].map((key) => tag(crypto, 'sha256', key));
  },
  'a public key': (crypto) => tag(crypto, 'sha256', crypto.createPublicKey(KEYS.ed25519.publicKey)),
  'the encoding of the key': (crypto) =>
    tryEach(['hex', 'base64', 'latin1', 'utf16le', 'buffer', 'HEX', 'none'], (encoding) =>
      tag(crypto, 'sha256', 'abcdé', { encoding }),
    ),
  'encoding of any type': (crypto) => withAnyType((encoding) => tag(crypto, 'md5', 'key', { encoding })),
  'the key may change after the call': (crypto) => {
    const key = bytes(16);
    const hmac = crypto.createHmac('sha256', key);
    key.fill(0);
    return hmac.update('message').digest();
  },
  ...eachArgument('createHmac', { algorithm: 'md5', key: 'key', options: {} }, tag),
  ...eachArgument('update', { data: 'é', encoding: 'latin1' }, (crypto, ...args) =>
    crypto
      .createHmac('md5', 'key')
      .update(...args)
      .digest(),
  ),
  // A symbol fails with the engine's own message.
  ...eachArgument('digest', { encoding: 'hex' }, (crypto, encoding) => crypto.createHmac('md5', '').digest(encoding), {
    encoding: ['symbol'],
  }),
  'after digest': (crypto) => {
    const hmac = crypto.createHmac('sha256', 'key');
    hmac.digest();
    return [
      tryEach([undefined, 'buffer', 'BUFFER', 'hex', 'none'], (encoding) => hmac.digest(encoding)),
      attempt(() => hmac.update('a')),
    ];
  },

  timingSafeEqual: (crypto) => {
    const others = [bytes(32), bytes(32, 1), bytes(31), new Uint8Array(bytes(32)).buffer, bytes(33).subarray(0, 32)];
    return tryEach(others, (other) => crypto.timingSafeEqual(bytes(32), other));
  },
  'timingSafeEqual sees each bit': (crypto) =>
    Array.from({ length: 40 }, (_, bit) => {
      const other = new Uint8Array(5);
      other[bit >> 3] = 1 << (bit & 7);
      return crypto.timingSafeEqual(new Uint8Array(5), other);
    }).join(),
  'timingSafeEqual compares bytes, not numbers': (crypto) => [
    crypto.timingSafeEqual(Float32Array.of(0), Float32Array.of(-0)),
    crypto.timingSafeEqual(Uint16Array.of(0x0101), Uint8Array.of(1, 1)),
    crypto.timingSafeEqual(new Uint8Array(0), new ArrayBuffer(0)),
  ],
  ...eachArgument('timingSafeEqual', { a: bytes(3), b: bytes(3) }, (crypto, a, b) => crypto.timingSafeEqual(a, b)),
};
