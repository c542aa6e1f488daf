// Declarations: beside the ES modules, and again as CommonJS, since `node16` resolution keeps the two apart.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fromRoot, listFiles, root, writeFile } from '../support/paths.js';
import { ENTRIES } from './entries.js';

function asCommonJs(file) {
  const kernels = posix.relative(posix.dirname(file), 'dist/esm/kernels/index.js');
  return readFileSync(fromRoot(file), 'utf8')
    .replace(/(['"])#kernels\1/g, `'./${kernels}'`)
    .replace(/(['"]\.[^'"]*)\.js(['"])/g, '$1.cjs$2');
}

/** Where every name is also a named export, the module itself describes the object, and brings its types along. */
function requiredType({ name, module, plugin }) {
  const path = `'./types/${module}.cjs'`;
  const imported = plugin || name === 'roots' ? `import entry from ${path}` : `import entry = require(${path})`;
  return `${imported};\nexport = entry;\n`;
}

export function buildDeclarations() {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
  for (const file of listFiles('dist/esm', '.d.ts')) {
    writeFile(fromRoot(file.replace('dist/esm', 'dist/cjs/types').replace(/ts$/, 'cts')), asCommonJs(file));
  }
  for (const entry of ENTRIES) writeFile(fromRoot(`dist/cjs/${entry.name}.d.cts`), requiredType(entry));
}
