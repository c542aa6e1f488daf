import { Buffer } from 'buffer';
import { CIPHERTEXTS } from '../../../fixtures/public-key.js';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each } from '../../../support/outcome.js';
import { byItem, KINDS, labelled, MESSAGE, pem, withBitFlipped } from '../../../support/public-key.js';
import { bytes, hex } from '../../../support/samples.js';

const FUNCTIONS = ['publicEncrypt', 'privateDecrypt', 'privateEncrypt', 'publicDecrypt'];
const SMALL = pem('rsa-512');
const [PKCS1, NONE, OAEP, PSS] = [1, 3, 4, 6];

/** Encryption is random, so it is shown by what decrypting it gives. */
function apply(crypto, name, key, data) {
  const result = crypto[name](key, data);
  return name === 'publicEncrypt' ? [result.length, crypto.privateDecrypt(key, result)] : result;
}

/** A block of the small key's size: `start`, then `filler` bytes, then `end`. */
const block = (start, filler, end) =>
  Buffer.concat([hex(start), Buffer.alloc(64 - (start.length + end.length) / 2, filler), hex(end)]);

const BLOCKS = {
  'first byte': block('0101', 0xff, '0061'),
  'type 1': block('0001', 0xff, '0061'),
  'type 2': block('0002', 0xff, '0061'),
  'type 2 after a wrong first byte': block('0102', 0xff, '0061'),
  'empty message, type 1': block('0001', 0xff, '00'),
  'empty message, type 2': block('0002', 0xff, '00'),
  'no separator, type 1': block('0001', 0xff, ''),
  'no separator, type 2': block('0002', 0xff, ''),
  'damaged filler': block('0001ff03', 0xff, '00'),
  '7 bytes of filler, type 1': block('0001ffffffffffffff00', 7, ''),
  '7 bytes of filler, type 2': block('0002ffffffffffffff00', 7, ''),
  '8 bytes of filler, type 1': block('0001ffffffffffffffff00', 0, ''),
  '8 bytes of filler, type 2': block('0002ffffffffffffffff00', 0, ''),
};

export default {
  'function names and lengths': (crypto) => FUNCTIONS.map((name) => [crypto[name].name, crypto[name].length]),

  ...each("Node's ciphertext", labelled(CIPHERTEXTS), (crypto, { key, data }) => [
    ...tryEach([data, data.subarray(1), withBitFlipped(data, 9)], (ciphertext) =>
      crypto.privateDecrypt(key, ciphertext),
    ),
    attempt(() => crypto.privateDecrypt({ ...key, oaepLabel: 'another' }, data)),
  ]),
  ...each('implicit rejection', ['rsa', 'rsa-1025-e3', 'rsa-3-primes', 'rsa-512'], (crypto, name) => {
    const key = crypto.createPrivateKey(pem(name));
    return Array.from({ length: 12 }, (_, seed) =>
      crypto.privateDecrypt({ key, padding: PKCS1 }, bytes(63 - seed, seed)),
    );
  }),
  ...each('a crafted block', BLOCKS, (crypto, data) => {
    const raw = { key: SMALL, padding: NONE };
    return [
      attempt(() => crypto.publicDecrypt(SMALL, crypto.privateEncrypt(raw, data))),
      ...tryEach([PKCS1, 8], (padding) =>
        crypto.privateDecrypt({ key: SMALL, padding }, crypto.publicEncrypt(raw, data)),
      ),
    ];
  }),
  'every damaged OAEP block gives one error': (crypto) => {
    const raw = { key: crypto.createPrivateKey(SMALL), padding: NONE };
    const data = crypto.privateDecrypt(raw, crypto.publicEncrypt(raw.key, MESSAGE));
    const outcomes = tryEach([...data.keys()], (at) =>
      crypto.privateDecrypt(raw.key, crypto.publicEncrypt(raw, withBitFlipped(data, at))),
    );
    return [...new Set(outcomes.map(({ thrown }) => `${thrown?.message} ${Object.keys(thrown).sort()}`))];
  },

  ...each('each kind of key', FUNCTIONS, (crypto, name) =>
    byItem(KINDS, (kind) => apply(crypto, name, pem(kind), MESSAGE)),
  ),
  ...each('each padding', FUNCTIONS, (crypto, name) =>
    byItem([-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, '1'], (padding) => apply(crypto, name, { key: SMALL, padding }, MESSAGE)),
  ),
  ...each('each length', FUNCTIONS, (crypto, name) => {
    const key = crypto.createPrivateKey(SMALL);
    const inputs = [
      ...[0, 22, 23, 53, 54, 63, 64, 65].map((length) => Buffer.alloc(length, 1)),
      Buffer.alloc(64, 255),
      Buffer.alloc(64),
    ];
    return byItem([PKCS1, NONE, OAEP], (padding) =>
      tryEach(inputs, (data) => apply(crypto, name, { key, padding }, data)),
    );
  }),
  ...each('the options of OAEP', FUNCTIONS, (crypto, name) => {
    const digests = ['sha224', 'md5', 'sha512', 'shake128', 'unknown'];
    const choices = [
      ...digests.flatMap((digest) => [{ oaepHash: digest }, { mgf1Hash: digest }]),
      ...[{ oaepLabel: '' }, { oaepLabel: bytes(2) }],
    ];
    return byItem([PKCS1, OAEP], (padding) =>
      tryEach(choices, (options) => apply(crypto, name, { key: SMALL, padding, ...options }, bytes(4))),
    );
  }),
  'privateEncrypt signs a digest with PSS': (crypto) =>
    [
      ['rsa-512', 'sha1'],
      ['rsa-pss', 'sha1'],
      ['rsa-pss-sha256', 'sha256'],
    ].map(([name, digest]) => {
      const key = { key: pem(name), padding: PSS };
      const signature = crypto.privateEncrypt(key, crypto.createHash(digest).update(MESSAGE).digest());
      return [16, 20].map((saltLength) => crypto.verify(digest, MESSAGE, { ...key, saltLength }, signature));
    }),
  '`encoding` applies to the key, the label and the data': (crypto) => {
    const key = { key: Buffer.from(SMALL).toString('hex'), encoding: 'hex', oaepLabel: '0102' };
    return crypto.privateDecrypt({ key: SMALL, oaepLabel: hex('0102') }, crypto.publicEncrypt(key, '6162'));
  },

  ...eachArgument(
    'publicEncrypt',
    { key: SMALL, buffer: MESSAGE },
    (crypto, ...args) => crypto.publicEncrypt(...args).length,
  ),
  ...eachArgument('privateEncrypt', { key: SMALL, buffer: MESSAGE }, (crypto, ...args) =>
    crypto.privateEncrypt(...args),
  ),
  ...each('an option of any type', ['padding', 'oaepHash', 'mgf1Hash', 'oaepLabel'], (crypto, option) =>
    withAnyType((value) => crypto.publicEncrypt({ key: SMALL, [option]: value }, 'text').length, ['symbol']),
  ),
};
