import { attempt, each } from '../../../support/outcome.js';

class Point {
  x = 1;
}
const circular = {};
circular.self = circular;

const VALUES = {
  'long string': 'x'.repeat(29),
  'longest whole string': 'x'.repeat(28),
  'very long string': 'x'.repeat(200),
  quotes: `it's`,
  'two kinds of quote': `it's "x"`,
  'three kinds of quote': `it's "x" \`y\``,
  'control characters': 'a\n\t\b\f\r\v\0\x1b\x7f\x9f\\',
  'backslash before a quote': 'a\\"b',
  'lone surrogate': 'a\ud800 😀',
  'minus zero': -0,
  infinity: -Infinity,
  'large number': 2 ** 40,
  'large negative number': -(10 ** 11),
  'huge number': 1e21,
  'large fraction': 2 ** 40 + 0.5,
  bigint: 2n ** 70n,
  false: false,
  symbol: Symbol(),
  'named function': function named() {},
  'async function': async function later() {},
  class: Point,
  instance: new Point(),
  'instance of an anonymous class': new (class {})(),
  'no prototype': Object.create(null),
  'no prototype, with a field': Object.assign(Object.create(null), { a: 1 }),
  'no constructor': { constructor: undefined },
  'nested object': { a: [1, 'b', { c: { d: 1 } }], 'e-f': null },
  date: new Date(0),
  regexp: /a/g,
  map: new Map(),
  'boxed string': Object('a'),
  promise: Promise.resolve(),
  circular,
};

const messageOf = (action) => attempt(action).thrown?.message;

const MISTAKES = {
  type: (crypto) => crypto.createHash(7),
  value: (crypto) => crypto.hash('md5', '', 'none'),
  range: (crypto) => crypto.randomBytes(-1),
  encoding: (crypto) => crypto.createHmac('md5', '', { encoding: 'none' }),
  state: (crypto) => [crypto.createHash('md5')].map((hash) => hash.digest() + hash.digest()),
  native: (crypto) => crypto.createHmac('none', ''),
  openssl: (crypto) => crypto.createHash('md5', { outputLength: 1 }),
};

const errorObjects = each('the error object', MISTAKES, (crypto, mistake) => {
  const { thrown } = attempt(() => mistake(crypto));
  return [String(thrown), Object.keys(thrown).sort(), thrown.reason, thrown instanceof globalThis[thrown.name]];
});

const wrongValues = each('a wrong value', VALUES, (crypto, value) => ({
  type: messageOf(() => crypto.randomUUID({ disableEntropyCache: value })),
  range: messageOf(() => crypto.pbkdf2Sync('', '', value, 1, 'md5')),
  value: typeof value === 'string' && messageOf(() => crypto.hash('md5', '', value)),
}));

export default { ...wrongValues, ...errorObjects };
