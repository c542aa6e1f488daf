import { Buffer } from 'buffer';
import { CERTIFICATES, KEYS as CERTIFIED_KEYS } from '../../fixtures/certificates.js';
import { ENCRYPTED, PASSPHRASE } from '../../fixtures/key-files.js';
import { KEYS } from '../../fixtures/keys.js';
import { eachArgument, triedEach } from '../../support/node4.js';
import { each } from '../../support/outcome.js';
import { bytes, hex } from '../../support/samples.js';

const { privateKey: key, publicKey } = KEYS['rsa-1024'];
const SIZE = 128;
const NONE = 3;
const FUNCTIONS = ['publicEncrypt', 'privateDecrypt', 'privateEncrypt', 'publicDecrypt'];
const PADDINGS = { default: undefined, PKCS1: 1, SSLv23: 2, none: NONE, OAEP: 4, X931: 5, PSS: 6, unknown: 7 };
const LENGTHS = [0, 3, 86, 87, 117, 118, 126, 127, SIZE, SIZE + 1];

/** Starts with a zero, so that it is below the modulus. */
const message = (length) => bytes(length).fill(0, 0, Math.min(length, 1));

function block(start, filler, end = '') {
  const result = Buffer.alloc(SIZE, filler);
  hex(start).copy(result);
  hex(end).copy(result, SIZE - end.length / 2);
  return result;
}

export default {
  ...each('encrypts', PADDINGS, (crypto, padding) =>
    triedEach(crypto, LENGTHS, (length) => {
      const ciphertext = crypto.publicEncrypt({ key: publicKey, padding }, message(length));
      return crypto.privateDecrypt({ key, padding: padding === 2 ? 1 : padding }, ciphertext).equals(message(length));
    }),
  ),
  ...each('signs', PADDINGS, (crypto, padding) =>
    triedEach(crypto, LENGTHS, (length) => {
      const signature = crypto.privateEncrypt({ key, padding }, message(length));
      return [
        signature.slice(0, 12),
        crypto.publicDecrypt({ key: publicKey, padding }, signature).equals(message(length)),
      ];
    }),
  ),
  ...each('reads junk', PADDINGS, (crypto, padding) =>
    ['privateDecrypt', 'publicDecrypt'].map((name) =>
      triedEach(crypto, [message(SIZE), bytes(5), bytes(0), block('', 255), bytes(SIZE + 1)], (data) =>
        crypto[name]({ key, padding }, data).slice(0, 12),
      ),
    ),
  ),
  'PSS signs a digest': (crypto) => {
    const signature = crypto.privateEncrypt({ key, padding: 6 }, bytes(20));
    return crypto.publicDecrypt({ key, padding: NONE }, signature).slice(-1);
  },
  'unpadded data above the modulus': (crypto) =>
    triedEach(crypto, FUNCTIONS, (name) => crypto[name]({ key, padding: NONE }, block('', 255))),
  'the mark of SSLv23': (crypto) => [
    crypto.privateDecrypt({ key, padding: NONE }, crypto.publicEncrypt({ key, padding: 2 }, bytes(3))).slice(-12),
    triedEach(crypto, [1, 2], (padding) =>
      crypto.privateDecrypt({ key, padding: 2 }, crypto.publicEncrypt({ key, padding }, bytes(3))),
    ),
  ],
  'damaged encryption blocks': (crypto) =>
    [1, 2].map((padding) =>
      triedEach(
        crypto,
        [block('0001', 7, '0061'), block('0002', 7), block('00020700', 7), block('0002', 7, '0061')],
        (plain) => crypto.privateDecrypt({ key, padding }, crypto.publicEncrypt({ key, padding: NONE }, plain)),
      ),
    ),
  'damaged signature blocks': (crypto) =>
    triedEach(crypto, ['0101', '0002', '0001', '0001ff07', '0001ff00'], (start) =>
      crypto.publicDecrypt(key, crypto.privateEncrypt({ key, padding: NONE }, block(start, 255))),
    ),
  'damaged X9.31 blocks': (crypto) =>
    triedEach(
      crypto,
      [block('6c', 0xbb, 'ba61cc'), block('6b', 0xbb, '0061cc'), block('6b', 0xbb, 'ba61dc')],
      (plain) => crypto.publicDecrypt({ key, padding: 5 }, crypto.privateEncrypt({ key, padding: NONE }, plain)),
    ),
  ...each('keys of other kinds', FUNCTIONS, (crypto, name) =>
    triedEach(
      crypto,
      [
        KEYS.p256.privateKey,
        KEYS['dsa-1024'].privateKey,
        KEYS['dh-512'].privateKey,
        KEYS.ed25519.privateKey,
        publicKey,
      ],
      (other) => crypto[name](other, bytes(3)).length,
    ),
  ),
  'a certificate': (crypto) =>
    crypto.privateDecrypt(CERTIFIED_KEYS.rsa1024, crypto.publicEncrypt(CERTIFICATES.rsa1024, bytes(3))),
  'an encrypted key': (crypto) =>
    triedEach(crypto, [PASSPHRASE, 'wrong'], (passphrase) => {
      const options = { key: ENCRYPTED['DEK-Info RSA'], passphrase };
      return [
        crypto.privateDecrypt(options, crypto.publicEncrypt(options, bytes(3))),
        crypto.publicDecrypt(options, crypto.privateEncrypt(options, bytes(3))),
      ];
    }),
  ...eachArgument('publicEncrypt', { key, data: bytes(3) }, (crypto, ...args) => crypto.publicEncrypt(...args).length),
  ...eachArgument('privateEncrypt', { key, data: bytes(3) }, (crypto, ...args) =>
    crypto.privateEncrypt(...args).slice(0, 8),
  ),
  ...eachArgument(
    'options',
    { padding: 1 },
    (crypto, padding) => crypto.publicEncrypt({ key, padding }, bytes(3)).length,
    { padding: ['Buffer'] },
  ),
};
