import { Buffer } from 'buffer';
import { attempt, each } from '../../../support/outcome.js';
import { ANY_TYPE, bytes, hex } from '../../../support/samples.js';
import { CURVE_NAMES } from '../../../fixtures/curve-names.js';

const FORMS = ['uncompressed', 'compressed', 'hybrid'];
const ENCODINGS = ['hex', 'base64', 'base64url', 'latin1', 'binary', 'utf8', 'utf16le', 'HEX', 'buffer', 'unknown'];

const party = (crypto, curve = 'prime256v1', key = bytes(13, 1)) => crypto.createECDH(curve).setPrivateKey(key);
const peerKey = (crypto, encoding, form) => party(crypto, undefined, bytes(32, 2)).getPublicKey(encoding, form);

/** A compressed point with a small x, which may or may not be on the curve. */
function smallPoint(crypto, curve, x, tag = 2) {
  const point = Buffer.alloc(party(crypto, curve, hex('01')).getPublicKey(null, 'compressed').length);
  point[0] = tag;
  point[point.length - 1] = x;
  return point;
}

/** What each reader of points makes of the bytes. */
const readEverywhere = (crypto, curve, point) => [
  attempt(() => party(crypto, curve).computeSecret(point)),
  attempt(() => crypto.createECDH(curve).setPublicKey(point).getPublicKey(null, 'compressed')),
  attempt(() => crypto.ECDH.convertKey(point, curve, null, null, 'hybrid')),
];

const changed = (point, at, change) => Buffer.from(point.map((byte, i) => (i === at ? change(byte) : byte)));

const BAD_POINTS = {
  empty: () => Buffer.alloc(0),
  infinity: () => hex('00'),
  'padded infinity': (point) => Buffer.alloc(point.length),
  'infinity with a y bit': () => hex('01'),
  'tag alone': () => hex('04'),
  'tag 5': (point) => changed(point, 0, () => 5),
  'tag 8': (point) => changed(point, 0, () => 8),
  'tag 6': (point) => changed(point, 0, () => 6),
  'tag 7': (point) => changed(point, 0, () => 7),
  'compressed tag on a long point': (point) => changed(point, 0, () => 2),
  'no tag': (point) => point.subarray(1),
  short: (point) => point.subarray(0, -1),
  long: (point) => Buffer.concat([point, hex('00')]),
  'off the curve': (point) => changed(point, point.length - 1, (byte) => byte ^ 2),
  'zero coordinates': (point) => changed(Buffer.alloc(point.length), 0, () => 4),
  'coordinates beyond the field': (point) => changed(Buffer.alloc(point.length, 255), 0, () => 4),
  'x beyond the field': (point) => changed(Buffer.alloc((point.length + 1) / 2, 255), 0, () => 2),
};

const P256_ORDER = 'ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc6325';

export default {
  getCurves: (crypto) => [crypto.getCurves(), crypto.getCurves() === crypto.getCurves()],

  shape: (crypto) => ({
    lengths: [crypto.ECDH, crypto.createECDH, crypto.getCurves, crypto.ECDH.convertKey].map((fn) => fn.length),
    names: [crypto.ECDH, crypto.createECDH, crypto.ECDH.convertKey].map((fn) => fn.name),
    methods: Object.entries(crypto.ECDH.prototype).map(([name, method]) => [name, method.length]),
    statics: Object.keys(crypto.ECDH),
    instances: [crypto.ECDH('secp256k1'), new crypto.ECDH('secp256k1'), party(crypto)].map(
      (ecdh) => ecdh instanceof crypto.ECDH,
    ),
    json: JSON.stringify(party(crypto)),
  }),

  ...each('keys and secret', CURVE_NAMES, (crypto, curve) => {
    const ecdh = party(crypto, curve);
    const keys = FORMS.map((form) => ecdh.getPublicKey(null, form));
    return {
      keys,
      converted: keys.map((key, i) => crypto.ECDH.convertKey(key, curve, null, null, FORMS[(i + 1) % 3])),
      secret: curve === 'SM2' || ecdh.computeSecret(keys[0]),
    };
  }),

  ...each('bad point', BAD_POINTS, (crypto, damage) =>
    ['prime256v1', 'secp256k1', 'secp112r1', 'sect113r1'].map((curve) =>
      readEverywhere(crypto, curve, damage(party(crypto, curve, hex('02')).getPublicKey())),
    ),
  ),

  ...each(
    'small x, inside and outside the subgroup',
    ['prime256v1', 'secp256k1', 'secp224r1', 'secp112r2', 'secp128r2', 'wap-wsg-idm-ecid-wtls1', 'c2pnb176v1'],
    (crypto, curve) =>
      [0, 1, 2, 3, 4, 5, 6, 7].map((x) => readEverywhere(crypto, curve, smallPoint(crypto, curve, x, 2 + (x % 2)))),
  ),

  'the point of order two': (crypto) => [
    ...['sect113r1', 'Oakley-EC2N-3'].map((curve) => readEverywhere(crypto, curve, smallPoint(crypto, curve, 0, 3))),
    ...['02', '03'].map((tag) => readEverywhere(crypto, 'secp112r2', hex(`${tag}b1fd8de127d4656b573eb513984d`))),
  ],

  'a coordinate that is right only modulo p': (crypto) => [
    readEverywhere(crypto, 'prime256v1', hex('02 ffffffff00000001000000000000000000000000ffffffffffffffffffffffff')),
    readEverywhere(
      crypto,
      'secp256k1',
      hex(`04 fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc30
              4218f20ae6c646b363db68605822fb14264ca8d2587fdd6fbc750d587e76a7ee`),
    ),
  ],

  ...each('leading zeros', { prime256v1: ['prime256v1', '017b'], secp256k1: ['secp256k1', '99'] }, (crypto, row) => {
    const [curve, key] = row;
    const ecdh = party(crypto, curve, hex(`0000${key}`));
    const generator = party(crypto, curve, hex('01')).getPublicKey();
    return [ecdh.getPrivateKey(), ecdh.getPublicKey(), ecdh.computeSecret(generator)];
  }),

  ...each(
    'private key',
    ['', '00', '01', `${P256_ORDER}50`, `${P256_ORDER}51`, `00${P256_ORDER}50`, `01${'00'.repeat(31)}01`],
    (crypto, key) => {
      const ecdh = party(crypto);
      return [attempt(() => ecdh.setPrivateKey(key, 'hex') === ecdh), ecdh.getPrivateKey(), ecdh.getPublicKey()];
    },
  ),

  'before there are keys': (crypto) => {
    const ecdh = crypto.createECDH('prime256v1');
    return [
      attempt(() => ecdh.getPublicKey()),
      attempt(() => ecdh.getPublicKey(null, 'other')),
      attempt(() => ecdh.getPrivateKey()),
      attempt(() => ecdh.computeSecret(peerKey(crypto))),
      attempt(() => ecdh.computeSecret(hex('01'))),
      attempt(() => ecdh.setPublicKey(peerKey(crypto)).computeSecret(peerKey(crypto))),
      attempt(() => ecdh.getPrivateKey()),
    ];
  },

  setPublicKey: (crypto) => {
    const ecdh = party(crypto);
    const own = ecdh.getPublicKey(null, 'compressed');
    const compute = () => attempt(() => ecdh.computeSecret(peerKey(crypto)));
    return [
      [ecdh.setPublicKey(peerKey(crypto)).getPublicKey(), compute(), attempt(() => ecdh.computeSecret(hex('01')))],
      [ecdh.setPublicKey(own).getPublicKey(), compute()],
      [ecdh.setPublicKey(hex('00')).getPublicKey(), compute()],
      [ecdh.setPrivateKey(hex('07')).getPublicKey(), compute()],
    ];
  },

  'generateKeys makes a new pair each time': (crypto) => {
    const ecdh = party(crypto).setPublicKey(peerKey(crypto));
    const [first, second] = [ecdh.generateKeys('hex'), ecdh.generateKeys('hex', 'compressed')];
    const derived = party(crypto, undefined, ecdh.getPrivateKey()).getPublicKey('hex', 'compressed');
    return [first.length, second.length, first.includes(second.slice(2)), second === derived];
  },

  'keys are copied in and out': (crypto) => {
    const [key, point] = [bytes(32, 3), peerKey(crypto)];
    const ecdh = party(crypto, undefined, key).setPublicKey(point);
    for (const shared of [key, point, ecdh.getPrivateKey(), ecdh.getPublicKey()]) shared.fill(9);
    return [ecdh.getPrivateKey(), ecdh.getPublicKey()];
  },

  'views at an offset': (crypto) => {
    const { buffer } = new Uint8Array([1, 2, ...peerKey(crypto), 3]);
    return [
      party(crypto).computeSecret(new DataView(buffer, 2, 65)),
      party(crypto).computeSecret(buffer.slice(2, 67)),
      party(crypto, undefined, new Uint16Array(buffer, 2, 4)).getPrivateKey(),
    ];
  },

  ...each('encoding', ENCODINGS, (crypto, encoding) => [
    attempt(() => party(crypto).getPrivateKey(encoding)),
    attempt(() => peerKey(crypto, encoding, 'compressed')),
    attempt(() => party(crypto).computeSecret(peerKey(crypto), encoding, encoding)),
    attempt(() => party(crypto).computeSecret(peerKey(crypto, encoding), encoding)),
    attempt(() => party(crypto).setPrivateKey('abcdé', encoding).getPrivateKey()),
    attempt(() => crypto.ECDH.convertKey(peerKey(crypto, 'hex'), 'prime256v1', 'hex', encoding)),
  ]),

  ...each('unknown curve', ['', 'P-256', 'PRIME256V1', 'sm2', '1.2.840.10045.3.1.7', 'p255'], (crypto, curve) => [
    attempt(() => crypto.createECDH(curve)),
    attempt(() => crypto.ECDH.convertKey(peerKey(crypto), curve)),
    attempt(() => crypto.ECDH.convertKey('', curve)),
  ]),

  ...each('argument', ANY_TYPE, (crypto, value) => [
    attempt(() => crypto.createECDH(value)),
    attempt(() => party(crypto).computeSecret(value)),
    attempt(() => party(crypto).setPrivateKey(value).getPrivateKey()),
    attempt(() => party(crypto).setPublicKey(value)),
    attempt(() => party(crypto).setPrivateKey('05', value).getPrivateKey()),
    attempt(() => crypto.ECDH.convertKey(value, 'prime256v1')),
    attempt(() => crypto.ECDH.convertKey(7, value)),
  ]),

  ...each(
    'format and output encoding',
    { null: null, zero: 0, number: 7, true: true, object: {}, 'upper case': 'Compressed' },
    (crypto, value) => [
      attempt(() => party(crypto).getPublicKey('hex', value)),
      attempt(() => party(crypto).getPublicKey(value)),
      attempt(() => crypto.ECDH.convertKey('', 'prime256v1', null, null, value)),
    ],
  ),
};
