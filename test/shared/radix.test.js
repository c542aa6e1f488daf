import { assert } from 'chai';
import { fromBase64, fromHex, toBase64, toHex } from '../../dist/esm/primitives/radix.js';
import { bytes } from '../support/samples.js';

describe('hex and base64', () => {
  it('agree with Buffer on every length and byte', () => {
    for (const length of [0, 1, 2, 3, 4, 5, 31, 32, 20_000]) {
      const data = bytes(length, length);
      const base64 = data.toString('base64');
      const url = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
      assert.deepEqual([toHex(data), toBase64(data), toBase64(data, true)], [data.toString('hex'), base64, url]);
      for (const decoded of [fromHex(data.toString('hex').toUpperCase()), fromBase64(base64), fromBase64(url)]) {
        assert.deepEqual([...decoded], [...data]);
      }
    }
  });
});
