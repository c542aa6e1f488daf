// The ways in which frameworks, spies and old code wrap and extend the objects.
import { KEYS } from '../../../fixtures/keys.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const digest = (object) => object.update('a').digest();

/** The name of a class, the arguments of its constructor, and a use of the object. */
const CLASSES = {
  Hmac: ['Hmac', ['md5', 'key'], digest],
  'Hmac as a stream': ['Hmac', ['md5', 'key', { encoding: 'hex' }], (hmac) => hmac.end('a').read()],
  Cipheriv: ['Cipheriv', ['aes128', bytes(16), bytes(16)], (c) => c.update('a', 'utf8', 'base64') + c.final('base64')],
  Decipheriv: ['Decipheriv', ['aes-128-ctr', bytes(16), bytes(16)], (decipher) => decipher.end(bytes(3)).read()],
  Sign: ['Sign', ['sha256'], (sign) => sign.end('a').sign(KEYS.rsa.privateKey)],
  Verify: ['Verify', ['sha256'], (verify) => verify.update('a').verify(KEYS.rsa.publicKey, bytes(256))],
  ECDH: ['ECDH', ['prime256v1'], (ecdh) => ecdh.setPrivateKey(bytes(31)).getPublicKey()],
  DiffieHellmanGroup: ['DiffieHellmanGroup', ['modp2'], (group) => [group.getGenerator(), group.verifyError]],
};

const LOOKALIKES = {
  'a Proxy of an ArrayBuffer': () => new Proxy(new ArrayBuffer(16), { get: (target, key) => target[key] }),
  'an heir of its prototype': () => Object.create(ArrayBuffer.prototype),
  'an object with its tag': () => ({ [Symbol.toStringTag]: 'ArrayBuffer', byteLength: 16 }),
};

export default {
  ...each('through a Proxy', { ...CLASSES, Hash: ['Hash', ['md5'], digest] }, (crypto, [name, args, use]) =>
    use(new Proxy(new crypto[name](...args), {})),
  ),
  'through a Proxy: Mac': (crypto) => new Proxy(crypto.createMac('poly1305', bytes(32)), {}).update('a').final(),
  ...each('an ES5 subclass that drops the result of its parent', CLASSES, (crypto, [name, args, use]) => {
    function Subclass() {
      crypto[name].apply(this, args);
    }
    Object.setPrototypeOf(Subclass.prototype, crypto[name].prototype);
    return [use(new Subclass()), use(new Subclass())];
  }),
  'inherited stream options': (crypto) => {
    const hash = crypto.createHash('md5', Object.create({ highWaterMark: 5, encoding: 'hex', defaultEncoding: 'hex' }));
    return [hash.writableHighWaterMark, hash.end('61').read()];
  },
  ...each('no ArrayBuffer', LOOKALIKES, (crypto, make) => [
    attempt(() => digest(crypto.createHmac('md5', make()))),
    attempt(() => crypto.pbkdf2Sync(make(), 'salt', 1, 8, 'md5')),
    attempt(() => crypto.randomFillSync(make())),
    attempt(() => crypto.timingSafeEqual(make(), make())),
  ]),
};
