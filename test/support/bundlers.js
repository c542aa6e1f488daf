// Builds entries of a project into `out` with each bundler and the plugin that the project has installed.
// A warning is an error. Each takes `{ project, entries, out, options, server }`; `entries[0]` is the page's script.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { assert } from 'chai';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { writeFile } from '../../scripts/support/paths.js';
import { runWebpack } from '../../scripts/support/webpack.js';

export const requireIn = (project) => createRequire(join(project, 'package.json'));
const pluginOf = ({ project, options }, name) => requireIn(project)(`crypto-anywhere/${name}`)(options);

export const writePage = (folder, script, type = 'module') =>
  writeFile(
    join(folder, 'index.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="${type}" src="./${script}"></script>`,
  );

/** Vite's settings, with its warnings going into `warnings`. */
export function viteConfig(job, warnings) {
  const customLogger = vite.createLogger('warn');
  customLogger.warn = customLogger.warnOnce = customLogger.error = (message) => warnings.push(message);
  writePage(job.project, job.entries[0]);
  return { root: job.project, configFile: false, logLevel: 'warn', customLogger, plugins: [pluginOf(job, 'vite')] };
}

export const BUNDLERS = {
  async webpack(job) {
    const { project, entries, out, server } = job;
    await runWebpack({
      mode: 'production',
      context: project,
      entry: `./${entries[0]}`,
      target: server ? 'node' : 'web',
      output: { path: out, filename: entries[0], publicPath: '/', ...(server && { module: true }) },
      ...(server && { experiments: { outputModule: true } }),
      // Minifying everything takes long, and proves nothing that the small entry and `npm start` do not.
      optimization: { minimize: entries[0] === 'small.mjs' },
      performance: false,
      plugins: [pluginOf(job, 'webpack')],
    });
    writePage(out, entries[0], 'text/javascript');
  },

  async esbuild(job) {
    const { project, entries, out, server } = job;
    const { warnings } = await esbuild.build({
      absWorkingDir: project,
      entryPoints: entries,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: server ? 'node' : 'browser',
      outdir: out,
      outExtension: { '.js': '.mjs' },
      plugins: [pluginOf(job, 'esbuild')],
    });
    assert.deepEqual(warnings, []);
    writePage(out, entries[0]);
  },

  async rollup(job) {
    const { project, entries, out, server } = job;
    const warnings = [];
    const bundle = await rollup({
      input: entries.map((entry) => join(project, entry)),
      external: server ? ['crypto', 'node:crypto'] : [],
      plugins: [pluginOf(job, 'rollup'), nodeResolve({ browser: !server }), commonjs()],
      onwarn: (warning) => warnings.push(warning.message),
    });
    await bundle.write({ dir: out, entryFileNames: '[name].mjs' });
    assert.deepEqual(warnings, []);
    writePage(out, entries[0]);
  },

  async vite(job) {
    const warnings = [];
    const build = {
      outDir: job.out,
      emptyOutDir: true,
      ssr: job.server && job.entries[0],
      chunkSizeWarningLimit: 1000,
      // That warning times Vite's own plugins, and so comes and goes with the machine's load.
      rolldownOptions: { checks: { pluginTimings: false } },
    };
    await vite.build({ ...viteConfig(job, warnings), build });
    assert.deepEqual(warnings, []);
  },
};
