import { Buffer } from 'buffer';
import { argumentsFor, feed, isAuthenticated, open, roundTrip, seal, upTo } from '../../../support/ciphers.js';
import { attempt, each } from '../../../support/outcome.js';
import { bytes, hex } from '../../../support/samples.js';

const aes = (...modes) => modes.map((mode) => `aes-128-${mode}`);
const AEADS = [...aes('gcm', 'ccm', 'ocb', 'siv', 'gcm-siv'), 'chacha20-poly1305'];
const WRAPS = aes('wrap', 'wrap-pad', 'wrap-inv', 'wrap-pad-inv');
const ONE_OF_EACH = [
  ...aes('ecb', 'cbc', 'cbc-cts', 'cfb', 'cfb8', 'ofb', 'ctr', 'xts'),
  ...AEADS,
  ...WRAPS,
  'chacha20',
];
const EDGES = [0, 1, 7, 8, 9, 15, 16, 17, 24, 31, 32, 33, 47, 48, 64, 65];

const withOptions = (crypto, name, options, length = 40) =>
  roundTrip(crypto, argumentsFor(crypto, name, options), bytes(length));

/** Decrypts a last block that ends in `end`. */
function unpad(crypto, end) {
  const args = argumentsFor(crypto, 'aes-128-cbc');
  const block = Buffer.concat([Buffer.alloc(16, 9), hex(end)]).subarray(-16);
  return open(crypto, args, { text: crypto.createCipheriv(...args).update(block) });
}

/** Unwraps a single block that decrypts to the iv, `length` and `body`. */
function unwrapPadded(crypto, [length, body]) {
  const [name, key, iv] = argumentsFor(crypto, 'aes-128-wrap-pad');
  const text = crypto.createCipheriv('aes-128-ecb', key, null).update(Buffer.concat([iv, hex(length + body)]));
  return open(crypto, [name, key, iv], { text });
}

export default {
  ...each('lengths around a block', [...ONE_OF_EACH, 'des-ede3-cbc', 'des-ede3-cfb1'], (crypto, name) =>
    EDGES.map((length) => withOptions(crypto, name, {}, length)),
  ),
  ...each('a long message', [...ONE_OF_EACH, 'sm4-cbc', 'sm4-ctr', 'sm4-cfb', 'des-ede3-ofb'], (crypto, name) =>
    withOptions(crypto, name, {}, /wrap/.test(name) ? 2056 : /cfb8/.test(name) ? 2500 : 33333),
  ),
  'a long message: aes-128-cfb1': (crypto) => withOptions(crypto, 'aes-128-cfb1', {}, 300),

  ...each('the counter carries', ['aes-128-ctr', 'camellia-128-ctr'], (crypto, name) =>
    [4, 5, 8, 12, 16].map((width) => {
      const iv = bytes(16).fill(255, 16 - width);
      iv[15] = 250;
      return [[], [96], [90, 7]].map((cuts) =>
        roundTrip(crypto, argumentsFor(crypto, name, { iv }), bytes(200), { cuts }),
      );
    }),
  ),
  ...each('the counter of ChaCha20 carries', ['feffffff00000000', 'ffffffffffffffff'], (crypto, start) =>
    withOptions(crypto, 'chacha20', { iv: Buffer.concat([hex(start), bytes(8)]) }, 300),
  ),
  ...each('iv lengths', aes('gcm', 'ccm', 'ocb'), (crypto, name) =>
    [...upTo(17), 60, 128, 129].map((length) => withOptions(crypto, name, { iv: bytes(length, length) }, 20)),
  ),
  ...each('tag lengths', AEADS, (crypto, name) =>
    upTo(17).map((authTagLength) => withOptions(crypto, name, { authTagLength }, 20)),
  ),
  ...each('lengths of associated data', AEADS, (crypto, name) =>
    [0, 1, 14, 15, 16, 17, 32, 300, 0xfeff, 0xff00].map((length) =>
      roundTrip(crypto, argumentsFor(crypto, name), bytes(5), { aad: bytes(length) }),
    ),
  ),
  'CCM: the longest message for a nonce of 13 bytes': (crypto) =>
    [65535, 65536].map((length) => withOptions(crypto, 'aes-128-ccm', { iv: bytes(13) }, length)),
  'SIV: the most pieces of associated data': (crypto) => {
    const cipher = crypto.createCipheriv(...argumentsFor(crypto, 'aes-128-siv'));
    for (const i of upTo(125)) cipher.setAAD(bytes(i));
    return [attempt(() => cipher.setAAD(bytes(1))), feed(cipher, [bytes(3)]), cipher.getAuthTag()];
  },

  ...each('ciphertext stealing', ['CS1', 'CS2', 'CS3'], (crypto, ctsMode) =>
    [16, 17, 31, 32, 33, 48, 70].map((length) => withOptions(crypto, 'aes-128-cbc-cts', { ctsMode }, length)),
  ),
  ...each('SM4-XTS', ['GB', 'IEEE'], (crypto, xtsStandard) =>
    [16, 17, 32, 300].map((length) => withOptions(crypto, 'sm4-xts', { xtsStandard }, length)),
  ),
  ...each('XTS with two equal keys', ['aes-128-xts', 'sm4-xts'], (crypto, name) =>
    ['createCipheriv', 'createDecipheriv'].map((create) =>
      attempt(() => crypto[create](name, Buffer.alloc(32, 1), bytes(16)).update(bytes(16))),
    ),
  ),
  'XTS past 16 MiB': (crypto) =>
    crypto.createCipheriv(...argumentsFor(crypto, 'aes-128-xts')).update(Buffer.alloc(2 ** 24 + 1)),

  ...each('padding that ends in', ['00', '01', '0202', '0302', '020303', '10', '11', 'ff', '10'.repeat(16)], unpad),
  ...each('without padding', ['aes-128-ecb', 'aes-128-cbc', 'des3', 'aes-128-ctr'], (crypto, name) =>
    ['createCipheriv', 'createDecipheriv'].map((create) =>
      [0, 8, 15, 16, 32].map((length) =>
        attempt(() => feed(crypto[create](...argumentsFor(crypto, name)).setAutoPadding(false), [bytes(length)])),
      ),
    ),
  ),
  'padding turned off while a block is held back': (crypto) =>
    [[], [bytes(0)], [bytes(16)]].map((pieces) => {
      const decipher = crypto.createDecipheriv(...argumentsFor(crypto, 'aes128'));
      return [decipher.update(bytes(32)), feed(decipher.setAutoPadding(), pieces)];
    }),
  ...each('decrypting what was never encrypted', [...ONE_OF_EACH, 'des3-wrap'], (crypto, name) =>
    [0, 8, 16, 23, 24].map((length) => {
      const tag = isAuthenticated(crypto.getCipherInfo(name)) ? bytes(16) : undefined;
      return attempt(() => open(crypto, argumentsFor(crypto, name), { text: bytes(length), tag }));
    }),
  ),
  ...each('unwrapping with another iv', WRAPS, (crypto, name) => {
    const [, key, iv] = argumentsFor(crypto, name);
    return open(crypto, [name, key, bytes(iv.length, 9)], seal(crypto, [name, key, iv], bytes(16)));
  }),
  ...each(
    'unwrapping a padded key with',
    {
      'right padding': ['00000003', '0102030000000000'],
      'a length of zero': ['00000000', '0000000000000000'],
      'too great a length': ['00000009', '0102030405060708'],
      'a huge length': ['80000008', '0102030405060708'],
      'a first byte of padding that is not zero': ['00000001', '0101000000000000'],
      'a last byte of padding that is not zero': ['00000003', '0102030000000001'],
    },
    unwrapPadded,
  ),
  'the lengths that the Triple DES wrap takes': (crypto) =>
    [0, 7, 8, 9, 16, 40].map((length) =>
      attempt(() => seal(crypto, argumentsFor(crypto, 'des3-wrap'), bytes(length)).lengths),
    ),
};
