// Prints what each import costs, minified by esbuild and gzipped, dependencies included. Fails above a limit.
// `npm run size -- --why` also lists the largest parts of each bundle.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './support/paths.js';

const named = (name) => `import { ${name} } from 'crypto-anywhere'; globalThis.kept = ${name};`;
const everything = "globalThis.kept = require('crypto-anywhere');";

const IMPORTS = [
  { title: '{ randomBytes }', contents: named('randomBytes'), limit: 12_000 },
  { title: '{ hash }', contents: named('hash'), limit: 40_000 },
  { title: '{ createHash }', contents: named('createHash'), limit: 70_000 },
  { title: "require('crypto')", contents: everything, limit: 185_000 },
  { title: "require('crypto'), no-wasm", contents: everything, limit: 155_000, conditions: ['no-wasm'] },
];

function printLargestParts({ outputs }) {
  const parts = Object.entries(Object.values(outputs)[0].inputs).map(([path, part]) => [path, part.bytesInOutput]);
  for (const [path, size] of parts.sort((a, b) => b[1] - a[1]).slice(0, 40)) {
    console.log(`${String(size).padStart(10)} bytes before gzip  ${path.replace(/.*node_modules\//, '')}`);
  }
}

await import('./build.js');
for (const { title, contents, limit, conditions } of IMPORTS) {
  const options = { bundle: true, minify: true, target: 'es2022', write: false, metafile: true, conditions };
  const { outputFiles, metafile } = await build({ stdin: { contents, resolveDir: root }, ...options });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const verdict = size > limit ? 'OVER the limit of' : 'limit';
  console.log(`${title.padEnd(28)} ${(size / 1000).toFixed(1).padStart(6)} kB   ${verdict} ${limit / 1000} kB`);
  if (process.argv.includes('--why')) printLargestParts(metafile);
  if (size > limit) process.exitCode = 1;
}
