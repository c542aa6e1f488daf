import { Buffer } from 'buffer';
import { argumentsFor, cut, seal } from '../../../support/ciphers.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes } from '../../../support/samples.js';

const ENCODINGS = [
  'hex',
  'HEX',
  'base64',
  'base64url',
  'utf8',
  'utf-8',
  'latin1',
  'binary',
  'ascii',
  'utf16le',
  'ucs2',
];
const TEXT = 'añ€😀z\u0000😀';

const cipher = (crypto, name, options) => crypto.createCipheriv(...argumentsFor(crypto, name, options));
const decipher = (crypto, name, options) => crypto.createDecipheriv(...argumentsFor(crypto, name, options));
const singleBytes = (data) => [...data].map((byte) => Buffer.of(byte));

/** Calls `drive(stream)`, and gives the events up to 'close'. */
function watch(stream, drive) {
  const events = [];
  for (const name of ['data', 'end', 'error']) stream.on(name, (...args) => events.push([name, ...args]));
  drive(stream);
  return new Promise((resolve) => stream.on('close', () => resolve(events)));
}

const writing =
  (...chunks) =>
  (stream) => {
    for (const chunk of chunks) stream.write(chunk);
    stream.end();
  };

function describeClass(crypto, name) {
  const Class = crypto[name];
  const create = crypto[`create${name}`];
  const args = argumentsFor(crypto, 'aes128');
  class Derived extends Class {}
  return {
    names: [Class.name, Class.length, create.length, create(...args).constructor === Class],
    methods: Object.entries(Class.prototype).map(([key, method]) => `${key}/${method.length}`),
    instances: [create(...args), Class(...args), new Class(...args), new Derived(...args)].map((made) => [
      made instanceof crypto.Cipheriv,
      made instanceof crypto.Decipheriv,
      made instanceof Derived,
    ]),
    keys: Object.keys(create(...args)).sort(),
    isTransform: Object.getPrototypeOf(Object.getPrototypeOf(Class.prototype)).constructor.name,
  };
}

export default {
  ...each('the class', ['Cipheriv', 'Decipheriv'], describeClass),

  ...each('input in', ENCODINGS, (crypto, encoding) =>
    cipher(crypto, 'aes-128-ctr').update(Buffer.from(TEXT).toString(encoding), encoding),
  ),
  ...each('output, a byte at a time, in', ENCODINGS, (crypto, encoding) => {
    const plaintext = Buffer.from(TEXT, /16|2/.test(encoding) ? 'utf16le' : 'utf8');
    return [plaintext, plaintext.subarray(0, -1)].map((data) => {
      const reader = decipher(crypto, 'aes-128-ctr');
      const pieces = singleBytes(cipher(crypto, 'aes-128-ctr').update(data));
      return [...pieces.map((piece) => reader.update(piece, null, encoding)), reader.final(encoding)];
    });
  }),
  ...each('output that is no text, in', ['utf8', 'utf16le', 'base64'], (crypto, encoding) => {
    const writer = cipher(crypto, 'aes-128-ctr');
    const pieces = cut(
      bytes(150),
      Array(40)
        .fill(0)
        .map((_, i) => 1 + (i % 5)),
    );
    return [...pieces.map((piece) => writer.update(piece, null, encoding)), writer.final(encoding)];
  }),
  'base64 input cut inside a group': (crypto) => {
    const writer = cipher(crypto, 'aes-128-ctr');
    return ['YW', 'JjZ', 'A==', 'Z'].map((piece) => writer.update(piece, 'base64'));
  },
  'the output encoding changes': (crypto) => {
    const writer = cipher(crypto, 'aes-128-ctr');
    const results = ['none', 'binary', 'latin1', 'utf-8', 'none', undefined, 'latin1'].map((encoding) =>
      attempt(() => writer.update('ab', 'utf8', encoding)),
    );
    return [results, attempt(() => writer.final('hex')), attempt(() => writer.final('latin1'))];
  },

  ...each('writing', ['aes128', 'aes-128-ctr', 'aes-128-ocb'], (crypto, name) =>
    watch(cipher(crypto, name), writing(bytes(5), TEXT, new Uint8Array(30), '')),
  ),
  'writing strings with encodings': (crypto) =>
    watch(cipher(crypto, 'aes-128-ctr', { defaultEncoding: 'latin1' }), (stream) => {
      stream.write('é');
      stream.write('YWJj', 'base64');
      stream.end('abcd', 'hex');
    }),
  'writing hex of odd length': (crypto) => attempt(() => cipher(crypto, 'aes-128-ctr').end('abc', 'hex').read()),
  'the encoding option also decodes what is read': (crypto) =>
    watch(cipher(crypto, 'aes128', { encoding: 'base64' }), writing(bytes(20))),
  'stream options': (crypto) => {
    const stream = cipher(crypto, 'aes128', { highWaterMark: 8 });
    return [stream.writableHighWaterMark, stream.readableHighWaterMark, stream.write(bytes(32)), stream.read()];
  },
  'the tag after the end': async (crypto) => {
    const stream = cipher(crypto, 'aes-128-gcm').setAAD(bytes(3));
    return [await watch(stream, writing(TEXT)), stream.getAuthTag(), attempt(() => stream.final())];
  },
  'update and write mixed': (crypto) => {
    const stream = cipher(crypto, 'aes128');
    stream.update(bytes(5));
    return watch(stream, writing(bytes(20)));
  },
  'a pipe through both': async (crypto) => {
    const source = cipher(crypto, 'aes-256-cbc');
    const plain = source.pipe(decipher(crypto, 'aes-256-cbc')).setEncoding('utf8');
    writing(TEXT, TEXT, TEXT)(source);
    let text = '';
    for await (const piece of plain) text += piece;
    return text;
  },
  ...each('an error at the end', ['aes128', 'aes-128-gcm', 'aes-128-ccm'], (crypto, name) =>
    watch(decipher(crypto, name), writing(bytes(32))),
  ),
  'an end after final': (crypto) => {
    const stream = cipher(crypto, 'aes128');
    stream.final();
    return watch(stream, writing());
  },
  ...each('one message as a stream', ['aes-128-ccm', 'aes-128-siv', 'aes-128-xts', 'aes128-wrap'], (crypto, name) => {
    const { text, tag } = seal(crypto, argumentsFor(crypto, name), bytes(24));
    const stream = decipher(crypto, name);
    return watch(tag ? stream.setAuthTag(tag) : stream, writing(text));
  }),
  'a second write in a mode that takes one': (crypto) => {
    const stream = cipher(crypto, 'aes-128-xts');
    return [stream.write(bytes(16)), attempt(() => stream.write(bytes(16)))];
  },
};
