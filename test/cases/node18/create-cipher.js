import { Buffer } from 'buffer';
import { accepts, feed, isAuthenticated, isRetired, upTo } from '../../support/ciphers.js';
import { attempt, each } from '../../support/outcome.js';
import { ANY_TYPE, bytes } from '../../support/samples.js';

const PASSWORD = 'pässwörd €';

/** The names that both Node 18 and Node 26 list, but for the wrap that draws a random iv. */
const namesOf = (crypto) =>
  crypto
    .getCiphers()
    .map((name) => name.toLowerCase())
    .filter(
      (name) => !isRetired(name) && !/hmac|cts|siv|inv|des.*wrap|-\d+-wrap|^aes.*pad|sm4-(.cm|xts|.*128)/.test(name),
    )
    .sort();

function useCipher(crypto, name) {
  const options = isAuthenticated(crypto.getCipherInfo(name)) ? { authTagLength: 12 } : undefined;
  const cipher = crypto.createCipher(name, PASSWORD, options);
  const text = Buffer.concat(feed(cipher, [bytes(24)]));
  const decipher = crypto.createDecipher(name, PASSWORD, options);
  if (options) decipher.setAuthTag(cipher.getAuthTag());
  return [text, Buffer.concat(feed(decipher, [text])).equals(bytes(24))];
}

const STARTS = {
  createCipher: (crypto, way) => crypto[`create${way}`]('aes-128-gcm', 'abcd'),
  createCipheriv: (crypto, way) => crypto[`create${way}iv`]('aes-128-gcm', 'é'.repeat(8), 'abcd'),
};

const withDefaultEncoding = (encoding) => (crypto, start) => {
  crypto.DEFAULT_ENCODING = encoding;
  const cipher = start(crypto, 'Cipher').setAAD('abcd');
  const pieces = [cipher.update('c3a9'), cipher.update('é', 'utf8'), cipher.final()];
  const decipher = start(crypto, 'Decipher').setAAD('abcd').setAuthTag(cipher.getAuthTag());
  return {
    pieces,
    tag: cipher.getAuthTag(),
    back: feed(decipher, pieces),
    asBuffer: start(crypto, 'Cipher').update('c3a9', undefined, 'buffer'),
    written: start(crypto, 'Cipher').end('c3a9é9').read(),
    writtenAsUtf8: start(crypto, 'Cipher').end('c3a9é9', 'utf8').read(),
  };
};

export default {
  'every cipher': (crypto) => Object.fromEntries(namesOf(crypto).map((name) => [name, useCipher(crypto, name)])),
  ...each('the name', ANY_TYPE, (crypto, name) => accepts(() => crypto.createCipher(name, PASSWORD))),
  ...each('the password', { ...ANY_TYPE, long: bytes(200) }, (crypto, password) => [
    attempt(() => crypto.createCipher('aes256', password).final()),
    accepts(() => crypto.createDecipher('aes256', password)),
  ]),
  'a KeyObject as the password': (crypto) => crypto.createCipher('aes256', crypto.createSecretKey(bytes(3))),
  'the encoding option is not for the password': (crypto) =>
    crypto.createCipher('aes256', 'abcd', { encoding: 'hex' }).final(),
  'the wrong password': (crypto) =>
    feed(crypto.createDecipher('aes192', 'other'), [crypto.createCipher('aes192', PASSWORD).final()]),
  ...each('no tag length', ['aes-128-ccm', 'aes-128-ocb', 'aes-128-gcm', 'chacha20-poly1305'], (crypto, name) =>
    accepts(() => crypto.createCipher(name, PASSWORD)),
  ),
  'a short GCM tag with no tag length': (crypto) => {
    const cipher = crypto.createCipher('aes-128-gcm', PASSWORD);
    const pieces = feed(cipher, [bytes(5)]);
    const read = (tag) => attempt(() => feed(crypto.createDecipher('aes-128-gcm', PASSWORD).setAuthTag(tag), pieces));
    return [upTo(16).map((length) => read(cipher.getAuthTag().subarray(0, length))), read(bytes(4))];
  },
  ...each('each update is a message', ['aes-128-xts', 'aes128-wrap'], (crypto, name) =>
    [[], [bytes(16), bytes(24)]].map((pieces) => feed(crypto.createCipher(name, PASSWORD), pieces)),
  ),
  ...each('the class', ['Cipher', 'Decipher'], (crypto, name) => {
    const [Class, create] = [crypto[name], crypto[`create${name}`]];
    const instances = [create('aes128', ''), Class('aes128', ''), new Class('aes128', '')];
    return {
      names: [Class.name, Class.length, create.length],
      methods: Object.keys(Class.prototype),
      instances: instances.map((made) => [made instanceof Class, made instanceof crypto[`${name}iv`]]),
      highWaterMark: create('aes128', '', { highWaterMark: 5 }).writableHighWaterMark,
    };
  }),
  ...each('DEFAULT_ENCODING is hex', STARTS, withDefaultEncoding('hex')),
  ...each('DEFAULT_ENCODING is binary', STARTS, withDefaultEncoding('binary')),
  ...each('DEFAULT_ENCODING is base64', STARTS, withDefaultEncoding('base64')),
};
