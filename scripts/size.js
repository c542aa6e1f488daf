// Prints what each import costs, dependencies included: the output of webpack's production mode with its default
// settings, gzipped at level 9. esbuild's minifier gives about 4% more. Fails above a limit.
// `npm run size -- [--why] [PART-OF-A-TITLE ...]`; `--why` also lists the largest parts of each bundle.
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { fromRoot, root, writeFile } from './support/paths.js';

const named = (name) => `import { ${name} } from 'crypto-anywhere'; globalThis.kept = ${name};`;
const everything = "globalThis.kept = require('crypto-anywhere');";

/** In bytes. A target that is not met is printed as missed, and its `ceiling` keeps the size from growing further. */
const IMPORTS = [
  { title: '{ randomBytes }', source: named('randomBytes'), target: 12_000 },
  { title: '{ hash }', source: named('hash'), target: 40_000 },
  { title: '{ createHash }', source: named('createHash'), target: 70_000 },
  { title: "require('crypto')", source: everything, target: 185_000, ceiling: 203_000 },
  { title: "require('crypto'), no-wasm", source: everything, target: 155_000, ceiling: 180_500, condition: 'no-wasm' },
];

const args = process.argv.slice(2);
const filters = args.filter((arg) => !arg.startsWith('--'));
const chosen = IMPORTS.filter(({ title }) => !filters.length || filters.some((part) => title.includes(part)));

async function bundle({ source, condition }) {
  const entry = fromRoot('build/size', source === everything ? 'entry.cjs' : 'entry.js');
  writeFile(entry, source);
  const stats = await promisify(webpack)({
    mode: 'production',
    context: root,
    entry,
    output: { path: fromRoot('build/size'), filename: 'bundle.js' },
    resolve: condition ? { conditionNames: [condition, '...'] } : {},
    performance: false,
  });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return { code: readFileSync(fromRoot('build/size/bundle.js')), compilation: stats.compilation };
}

function printLargestParts({ chunks, chunkGraph }) {
  const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk));
  const parts = modules.flatMap((module) => module.modules ?? module).filter(({ resource }) => resource);
  for (const part of parts.sort((a, b) => b.size() - a.size()).slice(0, 40)) {
    const name = part.resource.replace(/.*(node_modules|dist)[\\/]/, '');
    console.log(`${String(part.size()).padStart(10)} bytes of source  ${name}`);
  }
}

function verdict(size, { target, ceiling }) {
  const limit = (bytes, name) => `${size > bytes ? 'OVER the' : 'within the'} ${name} of ${bytes / 1000} kB`;
  if (size <= target || !ceiling) return limit(target, 'target');
  return `MISSES the target of ${target / 1000} kB; ${limit(ceiling, 'ceiling')}`;
}

if (!chosen.length) throw new Error(`No import is called ${filters.join(' or ')}`);
await import('./build.js');
for (const row of chosen) {
  const { code, compilation } = await bundle(row);
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${row.title.padEnd(28)} ${(size / 1000).toFixed(1).padStart(6)} kB   ${verdict(size, row)}`);
  if (args.includes('--why')) printLargestParts(compilation);
  if (size > (row.ceiling ?? row.target)) process.exitCode = 1;
}
