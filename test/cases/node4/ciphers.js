import { Buffer } from 'buffer';
import { binary, CIPHER_NAMES, eachArgument, ENCODINGS, TEXT, tried, triedEach } from '../../support/node4.js';
import { attempt, each } from '../../support/outcome.js';
import { bytes, hex } from '../../support/samples.js';

const whole = (cipher, data) => Buffer.concat([cipher.update(data), cipher.final()]);
const GCM = ['aes-128-gcm', bytes(16), bytes(12)];

function sealed(crypto, setting = GCM) {
  const cipher = crypto.createCipheriv(...setting);
  return { data: whole(cipher, TEXT), tag: cipher.getAuthTag() };
}

function roundTrip(crypto, name) {
  const cipher = crypto.createCipher(name, TEXT);
  const capitals = !attempt(() => crypto.createCipher(name.toUpperCase(), '')).thrown;
  // Node 4 aborts on the first data that is given to a key wrap.
  if (/wrap/.test(name)) return [capitals, tried(crypto, () => cipher.getAuthTag())];
  const pieces = triedEach(crypto, [() => cipher.update(TEXT), () => cipher.update(TEXT + TEXT), () => cipher.final()]);
  const decipher = crypto.createDecipher(name, TEXT);
  if (/gcm/i.test(name)) decipher.setAuthTag(cipher.getAuthTag());
  // In GCM, Node 4 takes the empty result of `final()` for the end of the message.
  const opened = triedEach(
    crypto,
    pieces.filter((piece) => piece.length),
    (piece) => decipher.update(piece),
  );
  return [capitals, pieces, opened, tried(crypto, () => decipher.final())];
}

const IV_LENGTHS = {
  bf: 8,
  cast: 8,
  rc2: 8,
  'rc2-40-cbc': 8,
  'rc2-64-cbc': 8,
  rc4: 0,
  'rc4-40': 0,
  'rc4-hmac-md5': 0,
  idea: 8,
  seed: 16,
  desx: 8,
  des: 8,
  des3: 8,
  'aes-128-cbc-hmac-sha1': 16,
};

const METHODS = {
  setAAD: (cipher) => cipher.setAAD(bytes(3)),
  setAuthTag: (cipher) => cipher.setAuthTag(bytes(16)),
  getAuthTag: (cipher) => cipher.getAuthTag(),
  setAutoPadding: (cipher) => cipher.setAutoPadding(true) === cipher,
  update: (cipher) => cipher.update(bytes(16)),
  final: (cipher) => cipher.final(),
};

export default {
  getCiphers: (crypto) => crypto.getCiphers(),
  ...each('the name', CIPHER_NAMES, roundTrip),
  'other spellings, and names of later versions': (crypto) =>
    triedEach(
      crypto,
      [
        'Aes128',
        'id-aes128-gcm',
        'des-ede3-ecb',
        'aes128-wrap',
        'rc2-40',
        'camellia-128-ctr',
        'aes-128-ocb',
        'chacha20',
      ],
      (name) => crypto.createCipher(name, ''),
    ),
  ...each('key lengths', Object.keys(IV_LENGTHS), (crypto, name) =>
    triedEach(crypto, [0, 1, 5, 8, 10, 11, 16, 17, 24, 56, 72, 73, 128, 129, 300], (length) =>
      whole(crypto.createCipheriv(name, bytes(length), bytes(IV_LENGTHS[name])), 'abc'),
    ),
  ),
  ...each('iv lengths', ['aes-128-ecb', 'aes-128-ctr', 'aes-128-gcm', 'aes-128-ccm', 'rc4', 'bf-ofb'], (crypto, name) =>
    triedEach(crypto, [0, 1, 7, 8, 12, 16, 200], (length) =>
      whole(crypto.createCipheriv(name, bytes(16), bytes(length)), 'abc'),
    ),
  ),
  ...each('a chain of keys', ['bf-ecb', 'cast5-ecb', 'idea-ecb', 'seed-ecb'], (crypto, name) => {
    let key = Buffer.alloc(16);
    for (let i = 0; i < (name === 'bf-ecb' ? 20 : 200); i++) {
      const make = i % 2 ? crypto.createDecipheriv : crypto.createCipheriv;
      key = whole(
        make(name, key, '').setAutoPadding(false),
        i % 3 ? key : hex('0000 0001 ffff 8000 0000 0000 7fff 0000'),
      );
    }
    return key;
  }),
  'a key and an iv as strings': (crypto) =>
    whole(crypto.createCipheriv('aes-128-cbc', TEXT.slice(0, 16), TEXT.slice(-16)), TEXT),
  'a ciphertext as a string': (crypto) =>
    whole(crypto.createDecipher('aes192', TEXT), binary(whole(crypto.createCipher('aes192', TEXT), TEXT))),
  'a wrong key and a wrong iv at once': (crypto) => crypto.createCipheriv('aes128', 'a', 'b'),
  'XTS with equal halves, and with short data': (crypto) => {
    const cipher = crypto.createCipheriv('aes-128-xts', Buffer.alloc(32, 1), bytes(16));
    return triedEach(crypto, [20, 20, 2, 0], (length) => cipher.update(bytes(length)));
  },
  padding: (crypto) =>
    [crypto.createCipher, crypto.createDecipher].map((make) =>
      [true, false, undefined].map((padding) =>
        triedEach(crypto, [0, 5, 16, 32], (length) =>
          whole(make('aes128', 'key').setAutoPadding(padding), bytes(length)),
        ),
      ),
    ),
  finaltol: (crypto) => {
    const decipher = crypto.createDecipher('des', TEXT);
    return decipher.update(whole(crypto.createCipher('des', TEXT), TEXT), null, 'hex') + decipher.finaltol('hex');
  },
  ...each('each method after each', ['aes-128-cbc', 'aes-128-gcm', 'aes-128-ccm', 'rc4'], (crypto, name) =>
    [crypto.createCipher, crypto.createDecipher].map((make) =>
      ['setAutoPadding', 'update', 'final'].map((first) =>
        Object.keys(METHODS).map((second) => {
          const cipher = make(name, 'key');
          tried(crypto, () => METHODS[first](cipher));
          return tried(crypto, () => METHODS[second](cipher));
        }),
      ),
    ),
  ),
  'GCM with associated data and ivs of any length': (crypto) =>
    [8, 12, 16].map((length) => {
      const setting = ['aes-256-gcm', bytes(32), bytes(length)];
      const [cipher, decipher] = [crypto.createCipheriv(...setting), crypto.createDecipheriv(...setting)];
      const returned = [
        cipher.setAAD(bytes(3)),
        cipher.setAAD(bytes(20)),
        decipher.setAAD(Buffer.concat([bytes(3), bytes(20)])),
      ];
      const data = whole(cipher, TEXT);
      return [returned, data, cipher.getAuthTag(), decipher.setAuthTag(cipher.getAuthTag()), whole(decipher, data)];
    }),
  'GCM tags of any length, right and wrong': (crypto) => {
    const { data, tag } = sealed(crypto);
    return [Buffer.concat([tag, tag]), bytes(32)].map((source) =>
      triedEach(crypto, [0, 1, 4, 5, 12, 15, 16, 17], (length) => {
        const decipher = crypto.createDecipheriv(...GCM);
        decipher.setAuthTag(source.slice(0, length));
        return whole(decipher, data);
      }),
    );
  },
  'a GCM tag counts from the next update': (crypto) => {
    const { data, tag } = sealed(crypto);
    const steps = {
      d: (d) => d.update(data),
      e: (d) => d.update(''),
      t: (d) => d.setAuthTag(tag),
      w: (d) => d.setAuthTag(bytes(16)),
    };
    return triedEach(crypto, ['d', 'dt', 'dte', 'wtd', 'twd', 'tdw', 'tdwe'], (order) => {
      const decipher = crypto.createDecipheriv(...GCM);
      order.split('').forEach((step) => steps[step](decipher));
      return decipher.final();
    });
  },
  'input encodings': (crypto) =>
    [TEXT, 'c0ffee', 'abc'].map((text) =>
      triedEach(crypto, ENCODINGS, (encoding) => crypto.createCipher('rc4', 'key').update(text, encoding)),
    ),
  ...each('the output encoding', ENCODINGS, (crypto, encoding) => {
    // Node 4 garbles a pair of surrogates that lies across two pieces of UTF-16.
    const plain = /^u(cs|tf16)/.test(encoding) ? Buffer.from(TEXT.slice(0, -2), 'ucs2') : Buffer.from(TEXT + TEXT);
    const data = whole(crypto.createCipher('rc4', 'key'), plain);
    const decipher = crypto.createDecipher('rc4', 'key');
    const pieces = [];
    for (let at = 0; at < data.length; at += 5) pieces.push(decipher.update(data.slice(at, at + 5), null, encoding));
    return [...pieces, decipher.final(encoding)];
  }),
  'output that is broken UTF-8': (crypto) => {
    const cipher = crypto.createCipher('aes128', 'key');
    return cipher.update(bytes(200), null, 'utf8') + cipher.final('utf8');
  },
  'the output encoding changes': (crypto) =>
    triedEach(
      crypto,
      [
        ['hex', 'base64'],
        ['utf8', 'utf-8'],
        ['ucs2', 'utf16le'],
        ['hex', 'none'],
        ['hex', 'buffer'],
        ['buffer', 'hex'],
      ],
      ([first, second]) => {
        const cipher = crypto.createCipher('rc4', 'key');
        cipher.update('', null, first);
        return cipher.final(second);
      },
    ),
  ...eachArgument(
    'Cipher',
    { cipher: 'rc4', password: TEXT, data: TEXT, input: null, output: null },
    (crypto, name, password, ...rest) => crypto.createCipher(name, password).update(...rest),
  ),
  ...eachArgument('Decipheriv', { cipher: 'bf-ecb', key: TEXT, iv: '' }, (crypto, ...args) =>
    crypto.createDecipheriv(...args).update(bytes(9)),
  ),
  ...eachArgument('setAAD', { aad: undefined }, (crypto, aad) => crypto.createCipheriv(...GCM).setAAD(aad)),
  ...eachArgument('setAuthTag', { tag: undefined }, (crypto, tag) => crypto.createDecipheriv(...GCM).setAuthTag(tag)),
};
