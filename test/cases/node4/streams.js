import { Buffer } from 'buffer';
import { KEYS } from '../../fixtures/keys.js';
import { eachArgument, ENCODINGS, TEXT, triedEach } from '../../support/node4.js';
import { each } from '../../support/outcome.js';
import { bytes } from '../../support/samples.js';

const MAKERS = {
  Hash: (crypto, options) => crypto.createHash('md5', options),
  Hmac: (crypto, options) => crypto.createHmac('md5', 'key', options),
  Cipher: (crypto, options) => crypto.createCipher('rc4', 'key', options),
  Decipheriv: (crypto, options) => crypto.createDecipheriv('rc4', 'key', '', options),
  Sign: (crypto, options) => crypto.createSign('md5', options),
};

function resultOf(stream, ...last) {
  stream.end(...last);
  return stream.sign ? stream.sign(KEYS['rsa-1024'].privateKey).slice(0, 8) : stream.read();
}

/** The events of a stream, up to a moment after `act`. */
function eventsOf(stream, act, names = ['data', 'end', 'error', 'close']) {
  const events = [];
  names.forEach((name) => stream.on(name, (value) => events.push([name, value])));
  act(stream);
  return new Promise((resolve) => setTimeout(() => resolve(events), 5));
}

export default {
  ...each('a string with no encoding', MAKERS, (crypto, make) => {
    const stream = make(crypto);
    stream.write(TEXT);
    return resultOf(stream, TEXT);
  }),
  ...each('encodings', MAKERS, (crypto, make) =>
    [TEXT, 'abc'].map((text) =>
      triedEach(
        crypto,
        ENCODINGS.filter((name) => name !== 'BUFFER'),
        (encoding) => resultOf(make(crypto), text, encoding),
      ),
    ),
  ),
  ...each('setDefaultEncoding', MAKERS, (crypto, make) =>
    triedEach(crypto, ['utf8', 'HEX', 'binary', 'latin1', undefined], (encoding) => {
      const stream = make(crypto);
      stream.setDefaultEncoding(encoding);
      return resultOf(stream, 'c0ffeeéé');
    }),
  ),
  ...each('options', ['Hash', 'Hmac', 'Cipher', 'Decipheriv'], (crypto, name) => [
    resultOf(MAKERS[name](crypto, { encoding: 'hex', defaultEncoding: 'utf8' }), TEXT),
    [undefined, { highWaterMark: 5 }].map((options) => MAKERS[name](crypto, options)._readableState.highWaterMark),
  ]),
  ...each('events', MAKERS, (crypto, make) => eventsOf(make(crypto), (stream) => stream.end(TEXT))),
  ...each('callbacks', MAKERS, (crypto, make) => {
    const stream = make(crypto);
    const calls = [];
    stream.write('a', () => calls.push('first'));
    stream.write('b', 'utf8', () => calls.push('second'));
    return new Promise((resolve) => stream.end('c', () => resolve(calls)));
  }),
  ...each('a write after the end', MAKERS, (crypto, make) =>
    eventsOf(make(crypto), (stream) => [stream.end(), stream.write('a')], ['error']),
  ),
  'bad padding with a listener': (crypto) =>
    eventsOf(crypto.createDecipher('aes128', 'key'), (stream) => stream.end(bytes(16))),
  'bad padding with no listener': (crypto) => crypto.createDecipher('aes128', 'key').end(bytes(16)),
  'a pipe with more than the streams can hold': (crypto) => {
    const cipher = crypto.createCipher('seed', TEXT);
    const hash = cipher.pipe(crypto.createDecipher('seed', TEXT)).pipe(crypto.createHash('md4'));
    for (let i = 0; i < 5; i++) cipher.write(Buffer.alloc(10000, i));
    cipher.end(TEXT);
    return new Promise((resolve) => hash.on('data', resolve));
  },
  ...eachArgument('write', { chunk: TEXT, encoding: undefined }, (crypto, ...args) => {
    const hash = MAKERS.Hash(crypto);
    hash.write(...args);
    return resultOf(hash);
  }),
  ...eachArgument('end', { chunk: TEXT }, (crypto, chunk) => resultOf(MAKERS.Hash(crypto), chunk)),
};
