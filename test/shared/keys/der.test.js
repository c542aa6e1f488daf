import { assert } from 'chai';
import fc from 'fast-check';
import { decodeOid, DerCursor, openSequence } from '../../../dist/esm/formats/der-reader.js';
import { derElement, derInteger, derOctets, derOid, derSequence } from '../../../dist/esm/formats/der-writer.js';
import { hex, toHex } from '../../support/samples.js';

const cursor = (text, rules) => new DerCursor(hex(text), rules);

describe('DER', () => {
  it('writes the examples of X.690', () => {
    assert.equal(toHex(derOid('2.999.3')), '0603883703'); // §8.19.5
    assert.equal(toHex(derOctets(new Uint8Array(201)).subarray(0, 3)), '0481c9'); // §8.1.3.5
  });

  it('writes integers in their shortest form', () => {
    const written = [0, 127, 128, 255, 256].map((value) => toHex(derInteger(value)));
    assert.deepEqual(written, ['020100', '02017f', '02020080', '020200ff', '02020100']);
  });

  it('leaves out absent fields', () => assert.equal(toHex(derSequence(undefined, derInteger(1), false)), '3003020101'));

  it('reads what it writes', () => {
    const arcs = fc.array(fc.bigInt(0n, 2n ** 130n), { minLength: 1, maxLength: 8 });
    const property = fc.property(fc.bigInt(0n, 2n ** 1100n), arcs, fc.nat(70000), (number, rest, length) => {
      const oid = `2.${rest.join('.')}`;
      const fields = openSequence(
        derSequence(derInteger(number), derOid(oid), derElement(0x81, new Uint8Array(length))),
      );
      assert.deepEqual(
        [fields.integer(), fields.oid(), fields.read(0x81).length, fields.done],
        [number, oid, length, true],
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it('reads negative integers, flags and high tag numbers', () => {
    assert.deepEqual([cursor('020180').integer(), cursor('0202ff7f').integer()], [-128n, -129n]);
    assert.equal(toHex(cursor('03020780').bits(3, true)), '80');
    assert.equal(toHex(cursor('9f810001aa').element().content), 'aa');
  });

  const REFUSED = [
    ['', 'element', /missing/],
    ['04', 'element', /too soon/],
    ['040200', 'element', /too soon/],
    ['0484ffffffff00', 'element', /too soon/],
    ['048000000000', 'element', /indefinite/],
    ['0500', 'integer', /expected tag/],
    ['0200', 'integer', /bad integer/],
    ['0202007f', 'integer', /bad integer/],
    ['0202ff80', 'integer', /bad integer/],
    ['0201ff', 'unsigned', /negative/],
    ['0100', 'boolean', /bad boolean/],
    ['050100', 'null', /bad null/],
    ['0300', 'bits', /bad bit string/],
    ['03020780', 'bits', /bad bit string/],
    ['0600', 'oid', /bad object identifier/],
    ['06022a81', 'oid', /bad object identifier/],
    ['06032a8001', 'oid', /padded/],
    ['00', 'end', /trailing/],
  ];
  for (const [text, method, message] of REFUSED) {
    it(`refuses ${method} on "${text}" by either rules`, () => {
      for (const rules of ['der', 'ber']) assert.throws(() => cursor(text, rules)[method](), message);
    });
  }

  const BER_ONLY = [
    ['048101aa', (at) => toHex(at.octets()), 'aa'],
    [`04820080${'aa'.repeat(128)}`, (at) => at.octets().length, 128],
    ['24060401aa0401bb', (at) => toHex(at.octets()), 'aabb'],
    ['24800401aa24800401bb00000000', (at) => toHex(at.octets()), 'aabb'],
    ['30800201050000020106', (at) => [at.enter().number(), at.number()], [5, 6]],
    ['010101', (at) => at.boolean(), true],
  ];
  for (const [text, read, expected] of BER_ONLY) {
    it(`reads "${text.slice(0, 28)}" as BER only`, () => {
      assert.deepEqual(read(cursor(text, 'ber')), expected);
      assert.throws(() => read(cursor(text, 'der')), /Malformed/);
    });
  }

  it('wants an end to indefinite contents', () => {
    assert.throws(() => cursor('3080020105', 'ber').element(), /missing/);
    assert.throws(() => cursor('30800201050001', 'ber').element(), /end of contents/);
  });

  it('keeps a child within its element', () =>
    assert.throws(() => cursor('30020203010203').enter().integer(), /too soon/));

  it('refuses an identifier that would be slow to print', () =>
    assert.throws(() => decodeOid(new Uint8Array(587)), /bad/));

  it('goes 64 levels deep and no further', () => {
    const nested = (levels) => cursor('3080'.repeat(levels) + '0000'.repeat(levels), 'ber');
    assert.lengthOf(nested(64).element().encoding, 256);
    assert.throws(() => nested(65).element(), 'ASN.1 nesting exceeds the limit of 64 levels');
  });
});
