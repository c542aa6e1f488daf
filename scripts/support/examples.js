import { build } from 'esbuild';
import { fromRoot, listFiles, root } from './paths.js';

/** Bundles the page and the worker of examples/NAME beside its static files, and gives the folder. */
export async function buildExample(name) {
  const [source, outdir] = [`examples/${name}`, fromRoot('build', name)];
  await build({
    absWorkingDir: root,
    entryPoints: ['page.js', 'worker.js', '.html', '.css'].flatMap((suffix) => listFiles(source, suffix)),
    loader: { '.html': 'copy' },
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir,
  });
  return outdir;
}
