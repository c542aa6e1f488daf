// Holds every entry to the listing in test/api/. After a deliberate change, `npm run api` rewrites it.
import { readFileSync } from 'node:fs';
import { assert } from 'chai';
import { listEntries } from '../../scripts/api/listing.js';
import { ENTRIES } from '../../scripts/build/entries.js';
import { fromRoot } from '../../scripts/support/paths.js';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const missingFrom = (lines, wanted) => wanted.filter((line) => !lines.includes(line)).join('\n');

describe('the public API', () => {
  let listings;
  before(() => (listings = listEntries(ENTRIES)));

  it('is listed for every entry of package.json', () => {
    const exported = Object.values(JSON.parse(read('package.json')).exports).map((entry) => entry.import);
    assert.sameMembers(
      ENTRIES.map(({ module }) => `./dist/esm/${module}.js`),
      exported,
    );
  });

  for (const [i, { name }] of ENTRIES.entries()) {
    const listed = () => read(`test/api/${name}.txt`).trim().split(/\r?\n/);

    it(`of ${name} keeps every listed name and signature`, () => {
      const lost = missingFrom(listings[i], listed());
      assert(!lost, `Removed or changed:\n${lost}\n`);
    });

    it(`of ${name} has nothing that is not listed`, () => {
      const added = missingFrom(listed(), listings[i]);
      assert(!added, `New, so run \`npm run api\`:\n${added}\n`);
    });
  }
});
