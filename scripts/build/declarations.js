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

const isModule = ({ name, plugin }) => !plugin && name !== 'roots';

/** Where every name is also a named export, the module itself describes the object, and brings its types along. */
function requiredType(entry) {
  const path = `'./types/${entry.module}.cjs'`;
  const imported = isModule(entry) ? `import entry = require(${path})` : `import entry from ${path}`;
  return `${imported};\nexport = entry;\n`;
}

/** A default export such as Node's holds types too, as in `crypto.KeyObject`. Only a declaration can say so. */
function declareDefaultAsNamespace({ module }) {
  const path = fromRoot(`dist/esm/${module}.d.ts`);
  writeFile(path.replace(/index(?=\.d\.ts$)/, 'namespace'), readFileSync(path, 'utf8'));
  writeFile(path, "import * as entry from './namespace.js';\nexport * from './namespace.js';\nexport default entry;\n");
}

export function buildDeclarations() {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, tsc, { cwd: root, stdio: 'inherit' });
  for (const entry of ENTRIES) if (entry.required === 'default' && isModule(entry)) declareDefaultAsNamespace(entry);
  for (const file of listFiles('dist/esm', '.d.ts')) {
    writeFile(fromRoot(file.replace('dist/esm', 'dist/cjs/types').replace(/ts$/, 'cts')), asCommonJs(file));
  }
  for (const entry of ENTRIES) writeFile(fromRoot(`dist/cjs/${entry.name}.d.cts`), requiredType(entry));
}
