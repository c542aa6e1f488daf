import { assert } from 'chai';
import crypto from 'crypto-anywhere/legacy';
import { hex } from '../../support/samples.js';

/** Name, message, digest. */
const HASHES = {
  'RFC 1320 §A.5': [
    ['md4', '', '31d6cfe0d16ae931b73c59d7e0c089c0'],
    ['md4', 'message digest', 'd9130a8164549fe818874806e1c7014b'],
    ['md4', '1234567890'.repeat(8), 'e33b4ddc9c38f2199c3e7b164fcc0536'],
  ],
  'FIPS 180, appendix A': [['sha', 'abc', '0164b8a914cd2a5e74c4f7ff082c4d97f1edf880']],
  'ISO/IEC 10118-2': [['mdc2', 'Now is the time for all ', '42e50cd224baceba760bdd2bd409281a']],
  'ISO/IEC 10118-3': [
    [
      'whirlpool',
      'abc',
      `4e2448a4c6f486bb16b6562c73b4020bf3043e3a731bce721ae1b303d97e6d4c
      7181eebdb6c57e277d0e34957114cbd6c797fc9d95d8b582d225292076d4eef5`,
    ],
  ],
};

/** Name, key, plaintext, ciphertext. */
const CIPHERS = {
  "Eric Young's vectors for Blowfish": [
    ['bf-ecb', '0000000000000000', '0000000000000000', '4ef997456198dd78'],
    ['bf-ecb', 'ffffffffffffffff', 'ffffffffffffffff', '51866fd5b85ecb8a'],
  ],
  'RFC 2144 §B.1': [
    ['cast5-ecb', '0123456712345678234567893456789a', '0123456789abcdef', '238b4fe5847e44b2'],
    ['cast5-ecb', '01234567123456782345', '0123456789abcdef', 'eb6a711a2c02271b'],
    ['cast5-ecb', '0123456712', '0123456789abcdef', '7ac816d16e9b302e'],
  ],
  "Lai's example for IDEA": [['idea-ecb', '00010002000300040005000600070008', '0000000100020003', '11fbed2b01986de5']],
  'RFC 4269, appendix B': [
    ['seed-ecb', '00'.repeat(16), '000102030405060708090a0b0c0d0e0f', '5ebac6e0054e166819aff1cc6d346cdb'],
    ['seed-ecb', '000102030405060708090a0b0c0d0e0f', '00'.repeat(16), 'c11f22f20140505084483597e4370f43'],
  ],
};

describe('the retired algorithms', () => {
  for (const [source, vectors] of Object.entries(HASHES)) {
    it(`hash as in ${source}`, () => {
      for (const [name, message, digest] of vectors)
        assert.deepEqual(crypto.createHash(name).update(message).digest(), hex(digest));
    });
  }

  for (const [source, vectors] of Object.entries(CIPHERS)) {
    it(`encrypt and decrypt as in ${source}`, () => {
      for (const [name, key, plain, encrypted] of vectors) {
        const run = (make, input) => make(name, hex(key), '').setAutoPadding(false).update(input, 'hex', 'hex');
        assert.deepEqual(
          [run(crypto.createCipheriv, plain), run(crypto.createDecipheriv, encrypted)],
          [encrypted, plain],
        );
      }
    });
  }
});
