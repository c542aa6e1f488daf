// Not among the recorded cases, since browsers make no array of this size. The errors are those of Node 26.10.
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { attempt } from '../support/outcome.js';
import { bytes } from '../support/samples.js';

describe('2 GiB in one call', () => {
  const gcm = () => crypto.createCipheriv('aes-128-gcm', bytes(16), bytes(12));
  const CALLS = {
    Hash: [(data) => crypto.createHash('md5').update(data), 'data is too long'],
    Hmac: [(data) => crypto.createHmac('md5', '').update(data), 'data is too long'],
    Sign: [(data) => crypto.createSign('md5').update(data), 'data is too long'],
    Cipheriv: [(data) => gcm().update(data), 'data is too long'],
    setAAD: [(data) => gcm().setAAD(data), 'buffer is too big'],
  };
  for (const [name, [call, message]] of Object.entries(CALLS)) {
    it(`is refused by ${name}`, () => {
      const { thrown } = attempt(() => call(new Uint8Array(2 ** 31)));
      assert.deepEqual([thrown.name, thrown.code, thrown.message], ['RangeError', 'ERR_OUT_OF_RANGE', message]);
    });
  }
});
