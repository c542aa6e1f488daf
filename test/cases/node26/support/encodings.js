import { Buffer } from 'buffer';
import { tryEach } from '../../../support/arguments.js';
import { each } from '../../../support/outcome.js';
import { bytes, seededNumbers } from '../../../support/samples.js';

const ENCODINGS =
  'utf8 utf-8 UTF8 utf16le utf-16le ucs2 UCS-2 latin1 binary ascii hex Hex base64 base64url BASE64URL'.split(' ');

const TEXTS = [
  '',
  'plain',
  'é€😀',
  '\ud83d',
  'a\ude00b',
  '\ufeffbom',
  '\0\x7f\x80\xff\u0100',
  'é'.repeat(70),
  `${'x'.repeat(70)}\ud83d`,
  'c0ffee',
  'C0FFEE',
  'c0ffzz11',
  '0x10',
  'c0 ff ',
  '\u0161\u0162',
  'QQ',
  'QQ=',
  'QQ==',
  'Q',
  'QUJD\r\nREVG',
  ' Q U J D ',
  '-_-_',
  '+/+/',
  'QQ==QQ==',
  '=QUJD',
  'Q=Q',
  'QU*JD',
  'QUJ\u0144',
  'QUJDé',
];

/** Short strings of the bytes at which UTF-8's rules change. */
function trickyBytes(count) {
  const edges = [
    0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
  ];
  const next = seededNumbers(1);
  return Array.from({ length: count }, () =>
    Buffer.from(Array.from({ length: next() % 7 }, () => edges[next() % edges.length])),
  );
}

export default {
  ...each('input', [...ENCODINGS, 'buffer', 'none'], (crypto, encoding) =>
    tryEach(TEXTS, (text) => crypto.createHash('md5').update(text, encoding).digest('hex')),
  ),
  'text around the sizes at which its path changes': (crypto) =>
    [63, 64, 65, 2047, 2048, 2049].map((length) =>
      ['x', '€', '😀', '\ud83d'].map((unit) => crypto.hash('md5', unit.repeat(length).slice(0, length))),
    ),
  ...each('random text', ['hex', 'base64', 'base64url', 'utf8', 'latin1'], (crypto, encoding) => {
    const characters = 'aaQQ09fF+/-_== \n*é\u0141\ud83d\ude00';
    const next = seededNumbers(2);
    const text = () => Array.from({ length: 2 * (next() % 7) }, () => characters[next() % characters.length]).join('');
    return Array.from({ length: 40 }, () => {
      const hash = crypto.createHash('md5');
      for (let i = 0; i < 25; i++) hash.update(text(), encoding).update('|');
      return hash.digest('hex');
    });
  }),
  ...each('key', ['utf8', 'ucs2', 'ascii', 'hex', 'base64'], (crypto, encoding) =>
    tryEach(TEXTS, (text) => crypto.createHmac('md5', text, { encoding }).digest('hex')),
  ),
  ...each('output', [...ENCODINGS, 'buffer', 'none'], (crypto, encoding) =>
    tryEach([0, 1, 2, 3, 4, 5, 20_000], (outputLength) =>
      crypto.createHash('shake128', { outputLength }).digest(encoding),
    ),
  ),

  'Buffer: invalid UTF-8': () =>
    trickyBytes(5000)
      .map((buffer) => buffer.toString())
      .join('|'),
  'Buffer: toString with a range': () =>
    ['utf8', undefined, 'base64url'].map((encoding) =>
      tryEach([[1], [1, 4], [-1, 99], [4, 1], [NaN, 3.9], ['2', null], [undefined, 2], [0, -1], [Infinity]], (range) =>
        Buffer.from('a€b😀').toString(encoding, ...range),
      ),
    ),
  'Buffer: other ways to a string': () => {
    const cut = Buffer.from([0x61, 0xe2, 0x82]);
    return [`${cut}`, cut + '', cut.toLocaleString(), cut.toString('UTF-8'), Buffer.from('\ufeffa').toString()];
  },
  'Buffer: base64url out': () => [0, 1, 2, 3, 50].map((length) => bytes(length, 4).toString('base64url')),
  'Buffer: base64url in': () => {
    const target = Buffer.alloc(8);
    return [
      Buffer.isEncoding('base64url'),
      Buffer.isEncoding('base64URL'),
      Buffer.from('-_-_QQ', 'base64url'),
      Buffer.from('base64url'),
      Buffer.byteLength('-_-_QQ', 'base64url'),
      Buffer.alloc(5, '-_8', 'base64url'),
      Buffer.alloc(5).fill('-_8', 1, 'base64url'),
      [target.write('-_8', 'base64url'), target.write('-_8', 3, 'base64url'), target.write('-_8', 6, 1, 'base64url')],
      target,
      [
        target.indexOf('-_8', 'base64url'),
        target.lastIndexOf('-_8', 7, 'base64url'),
        target.includes('-_8', 1, 'base64url'),
      ],
    ];
  },
  'results are whole Buffers': (crypto) =>
    [crypto.hash('sha256', '', 'buffer'), crypto.createHmac('sha512', '').digest(), crypto.randomBytes(100)].map(
      (result) => [
        result instanceof Buffer,
        result.constructor === Buffer,
        Buffer.isBuffer(result.subarray(1)),
        Buffer.concat([result, result]).length,
        result.toString('base64url').length,
        result.byteOffset,
        result.buffer.byteLength,
      ],
    ),
};
