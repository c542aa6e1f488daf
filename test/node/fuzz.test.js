// A quick seeded round of `npm run fuzz`.
import { assert } from 'chai';
import { inspect } from 'node:util';
import { Fault } from '../../dist/esm/primitives/fault.js';
import { unlessRefused } from '../fuzz/oracle.js';
import { loadTarget, repeatCommand, TARGETS } from '../fuzz/run.js';

const SEED = 1;
const INPUTS = { der: 400, pem: 600, jwk: 500, pkcs12: 250, x509: 400, protobuf: 1000, tls: 120 };

describe('fuzzing', () => {
  for (const name of TARGETS) {
    it(`finds no defect in ${name}`, async () => {
      const tryInput = await loadTarget(name);
      let accepted = 0;
      for (let index = 0; index < INPUTS[name]; index++) {
        const fail = (error) => assert.fail(`${repeatCommand(name, SEED, index)}\n${inspect(error)}`);
        if (await tryInput(SEED, index).catch(fail)) accepted++;
      }
      // Otherwise the mutations would be too wild to get into the parser, or too tame to trouble it.
      assert.closeTo(accepted / INPUTS[name], 0.4, 0.35);
    });
  }

  it('tells a defect from a refusal, also behind a code', () => {
    const wrapping = (cause) => () => {
      throw Object.assign(new TypeError('wrapped', { cause }), { code: 'ERR_OSSL_UNSUPPORTED' });
    };
    assert.isUndefined(unlessRefused(wrapping(new Fault('der'))));
    for (const stray of [new TypeError(), new RangeError(), new Error(), 'text']) {
      assert.throws(() => unlessRefused(wrapping(stray)), 'wrapped');
    }
  });
});
