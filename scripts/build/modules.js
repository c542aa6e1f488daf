// Compiles lib/ to dist/esm, one module per source file.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { fromRoot, listFiles, root, writeFile } from '../support/paths.js';
import { ENTRIES, requireStub } from './entries.js';

/** What `#kernels` becomes without WebAssembly: the same accessors, each finding no kernel. */
async function absentKernels() {
  const { metafile } = await build({
    entryPoints: [fromRoot('lib/kernels/index.ts')],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ exports }] = Object.values(metafile.outputs);
  return exports.map((name) => `export function ${name}() {}\n`).join('');
}

export async function buildModules() {
  const sources = listFiles('lib', '.ts').filter((file) => !/\/assembly\/|\.d\.ts$/.test(file));
  rmSync(fromRoot('dist/esm'), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: sources,
    outbase: 'lib',
    outdir: 'dist/esm',
    target: 'es2022',
    // `npm run coverage` reports on the sources.
    sourcemap: Boolean(process.env.NODE_V8_COVERAGE),
  });
  writeFile(fromRoot('dist/esm/kernels/absent.js'), await absentKernels());
  for (const entry of ENTRIES) {
    // `#modules` is the ES module for a loader that can require one, so that `import` and `require()` share one copy;
    // else the CommonJS build. The plugins know their bundlers, and take the direct way.
    const path = entry.plugin ? `../esm/${entry.module}.js` : `#modules/${entry.module}`;
    writeFile(fromRoot(`dist/require/${entry.name}.cjs`), requireStub(entry, path));
    if (entry.mapped) {
      writeFile(fromRoot(`dist/require/direct/${entry.name}.cjs`), requireStub(entry, `../../esm/${entry.module}.js`));
    }
  }
}
