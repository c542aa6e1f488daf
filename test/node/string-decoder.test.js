import { StringDecoder as NodeDecoder } from 'node:string_decoder';
import { assert } from 'chai';
import fc from 'fast-check';
import { StringDecoder } from '../../dist/esm/node/support/string-decoder.js';

/** The bytes at which the rules of UTF-8 and UTF-16 change. */
const EDGES = [
  0x00, 0x41, 0x80, 0x8f, 0x90, 0xa0, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xf5, 0xff,
];
const chunkLists = fc.array(fc.array(fc.constantFrom(...EDGES), { maxLength: 5 }), { maxLength: 6 });

describe('StringDecoder', () => {
  for (const encoding of ['utf8', 'utf16le', 'base64', 'base64url', 'hex', 'latin1', 'ascii']) {
    it(`gives Node's ${encoding}, chunk for chunk`, () => {
      const property = fc.property(chunkLists, (chunks) => {
        const decode = (decoder) => [...chunks.map((chunk) => decoder.write(Buffer.from(chunk))), decoder.end()];
        assert.deepEqual(decode(new StringDecoder(encoding)), decode(new NodeDecoder(encoding)));
      });
      fc.assert(property, { seed: 1, numRuns: 2000 });
    });
  }
});
