// The builds for tools that cannot load ES modules: CommonJS for Jest and browserify, and one file for a script tag.
import { rmSync } from 'node:fs';
import { build, transform } from 'esbuild';
import { fromRoot, root, writeFile } from '../support/paths.js';
import { ENTRIES, requireStub } from './entries.js';

/** noble is ES modules only, so it is bundled in. The entries share chunks, and so their classes and kernels. */
export async function buildCommonJs() {
  const entries = ENTRIES.filter(({ plugin }) => !plugin);
  rmSync(fromRoot('dist/cjs'), { recursive: true, force: true });
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: entries.map(({ module }) => ({ in: `dist/esm/${module}.js`, out: module })),
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2020',
    external: ['buffer', 'readable-stream', 'node-forge'],
    outdir: 'dist/cjs/chunks',
    outExtension: { '.js': '.cjs' },
    write: false,
  });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, { format: 'cjs', target: 'es2020', banner: "'use strict';" });
    writeFile(path, code);
  }
  // For tools that read neither `exports` nor `imports`.
  for (const entry of entries)
    writeFile(fromRoot(`dist/cjs/${entry.name}.cjs`), requireStub(entry, `./chunks/${entry.module}.cjs`));
}

export async function buildScriptFile() {
  const contents = `
    import crypto from './dist/esm/index.js';
    import { Buffer } from './dist/esm/buffer.js';
    globalThis.cryptoAnywhere = Object.defineProperty(crypto, 'Buffer', { value: Buffer });`;
  const stdin = { contents, resolveDir: root };
  await build({
    stdin,
    bundle: true,
    minify: true,
    target: 'es2022',
    outfile: fromRoot('dist/crypto-anywhere.min.js'),
  });
}
