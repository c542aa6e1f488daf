import { assert } from 'chai';
import { runCase } from './outcome.js';

/** One test per case: our result must equal the one that `npm run record` took from the real Node. */
export function replay(title, crypto, cases, recording) {
  describe(title, () => {
    it('is recorded', () => assert.deepEqual(Object.keys(recording), Object.keys(cases), 'run `npm run record`'));
    for (const [name, run] of Object.entries(cases)) {
      // Compared as text, so that the order of keys counts.
      const show = (outcome) => JSON.stringify(outcome, null, 1);
      it(name, async () => {
        const [ours, nodes] = [show(await runCase(run, crypto)), show(recording[name])];
        if (ours !== nodes) assert.strictEqual(ours, nodes, `ours ${ours}\nNode's ${nodes}\n`);
      });
    }
  });
}
