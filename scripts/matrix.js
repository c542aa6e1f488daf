// Writes compat-matrix.md. With --check it writes nothing, and fails if the file is stale.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { listOffer } from '../test/support/listing.js';
import { measureBrowserify } from './matrix/browserify.js';
import { FAMILIES, familyOf, KINDS } from './matrix/families.js';
import { fromRoot, writeFile } from './support/paths.js';

await import('./build.js');
const { gatherEvidence } = await import('./matrix/evidence.js');
const read = (path) => readFileSync(fromRoot(path), 'utf8');
const recorded = (folder) => ({ offer: JSON.parse(read(`test/recordings/offer-${folder}.json`)).offer });
const ours = async (entry) => ({
  offer: listOffer((await import(entry)).default),
  evidence: await gatherEvidence(entry),
});

const columns = {
  'Node 26': recorded('node26'),
  'Node 4': recorded('node4'),
  Main: await ours('crypto-anywhere'),
  Legacy: await ours('crypto-anywhere/legacy'),
};
const allNames = (kind) => [...new Set(Object.values(columns).flatMap(({ offer }) => offer[kind]))].sort();
const candidates = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, allNames(kind)]));
columns['crypto-browserify'] = { offer: await measureBrowserify(candidates) };

function table(title, rows) {
  const header = [title, ...Object.keys(columns)];
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function exportCell(name, { offer, evidence }) {
  if (!offer.exports.includes(name)) return '–';
  if (!evidence) return 'yes';
  return evidence.casesOf(name) ? `yes (${evidence.casesOf(name)})` : 'no recorded case';
}

function familyCell(kind, family, { offer, evidence }) {
  const names = offer[kind].filter((name) => familyOf(kind, name) === family);
  const tested = evidence ? names.filter(evidence.isTested).length : names.length;
  if (!names.length) return '–';
  return tested === names.length ? tested : `${names.length} (${tested} recorded)`;
}

const cells = (cell) => Object.values(columns).map(cell);
const exportRows = allNames('exports').map((name) => [`\`${name}\``, ...cells((column) => exportCell(name, column))]);
const familyRows = Object.entries(KINDS).flatMap(([kind, title]) =>
  Object.keys(FAMILIES[kind]).map((family) => [
    `${title}: ${family}`,
    ...cells((column) => familyCell(kind, family, column)),
  ]),
);

const path = fromRoot('compat-matrix.md');
const filled = read('scripts/matrix/template.md')
  .replace('<!-- exports -->', () => table('Export', exportRows))
  .replace('<!-- algorithms -->', () => table('Family', familyRows));
const text = await format(filled, { ...(await resolveConfig(path)), filepath: path });
if (!process.argv.includes('--check')) writeFile(path, text);
else if (text !== read('compat-matrix.md')) throw new Error('compat-matrix.md is stale: run `npm run matrix`.');
