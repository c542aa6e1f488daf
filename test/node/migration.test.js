// Runs the two programs of docs/migration.md as the page prints them.
import { assert } from 'chai';
import { readFileSync } from 'node:fs';
import legacy from 'crypto-anywhere/legacy';
import { INPUTS } from '../cases/node4/migration.js';
import { fencedBlocks, runSample } from '../support/manual.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const PAGE = read('../../docs/migration.md');
const RECORDED = JSON.parse(read('../recordings/node4/migration.json'));

/** A fresh copy of a program's `save`. `crypto` may name another module for its default import. */
async function load(label, crypto) {
  const { code } = fencedBlocks('docs/migration.md').find((block) => block.label === label);
  return (await runSample(code.replace(/(?<=import crypto from ')[^']+/, (name) => crypto ?? name))).save;
}

function reportsOf(save) {
  const reports = [];
  const stop = legacy.watchMigration((report) => reports.push([report.function, report.argument, report.change]));
  save(...INPUTS['Latin-1']);
  stop();
  return reports;
}

describe('docs/migration.md', () => {
  afterEach(() => (legacy.DEFAULT_ENCODING = 'buffer'));

  for (const [label, crypto] of [
    ['before'],
    ['after'],
    ['after', 'crypto-anywhere/legacy'],
    ['after', 'node:crypto'],
  ]) {
    it(`the program ${label} gives the bytes of Node 4${crypto ? ` on ${crypto}` : ''}`, async () => {
      const save = await load(label, crypto);
      for (const [name, input] of Object.entries(INPUTS)) assert.deepEqual(save(...input), RECORDED[`saves: ${name}`]);
    });
  }

  it('lists what the watcher reports', async () => {
    const table = PAGE.slice(PAGE.indexOf('## 2.'), PAGE.indexOf('## 3.')).match(/^\|.*/gm);
    const rows = table.slice(2).map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
    assert.deepEqual(reportsOf(await load('before')), rows);
  });

  it('leaves the watcher silent after the changes', async () => {
    assert.isEmpty(reportsOf(await load('after', 'crypto-anywhere/legacy')));
  });
});
