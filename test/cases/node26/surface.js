// These fail when Node has an export, a method or an algorithm that we lack.
import { CERTIFICATES } from '../../fixtures/certificates.js';
import { KEYS } from '../../fixtures/keys.js';
import { each } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

/** What we keep from crypto-browserify and from older Nodes. */
const KEPT_EXPORTS =
  'Cipher Decipher createCipher createDecipher listCiphers Credentials createCredentials DEFAULT_ENCODING'.split(' ');
const KEPT_CIPHERS = /^(rc[24]|des(-(cbc|ecb|cfb|ofb).*)?$)/;

const exportNames = (crypto) => Object.getOwnPropertyNames(crypto).filter((name) => !KEPT_EXPORTS.includes(name));

const OBJECTS = {
  Certificate: (crypto) => new crypto.Certificate(),
  Cipheriv: (crypto) => crypto.createCipheriv('aes-128-gcm', bytes(16), bytes(12)),
  Decipheriv: (crypto) => crypto.createDecipheriv('aes-128-gcm', bytes(16), bytes(12)),
  DiffieHellman: (crypto) => crypto.createDiffieHellman(crypto.getDiffieHellman('modp2').getPrime()),
  DiffieHellmanGroup: (crypto) => crypto.getDiffieHellman('modp2'),
  ECDH: (crypto) => crypto.createECDH('prime256v1'),
  Hash: (crypto) => crypto.createHash('md5'),
  Hmac: (crypto) => crypto.createHmac('md5', ''),
  Mac: (crypto) => crypto.createMac('siphash', bytes(16)),
  SecretKeyObject: (crypto) => crypto.createSecretKey(bytes(16)),
  PublicKeyObject: (crypto) => crypto.createPublicKey(KEYS.ed25519.publicKey),
  PrivateKeyObject: (crypto) => crypto.createPrivateKey(KEYS.ed25519.privateKey),
  Sign: (crypto) => crypto.createSign('sha256'),
  Verify: (crypto) => crypto.createVerify('sha256'),
  X509Certificate: (crypto) => new crypto.X509Certificate(CERTIFICATES.root),
};

/** The public names of an object and of its prototypes, up to those of the stream classes. */
function membersOf(object) {
  const names = [];
  const isOurs = (owner) => owner && owner !== Object.prototype && !Object.hasOwn(owner, '_writableState');
  const isStreamBase = (owner) => Object.hasOwn(owner, 'write');
  for (
    let owner = Object.getPrototypeOf(object);
    isOurs(owner) && !isStreamBase(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    names.push(...Object.getOwnPropertyNames(owner));
  }
  return [...new Set(names)].filter((name) => name !== 'constructor' && !name.startsWith('_')).sort();
}

export default {
  exports: (crypto) => exportNames(crypto),
  'exports that are not enumerable': (crypto) =>
    exportNames(crypto).filter((name) => !Object.keys(crypto).includes(name)),
  'the type of each export, or its number of parameters': (crypto) =>
    Object.fromEntries(
      exportNames(crypto).map((name) => [
        name,
        typeof crypto[name] === 'function' ? crypto[name].length : typeof crypto[name],
      ]),
    ),
  'static methods': (crypto) =>
    ['Certificate', 'ECDH', 'KeyObject', 'X509Certificate'].map((name) =>
      Object.getOwnPropertyNames(crypto[name])
        .filter((key) => typeof crypto[name][key] === 'function')
        .sort(),
    ),
  ...each('members', OBJECTS, (crypto, make) => membersOf(make(crypto))),
  ...each('names', ['getHashes', 'getMacs', 'getCurves'], (crypto, list) => crypto[list]()),
  'names: getCiphers': (crypto) => crypto.getCiphers().filter((name) => !KEPT_CIPHERS.test(name)),
};
